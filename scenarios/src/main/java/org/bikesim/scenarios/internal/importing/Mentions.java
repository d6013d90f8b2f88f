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
import org.jspecify.annotations.Nullable;

/** The distinct ways in which a set of files refers to stations, numbered as they turn up. */
final class Mentions {
  private static final int MOST = 100_000;

  private record Key(String id, String name) {}

  private final Map<Key, Mention> byKey = new HashMap<>();
  private final List<Mention> all = new ArrayList<>();

  Mention of(String id, String name, Supplier<Line> line) {
    Key key = new Key(id, name);
    Mention mention = byKey.get(key);
    if (mention == null) {
      if (all.size() == MOST) {
        throw new BadInputException(
            "%s: the files name more than %d different stations. Check with 'bikesim inspect' that"
                    .formatted(line.get().where(), MOST)
                + " the right columns are read, and mend that with --columns.");
      }
      mention = new Mention(all.size(), id, name, line.get());
      byKey.put(key, mention);
      all.add(mention);
    }
    return mention;
  }

  MentionedTrip in(TripRow row) {
    return row.isRide()
        ? new MentionedTrip(row, of(row, End.FROM), of(row, End.TO))
        : new MentionedTrip(row, null, null);
  }

  private @Nullable Mention of(TripRow row, End end) {
    String id = row.stationId(end);
    String name = row.stationName(end);
    return id.isEmpty() && name.isEmpty() ? null : of(id, name, row::line);
  }

  List<Mention> all() {
    return all;
  }
}
