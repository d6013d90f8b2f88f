package org.bikesim.scenarios.internal.read.cell;

import java.util.Collection;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Coordinates as a file gives them, which may be the wrong way round.
 *
 * @param lat degrees north
 * @param lon degrees east
 */
public record Place(double lat, double lon) {
  private static final double KM_PER_DEGREE = 111.195;
  private static final Pattern DEGREES = Pattern.compile("-?\\d{1,3}\\.\\d+");

  /** Returns null for the ways in which files say "unknown": no number, zero, or not degrees. */
  public static @Nullable Place of(double lat, double lon) {
    double larger = Math.max(Math.abs(lat), Math.abs(lon));
    double smaller = Math.min(Math.abs(lat), Math.abs(lon));
    boolean placeholder = larger == 0 || (lat == -1 && lon == -1);
    return larger <= 180 && smaller <= 90 && !placeholder ? new Place(lat, lon) : null;
  }

  /** Reads "lat, lon" in one cell. WKT and GeoJSON points have the longitude first. */
  public static @Nullable Place parse(String cell) {
    double[] numbers =
        DEGREES
            .matcher(cell)
            .results()
            .map(MatchResult::group)
            .mapToDouble(Cells::number)
            .toArray();
    if (numbers.length != 2) {
      return null;
    }
    int lat = cell.toLowerCase(Locale.ROOT).contains("point") ? 1 : 0;
    return Place.of(numbers[lat], numbers[1 - lat]);
  }

  /** Returns the median latitude and longitude of one place or more. */
  public static Place middleOf(Collection<Place> places) {
    return new Place(median(places, Place::lat), median(places, Place::lon));
  }

  private static double median(Collection<Place> places, ToDoubleFunction<Place> axis) {
    return places.stream().mapToDouble(axis).sorted().toArray()[places.size() / 2];
  }

  public Place swapped() {
    return new Place(lon, lat);
  }

  /**
   * Returns false for the polar regions and the western Indian Ocean, where most American and
   * European cities land when their coordinates are swapped.
   */
  public boolean isInhabited() {
    boolean atSea = lat > -11 && lon < 72 && ((lat < 16 && lon > 51.5) || (lat < 3 && lon > 46.5));
    return lat > -56 && lat < 70.7 && !atSea;
  }

  /** Returns the distance on a flat map, which is close enough within a region. */
  public double kmTo(Place other) {
    double narrowing = Math.cos(Math.toRadians((lat + other.lat) / 2));
    return KM_PER_DEGREE * Math.hypot(lat - other.lat, narrowing * (lon - other.lon));
  }
}
