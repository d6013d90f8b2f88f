package org.bikesim.scenarios.internal.read.cell;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** What an operator's word for a type or a model of bike says. */
public enum BikeType {
  CLASSIC,
  ELECTRIC,
  /** A word that is not known, or another vehicle. */
  UNFAMILIAR,
  NOT_GIVEN;

  private static final Pattern OTHER_VEHICLE = Pattern.compile("(?i)scooter|moped|trottinette");

  /** FIT and ICONIC are PBSC's models, and EFIT and BOOST its electric ones. */
  private static final Pattern CLASSIC_MODEL =
      Pattern.compile(
          "(?i)(?:non|not|no)[-_ ]?ele[ck]|acoustic|mech?anic|mecanique|meccanic|mechanisch"
              + "|iconic|^fit$|docked|muscol|pedal$");

  private static final Pattern PLAIN =
      Pattern.compile("(?i)classi|clasic|standard|regular|normal|conven[ct]ional|manual|^smart$");
  private static final Pattern ELECTRIC_MODEL =
      Pattern.compile(
          "(?i)ele[ckt]?tr|pedelec|assist|電|电|(?<![a-z])"
              + "(?:e[-_ ]?(?:bike|bicy|bici|fit|velo|cargo)|(?:vae|boost)(?![a-z]))");

  public static BikeType of(String word) {
    if (word.isEmpty()) {
      return NOT_GIVEN;
    }
    String plain = withoutAccents(word);
    if (OTHER_VEHICLE.matcher(plain).find()) {
      return UNFAMILIAR;
    }
    if (CLASSIC_MODEL.matcher(plain).find()) {
      return CLASSIC;
    }
    if (ELECTRIC_MODEL.matcher(plain).find()) {
      return ELECTRIC;
    }
    return PLAIN.matcher(plain).find() ? CLASSIC : UNFAMILIAR;
  }

  /** Reads a yes or a no under a heading such as "Electric bike". */
  public static BikeType ofAnswer(String word) {
    return Cells.isYes(word) ? ELECTRIC : Cells.isNo(word) ? CLASSIC : of(word);
  }

  /** Returns whether the word is a kind of bike, and could not be a kind of ticket. */
  public static boolean namesOnlyABike(String word) {
    return of(word) == ELECTRIC || CLASSIC_MODEL.matcher(withoutAccents(word)).find();
  }

  private static String withoutAccents(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }
}
