package org.bikesim.scenarios.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.StatusReader;

/** Gives stations that are listed without a capacity the most docks that their status shows. */
final class StatusCapacities {
  private StatusCapacities() {}

  static List<ListedStation> fill(List<ListedStation> list, List<Path> status, Reading reading) {
    Mentions mentions = new Mentions();
    Map<Mention, Integer> most = new HashMap<>();
    StatusReader.read(
        status,
        reading,
        row -> {
          long docks = (long) row.bikes() + row.freeDocks() + row.docksOutOfUse();
          if (row.bikes() >= 0 && row.freeDocks() >= 0 && docks > 0) {
            Mention mention = mentions.of(row.stationId(), row.stationName(), row.line());
            mention.count(true, () -> null);
            most.merge(mention, (int) Math.min(Integer.MAX_VALUE, docks), Math::max);
          }
        });
    StationJoin join = new StationJoin(list, mentions.all());
    List<ListedStation> filled = new ArrayList<>(list);
    most.forEach(
        (mention, docks) -> {
          int row = join.rowOf(mention);
          if (row >= 0 && list.get(row).capacity() < 0 && docks > filled.get(row).capacity()) {
            filled.set(
                row, list.get(row).withDerivedCapacity(docks, "the bikes and docks in the status"));
          }
        });
    return filled;
  }
}
