package org.bikesim.scenarios.internal.read.time;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.table.DataTable;
import org.bikesim.scenarios.internal.read.table.Source;
import org.bikesim.scenarios.internal.read.table.Sources;
import org.bikesim.scenarios.internal.read.table.TableOptions;
import org.jspecify.annotations.Nullable;

/** Settles each file's date order: from the flag, the file itself, or its fellow files. */
public final class DateOrders {
  private final List<Path> paths;
  private final TableOptions tables;
  private final ClockOptions options;
  private @Nullable Map<Map<String, String>, Set<DateOrder>> byLayout;

  public DateOrders(List<Path> paths, TableOptions tables, ClockOptions options) {
    this.paths = paths;
    this.tables = tables;
    this.options = options;
  }

  /** Returns the order of the table, which stands at the first date that needs one. */
  public DateOrder of(DataTable table, String date) {
    DateOrder order = options.dateOrder();
    if (order != null) {
      return order;
    }
    try (Source again = Sources.open(table.file(), List.of(table.kind()), tables)) {
      order = DateOrderEvidence.decide((DataTable) again);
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
    options
        .warn()
        .accept(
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
          tables,
          source -> {
            if (source instanceof DataTable table) {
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
