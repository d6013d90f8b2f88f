package org.bikesim.scenarios.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.column.Column;
import org.bikesim.scenarios.internal.read.column.ColumnRules;
import org.bikesim.scenarios.internal.read.column.Layout;
import org.bikesim.scenarios.internal.read.column.Meaning;
import org.bikesim.scenarios.internal.read.rows.RawRow;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Applies the user's trip filter, and counts the staff moves and false starts that it lets by. */
final class NonCustomers {
  private static final int FALSE_START_SECONDS = 120;
  private static final int MOST_WATCHED_COLUMNS = 8;

  /** A column with more values than this holds no category. */
  private static final int MOST_CATEGORIES = 200;

  private static final Pattern STAFF =
      Pattern.compile(
          "(?iu)\\b(?:maint(?:enance|ainer)?|staff|employee|mechanic|tech(?:nician)?|rebalanc\\w*"
              + "|redistribution|relocation|operat(?:or|ions)|admin\\w*|test(?:ing|er)?|mantenimiento"
              + "|emplead[oa]|manutenzione|manuten[cç][aã]o|wartung|mitarbeiter|r[ée]gulation|huolto)\\b"
              + "|정비|調度|调度");

  private record Rule(int column, String value, String text) {}

  /** A column of categories, with whether each value seen so far speaks of staff. */
  private record Watched(Column column, Map<String, Boolean> values) {}

  private final TripFilter filter;
  private final Set<String> rulesWithColumn = new HashSet<>();
  private final Set<String> rulesMet = new HashSet<>();
  private final Map<String, Long> staff = new TreeMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Watched> watched = new ArrayList<>();
  private @Nullable Layout layout;
  private long falseStarts;

  NonCustomers(TripFilter filter) {
    this.filter = filter;
  }

  /** Returns why the filter leaves the trip out, or null if it does not. */
  @Nullable String judge(TripRow trip, TableRow row, boolean lengthIsExact) {
    if (!row.layout().equals(layout)) {
      adopt(row.layout());
    }
    for (Rule rule : rules) {
      if (Cells.tidyId(row.row().cell(rule.column())).equalsIgnoreCase(rule.value())) {
        rulesMet.add(rule.text());
        return TripRow.EXCLUDED;
      }
    }
    long seconds = trip.rideSeconds();
    int shortest = filter.minRoundTripSeconds();
    if (lengthIsExact
        && seconds >= 0
        && seconds < Math.max(shortest, FALSE_START_SECONDS)
        && trip.isRoundTrip()) {
      if (seconds < shortest) {
        return TripRow.FALSE_START;
      }
      falseStarts++;
    }
    countStaff(row.row());
    return null;
  }

  private void adopt(Layout next) {
    layout = next;
    rules.clear();
    for (String rule : filter.excluded()) {
      int mark = rule.indexOf('=');
      String value = Cells.tidyId(Cells.clean(rule.substring(mark + 1)));
      ColumnRules.find(next.columns(), rule.substring(0, mark).strip())
          .ifPresent(column -> rules.add(new Rule(column.index(), value, rule)));
    }
    rules.forEach(rule -> rulesWithColumn.add(rule.text()));
    watched.clear();
    next.columns().stream()
        .filter(column -> !column.says(Meaning.START, Meaning.END, Meaning.STATION, Meaning.BIKE))
        .filter(column -> column.sample().isEmpty() || column.holdsNames())
        .filter(column -> !next.headings().containsValue(column.heading().text()))
        .limit(MOST_WATCHED_COLUMNS)
        .forEach(column -> watched.add(new Watched(column, new HashMap<>())));
  }

  private void countStaff(RawRow row) {
    for (Watched one : watched) {
      if (one.column().index() < row.size() && one.values().size() < MOST_CATEGORIES) {
        String value = row.field(one.column().index());
        if (one.values().computeIfAbsent(value, NonCustomers::speaksOfStaff)) {
          staff.merge(one.column().heading().text() + "=" + Cells.clean(value), 1L, Long::sum);
          return;
        }
      }
    }
  }

  private static boolean speaksOfStaff(String value) {
    return value.length() < 60 && STAFF.matcher(value.replace('_', ' ')).find();
  }

  /** Reports on all the files together. */
  void finish(Reading reading) {
    for (String rule : filter.excluded()) {
      if (!rulesWithColumn.contains(rule)) {
        throw new BadInputException("--exclude %s: no trips file has that column.".formatted(rule));
      }
      if (!rulesMet.contains(rule)) {
        reading.warn("--exclude %s matches no row.".formatted(rule));
      }
    }
    if (!staff.isEmpty()) {
      reading.warn(
          "What look like moves by staff, in %d row(s), count as customers. To leave them out, pass %s."
              .formatted(
                  staff.values().stream().mapToLong(Long::longValue).sum(),
                  staff.keySet().stream()
                      .limit(5)
                      .map(rule -> "--exclude \"" + rule + '"')
                      .collect(Collectors.joining(" "))));
    }
    if (falseStarts > 1 && filter.minRoundTripSeconds() == 0) {
      reading.warn(
          ("%d rides are back at their start within %d seconds. Such false starts count as customers"
                  + " unless you pass --min-round-trip %2$d.")
              .formatted(falseStarts, FALSE_START_SECONDS));
    }
  }
}
