package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.jspecify.annotations.Nullable;

/** One way in which trips or status readings refer to a station: an id, a name or both. */
final class Mention {
  private static final int PLACES_KEPT = 31;
  private static final int LONGEST_LABEL = 200;
  static final List<Pattern> LABELS =
      List.of(
          Pattern.compile("(?<name>.+?) ?[(\\[](?<id>\\p{L}{0,3}\\d[\\w.-]*)[)\\]]"),
          Pattern.compile("(?<id>\\p{L}{0,3}\\d+\\p{L}?)[ .:_–-]+(?<name>.+)"));

  final int index;
  final String id;
  final String name;
  final Line firstLine;

  /** Its id, or else its name, as any spreadsheet would leave it. */
  final String key;

  private final List<Place> places = new ArrayList<>();
  private @Nullable Place middle;
  private long rows;
  private long rowsInPeriod;
  private long firstSeen = Long.MAX_VALUE;
  private long lastSeen = Long.MIN_VALUE;

  Mention(int index, String id, String name, Line firstLine) {
    this.index = index;
    this.id = Cells.tidyId(id);
    this.name = name;
    this.firstLine = firstLine;
    this.key = Cells.idKey(label());
  }

  /** Counts one more row. Its coordinates are read only until enough are known. */
  void count(boolean inPeriod, Supplier<@Nullable Place> coordinates) {
    rows++;
    rowsInPeriod += inPeriod ? 1 : 0;
    if (places.size() < PLACES_KEPT && (rows <= 4 * PLACES_KEPT || rows % 64 == 0)) {
      Place place = coordinates.get();
      if (place != null) {
        places.add(place);
        middle = null;
      }
    }
  }

  void seenAt(long time) {
    firstSeen = Math.min(firstSeen, time);
    lastSeen = Math.max(lastSeen, time);
  }

  /** Returns whether the two were in use at one time, as an old name and a new one are not. */
  boolean overlaps(Mention other) {
    return firstSeen < other.lastSeen && other.firstSeen < lastSeen;
  }

  long rows() {
    return rows;
  }

  long rowsInPeriod() {
    return rowsInPeriod;
  }

  /** Returns the middle of its coordinates, which scatter where they come from the bikes' GPS. */
  @Nullable Place place() {
    if (middle == null && !places.isEmpty()) {
      middle = Place.middleOf(places);
    }
    return middle;
  }

  void correctPlaces(UnaryOperator<Place> correction) {
    places.replaceAll(correction);
    middle = null;
  }

  /** Returns "0011 Mill Lane" or "Mill Lane (11)" as an id and a name, and any other as it is. */
  Mention parted() {
    String whole = id.isEmpty() || name.isEmpty() ? label() : "";
    for (Pattern form : LABELS) {
      Matcher parts = form.matcher(whole);
      if (whole.length() <= LONGEST_LABEL && parts.matches()) {
        Mention parted = new Mention(index, parts.group("id"), parts.group("name"), firstLine);
        parted.places.addAll(places);
        parted.rows = rows;
        parted.firstSeen = firstSeen;
        parted.lastSeen = lastSeen;
        return parted;
      }
    }
    return this;
  }

  String label() {
    return id.isEmpty() ? name : id;
  }
}
