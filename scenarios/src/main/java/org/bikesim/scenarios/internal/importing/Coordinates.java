package org.bikesim.scenarios.internal.importing;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.jspecify.annotations.Nullable;

/** Finds latitudes and longitudes that were written the wrong way round. */
final class Coordinates {
  /** No bike-share system reaches this far from its middle. */
  static final double REGION_KM = 500;

  /** Even western Spain is nearer than this to its time zone's meridian. */
  private static final double MOST_DEGREES_OFF_ZONE = 25;

  private final Place middle;

  private Coordinates(Place middle) {
    this.middle = middle;
  }

  /** Returns the list with its coordinates in order, and puts the mentions' in order too. */
  static List<ListedStation> mend(
      List<ListedStation> list, List<Mention> mentions, Reading reading) {
    List<Place> listed = list.stream().map(ListedStation::place).filter(Objects::nonNull).toList();
    List<Place> ridden = mentions.stream().map(Mention::place).filter(Objects::nonNull).toList();
    if (listed.isEmpty() && ridden.isEmpty()) {
      return list;
    }
    Place written = Place.middleOf(listed.isEmpty() ? ridden : listed);
    boolean disputed =
        !ridden.isEmpty() && new Coordinates(written).isSwapped(Place.middleOf(ridden));
    boolean listIsVague = reading.hasBareAxes(Kind.STATIONS);
    boolean tripsAreVague = reading.hasBareAxes(Kind.TRIPS);
    if (disputed && listIsVague != tripsAreVague && !reading.mapsLatitude()) {
      // Headings that say latitude and longitude count above X and Y.
      written = listIsVague ? written.swapped() : written;
      disputed = false;
    }
    Coordinates city = new Coordinates(upright(written, disputed, reading));
    boolean unchecked = listed.isEmpty() ? tripsAreVague : listIsVague && ridden.isEmpty();
    if (unchecked
        && reading.options().zone() == null
        && !reading.mapsLatitude()
        && written.isInhabited()
        && written.swapped().isInhabited()) {
      reading.warn(
          String.format(
              Locale.ROOT,
              "Y is read as the latitude, which puts the city at %.2f north, %.2f east. If X and Y are the other way round, pass the city's --zone.",
              written.lat(),
              written.lon()));
    }
    List<String> swapped =
        list.stream().filter(row -> city.isSwapped(row.place())).map(ListedStation::id).toList();
    if (!swapped.isEmpty()) {
      reading.warn(
          "Latitude and longitude were swapped back for " + Phrases.stations(swapped) + ".");
    }
    if (ridden.stream().anyMatch(city::isSwapped)) {
      reading.warn("Latitude and longitude were swapped back in the trips.");
    }
    mentions.forEach(mention -> mention.correctPlaces(city::corrected));
    return list.stream().map(row -> row.at(city.believed(row.place()))).toList();
  }

  private static Place upright(Place written, boolean disputed, Reading reading) {
    ZoneId zone = reading.options().zone();
    if (reading.mapsLatitude() && Math.abs(written.lat()) <= 90) {
      return written;
    }
    if (written.isInhabited() != written.swapped().isInhabited()) {
      return written.isInhabited() || Math.abs(written.lon()) > 90 ? written : written.swapped();
    }
    if (zone != null) {
      double asWritten = degreesFromMeridian(written, zone);
      double swapped = degreesFromMeridian(written.swapped(), zone);
      // A zone such as UTC says nothing of where the city is.
      boolean ruledOut =
          asWritten > MOST_DEGREES_OFF_ZONE
              && swapped < MOST_DEGREES_OFF_ZONE
              && !zone.getRules().isFixedOffset();
      return ruledOut || (disputed && swapped < asWritten) ? written.swapped() : written;
    }
    if (disputed) {
      throw new BadInputException(
          "Latitude and longitude are swapped in either the station list or the trips. Pass the"
              + " city's --zone, which tells which.");
    }
    return written;
  }

  private static double degreesFromMeridian(Place place, ZoneId zone) {
    Instant recently = Instant.parse("2020-01-01T00:00:00Z");
    double meridian = zone.getRules().getStandardOffset(recently).getTotalSeconds() / 240.0;
    return Math.abs(place.lon() - meridian);
  }

  private boolean isSwapped(@Nullable Place place) {
    return place != null
        && place.kmTo(middle) > REGION_KM / 5
        && place.swapped().kmTo(middle) < REGION_KM / 5;
  }

  private Place corrected(Place place) {
    return isSwapped(place) ? place.swapped() : place;
  }

  /** A zero in one of the two, far from the others, is a missing value. */
  private @Nullable Place believed(@Nullable Place written) {
    if (written == null) {
      return null;
    }
    Place place = corrected(written);
    boolean halfMissing = place.lat() * place.lon() == 0 && place.kmTo(middle) > REGION_KM / 10;
    return halfMissing || Math.abs(place.lat()) > 90 ? null : place;
  }
}
