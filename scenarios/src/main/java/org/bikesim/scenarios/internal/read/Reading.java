package org.bikesim.scenarios.internal.read;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.table.TableOptions;
import org.bikesim.scenarios.internal.read.time.ClockOptions;

/** One command's reading of its files: the options, and the warnings that gather on the way. */
public final class Reading {
  private static final int MOST_WARNINGS = 100;

  private final ReadOptions options;
  private final boolean needsLocalTime;
  private final Map<Role, String> mappedColumns = new EnumMap<>(Role.class);
  private final Set<Role> foundColumns = EnumSet.noneOf(Role.class);
  private final Set<String> warnings = new LinkedHashSet<>();

  private Reading(ReadOptions options, boolean needsLocalTime) {
    this.options = options;
    this.needsLocalTime = needsLocalTime;
    options.columns().forEach((role, column) -> mappedColumns.put(Role.parse(role), column));
  }

  /** Returns a reading that takes UTC times as written when there is no zone. */
  public static Reading asWritten(ReadOptions options) {
    return new Reading(options, false);
  }

  /** Returns a reading that refuses UTC times when there is no zone. */
  public static Reading inLocalTime(ReadOptions options) {
    return new Reading(options, true);
  }

  public void warn(String warning) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(warning);
    } else {
      warnings.add("Further warnings are left out.");
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public ReadOptions options() {
    return options;
  }

  /** Returns whether the user said which column is the latitude. */
  public boolean mapsLatitude() {
    return mappedColumns.containsKey(Role.LAT) || mappedColumns.containsKey(Role.FROM_LAT);
  }

  TableOptions tables() {
    return new TableOptions(options.encoding(), mappedColumns, foundColumns::add, this::warn);
  }

  ClockOptions clocks() {
    return new ClockOptions(
        options.zone(), options.assumeUtc(), options.dateOrder(), needsLocalTime, this::warn);
  }

  /** A mapping may suit only some of the files, but one that suits none is a slip. */
  void checkColumnsWereFound(Kind kind) {
    mappedColumns.forEach(
        (role, column) -> {
          if (role.kind == kind && !foundColumns.contains(role)) {
            throw new BadInputException(
                "--columns %s=%s: no %s file has that column.".formatted(role, column, kind));
          }
        });
  }
}
