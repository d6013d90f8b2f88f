package org.bikesim.experiments.internal.advice;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.bikesim.optimizer.internal.allocation.DockLimits;
import org.bikesim.optimizer.internal.allocation.StationLosses;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.store.CsvInput;

/**
 * Reads a table of station, min and max. The station {@code *} stands for all that are not listed.
 */
final class DockLimitsFile {
  private static final String OTHERS = "*";

  private DockLimitsFile() {}

  static void apply(Path file, Network network, DockLimits limits) {
    if (!Files.exists(file)) {
      throw new BadInputException(
          file + ": There is no such file; give a table of station,min,max.");
    }
    Set<String> listed = new HashSet<>();
    CsvInput.read(
        file,
        List.of("station", "min", "max"),
        row -> {
          String id = row.text(0).strip();
          if (!id.equals(OTHERS) && network.indexOf(id) < 0) {
            throw row.fault(0, "give an id of the scenario, such as " + network.station(0).id());
          }
          if (!listed.add(id)) {
            throw row.fault(0, "list it only once");
          }
          for (int station = 0; station < network.size(); station++) {
            String own = network.station(station).id();
            if (id.equals(own)) {
              limits.reset(station);
              limits.set(station, limit(row, 1), limit(row, 2));
            } else if (id.equals(OTHERS) && !listed.contains(own) && !limits.isFixed(station)) {
              limits.set(station, limit(row, 1), limit(row, 2));
            }
          }
        });
  }

  private static OptionalInt limit(CsvInput row, int column) {
    return row.has(column)
        ? OptionalInt.of(row.whole(column, 0, StationLosses.MOST_DOCKS - 1))
        : OptionalInt.empty();
  }
}
