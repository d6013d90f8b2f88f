package org.bikesim.scenarios.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;

/** Settles each file's date order: from the flag, the file itself, or its fellow files. */
final class DateOrders {
  private final List<Path> paths;
  private final Reading reading;
  private @Nullable Map<Map<String, String>, Set<DateOrder>> byLayout;

  DateOrders(List<Path> paths, Reading reading) {
    this.paths = paths;
    this.reading = reading;
  }

  /** Returns the order of the table, which stands at the first date that needs one. */
  DateOrder of(CsvTable table, String date) {
    DateOrder order = reading.options().dateOrder();
    if (order != null) {
      return order;
    }
    try (Source again = Sources.open(table.file(), List.of(table.kind()), reading)) {
      order = DateOrderEvidence.decide((CsvTable) again);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (order != null) {
      return order;
    }
    Set<DateOrder> fellows = ordersByLayout(table.kind()).get(table.headings());
    if (fellows == null || fellows.size() != 1) {
      throw new BadInputException(
          "%s: nothing in the file shows which is the day and which the month in \"%s\"."
                  .formatted(table.row().line().where(), date)
              + " Pass --date-order dmy, mdy or ymd.");
    }
    order = fellows.iterator().next();
    reading.warn(
        "%s does not show its date order, and was read as %s like the other files with its columns."
            .formatted(table.name(), order.inWords));
    return order;
  }

  private Map<Map<String, String>, Set<DateOrder>> ordersByLayout(Kind kind) {
    if (byLayout == null) {
      Map<Map<String, String>, Set<DateOrder>> found = new HashMap<>();
      Sources.forEach(
          paths,
          List.of(kind),
          reading,
          source -> {
            if (source instanceof CsvTable table) {
              DateOrder order = DateOrderEvidence.prove(table);
              if (order != null) {
                found.computeIfAbsent(table.headings(), k -> new HashSet<>()).add(order);
              }
            }
          });
      byLayout = found;
    }
    return byLayout;
  }
}
