package org.bikesim.scenarios.internal.importing;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Place;

/** The part of a city that a study is limited to. */
public final class Area {
  private final String text;
  private final Predicate<Place> test;

  private Area(String text, Predicate<Place> test) {
    this.text = text;
    this.test = test;
  }

  /** Reads a box, {@code LAT,LON,LAT,LON}, or a circle, {@code LAT,LON,KM}. */
  public static Area parse(String text) {
    double[] n =
        Stream.of(text.split(",", -1)).map(Cells::clean).mapToDouble(Cells::number).toArray();
    if (n.length == 3 && isOnEarth(n[0], n[1]) && n[2] > 0) {
      return new Area(text, place -> place.kmTo(new Place(n[0], n[1])) <= n[2]);
    }
    if (n.length == 4 && isOnEarth(n[0], n[1]) && isOnEarth(n[2], n[3])) {
      return new Area(
          text, place -> isBetween(place.lat(), n[0], n[2]) && isBetween(place.lon(), n[1], n[3]));
    }
    throw new BadInputException(
        "--area \"%s\" is neither two corners, LAT,LON,LAT,LON, nor a circle, LAT,LON,KM."
            .formatted(text));
  }

  private static boolean isOnEarth(double lat, double lon) {
    return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
  }

  private static boolean isBetween(double value, double a, double b) {
    return value >= Math.min(a, b) && value <= Math.max(a, b);
  }

  boolean contains(Place place) {
    return test.test(place);
  }

  @Override
  public String toString() {
    return text;
  }
}
