package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.TripRow;
import org.bikesim.scenarios.internal.read.TripRow.End;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.jspecify.annotations.Nullable;

/** The distinct ways in which a set of files refers to stations, numbered as they turn up. */
final class Mentions {
  private static final int MOST = 100_000;

  /** Stations of one name may face each other across a square. */
  private static final double SAME_SPOT_KM = 0.04;

  /** Bounds what scattered GPS positions can make of one name. */
  private static final int MOST_SPOTS = 12;

  private record Key(String id, String name) {}

  /** A mention that is only a name, with the first coordinates that came with it. */
  private record Placed(Place place, Mention mention) {}

  private final Map<String, List<Placed>> byName = new HashMap<>();
  private final Map<Key, Mention> byKey = new HashMap<>();
  private final List<Mention> all = new ArrayList<>();

  Mention of(String id, String name, Supplier<Line> line) {
    Key key = new Key(id, name);
    Mention mention = byKey.get(key);
    if (mention == null) {
      mention = add(id, name, line.get());
      byKey.put(key, mention);
    }
    return mention;
  }

  private Mention add(String id, String name, Line line) {
    if (all.size() == MOST) {
      throw new BadInputException(
          "%s: the files name more than %d different stations. Check with 'bikesim inspect' that"
                  .formatted(line.where(), MOST)
              + " the right columns are read, and mend that with --columns.");
    }
    Mention mention = new Mention(all.size(), id, name, line);
    all.add(mention);
    return mention;
  }

  /** Stations may share a name, so a name with no id is a mention for each place that it has. */
  private Mention at(Place place, String name, TripRow row) {
    List<Placed> spots = byName.computeIfAbsent(name, n -> new ArrayList<>());
    Placed nearest = null;
    double least = Double.MAX_VALUE;
    for (Placed spot : spots) {
      double km = spot.place().equals(place) ? 0 : spot.place().kmTo(place);
      if (km < least) {
        least = km;
        nearest = spot;
      }
    }
    // The more spots a name has, the further off another must be.
    if (nearest == null
        || (least > SAME_SPOT_KM * (1 << (spots.size() / 2)) && spots.size() < MOST_SPOTS)) {
      nearest = new Placed(place, add("", name, row.line()));
      spots.add(nearest);
    }
    return nearest.mention();
  }

  MentionedTrip in(TripRow row) {
    return row.isRide()
        ? new MentionedTrip(row, of(row, End.FROM), of(row, End.TO))
        : new MentionedTrip(row, null, null);
  }

  private @Nullable Mention of(TripRow row, End end) {
    String id = row.stationId(end);
    String name = row.stationName(end);
    if (id.isEmpty() && name.isEmpty()) {
      return null;
    }
    Place place = id.isEmpty() ? row.place(end) : null;
    return place == null ? of(id, name, row::line) : at(place, name, row);
  }

  List<Mention> all() {
    return all;
  }
}
