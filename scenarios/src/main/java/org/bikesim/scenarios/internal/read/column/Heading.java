package org.bikesim.scenarios.internal.read.column;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.cell.Cells;

/**
 * A column's heading, taken apart into words.
 *
 * @param text the heading as written
 * @param meanings what its known words say
 * @param unknownWords how many others it has
 */
public record Heading(String text, Set<Meaning> meanings, int unknownWords) {
  private static final int LONGEST = 100;
  private static final Set<Meaning> WHEN_OR_WHERE =
      Set.of(Meaning.TIME, Meaning.STATION, Meaning.DOCK, Meaning.ID, Meaning.NAME);
  private static final Set<Meaning> SAY_LITTLE =
      Set.of(Meaning.FILLER, Meaning.TOTAL, Meaning.HOUR);
  private static final Map<String, Meaning> WORDS = loadWords();
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})"
              + "|(?<=[a-zA-Z])(?=\\p{Lo})|(?<=\\p{Lo})(?=[a-zA-Z])");

  public static Heading of(String cell) {
    String text = Cells.clean(cell);
    if (text.length() > LONGEST) {
      return new Heading(text, Set.of(), 1);
    }
    String spelt =
        text.replace("#", " no ")
            .replaceFirst("^[oO]_", "origin_")
            .replaceFirst("^[dD]_", "destination_");
    Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
    int unknown = 0;
    // Whole first, so that "check out" is "checkout" and spacing cannot matter.
    meanings.addAll(split(Cells.fold(spelt)));
    if (meanings.isEmpty()) {
      for (String word : words(spelt).toList()) {
        List<Meaning> parts = split(Cells.fold(word));
        meanings.addAll(parts);
        unknown += parts.isEmpty() && !word.isEmpty() ? 1 : 0;
      }
    }
    if (meanings.contains(Meaning.REPORTED) || meanings.contains(Meaning.HOUR)) {
      meanings.add(Meaning.TIME);
    }
    if (Stream.of(Meaning.BROKEN, Meaning.ELECTRIC, Meaning.TYPE).anyMatch(meanings::contains)) {
      meanings.add(Meaning.OTHER);
    }
    if (meanings.remove(Meaning.VACANCY)) {
      meanings.addAll(List.of(Meaning.AVAILABLE, Meaning.DOCK));
    }
    if (meanings.remove(Meaning.STOP)) {
      boolean sided = meanings.contains(Meaning.START) || meanings.contains(Meaning.END);
      meanings.add(sided ? Meaning.STATION : Meaning.END);
    }
    if (meanings.contains(Meaning.RETURNING)
        && meanings.stream().anyMatch(WHEN_OR_WHERE::contains)) {
      meanings.remove(Meaning.RETURNING);
      meanings.add(Meaning.END);
    }
    boolean namesTrip = meanings.contains(Meaning.ID) && !meanings.contains(Meaning.STATION);
    if (meanings.remove(Meaning.RENT) && !meanings.contains(Meaning.END)) {
      meanings.add(namesTrip || meanings.contains(Meaning.DURATION) ? Meaning.TRIP : Meaning.START);
    }
    if (meanings.remove(Meaning.INTO) && unknown == 0 && WHEN_OR_WHERE.containsAll(meanings)) {
      meanings.add(Meaning.END);
    }
    return new Heading(text, meanings, unknown);
  }

  public static Stream<String> words(String text) {
    return WORD_BREAK.splitAsStream(text);
  }

  /** Splits run-together text into the fewest known words; none if it is not all known words. */
  private static List<Meaning> split(String text) {
    Map<Integer, List<Meaning>> upTo = new HashMap<>(Map.of(0, List.of()));
    for (int end = 1; end <= text.length(); end++) {
      for (int start = 0; start < end; start++) {
        List<Meaning> before = upTo.get(start);
        boolean strayLetter = end - start == 1 && text.length() > 1 && text.charAt(start) < 128;
        Meaning word = before == null || strayLetter ? null : WORDS.get(text.substring(start, end));
        List<Meaning> best = upTo.get(end);
        if (before != null && word != null && (best == null || before.size() + 1 < best.size())) {
          List<Meaning> words = new ArrayList<>(before);
          words.add(word);
          upTo.put(end, words);
        }
      }
    }
    return upTo.getOrDefault(text.length(), List.of());
  }

  /** Returns its last two words as a heading: "bike id" of "rental details bike id". */
  Heading ending() {
    List<String> words = words(text).toList();
    return of(String.join(" ", words.subList(Math.max(0, words.size() - 2), words.size())));
  }

  /** Returns the last part of a nested field's name: "bikes" of "stands.available.bikes". */
  Heading leaf() {
    return text.contains(".") ? of(text.substring(text.lastIndexOf('.') + 1)) : this;
  }

  /** Returns whether it names the latitude only as Y, which surveyors and maps use differently. */
  public boolean isBareAxis() {
    return words(text).map(Cells::fold).noneMatch(word -> word.startsWith("lat"))
        && words(text).anyMatch(word -> word.matches("(?i)y(?:coord)?"));
  }

  /** Returns whether any of its words has one of these meanings. */
  public boolean says(Meaning... anyOf) {
    for (Meaning meaning : anyOf) {
      if (meanings.contains(meaning)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether its known words have no meaning but these. */
  public boolean saysOnly(Meaning... allowed) {
    List<Meaning> list = List.of(allowed);
    return meanings.stream().allMatch(m -> SAY_LITTLE.contains(m) || list.contains(m));
  }

  private static Map<String, Meaning> loadWords() {
    Map<String, Meaning> words = new HashMap<>();
    try (InputStream in =
        Objects.requireNonNull(Heading.class.getResourceAsStream("header-words.txt"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" ", -1)))
          .forEach(
              line ->
                  line.subList(1, line.size())
                      .forEach(word -> words.put(Cells.fold(word), Meaning.valueOf(line.get(0)))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }
}
