package org.bikesim.scenarios.internal.read;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.column.Column;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Layout;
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

  private final Set<Kind> bareAxes = EnumSet.noneOf(Kind.class);
  private final Set<String> swappedFiles = new TreeSet<>();
  private final Set<String> misreadFiles = new TreeSet<>();

  /** All of a command's reading, which must start afresh each time that it is called. */
  public interface Task<T, E extends Exception> {
    T run() throws E;
  }

  /** Files were found to be misread, too late for the rows that were handed over. */
  private static final class SwappedDays extends BadInputException {
    private static final long serialVersionUID = 1L;

    SwappedDays(String file) {
      super(
          file
              + ": day and month are swapped on days 1 to 12, as a spreadsheet does. Mend the file.");
    }
  }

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

  /** Runs the task, and again if it shows that some files' days and months must be swapped back. */
  public <T, E extends Exception> T untilDatesAreRight(Task<T, E> task) throws E {
    List<String> earlier = warnings();
    while (true) {
      try {
        return task.run();
      } catch (SwappedDays e) {
        swappedFiles.addAll(misreadFiles);
        misreadFiles.clear();
        warnings.retainAll(earlier);
      }
    }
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

  /** Returns whether files of this kind head their coordinates only X and Y, in either sense. */
  public boolean hasBareAxes(Kind kind) {
    return bareAxes.contains(kind);
  }

  void noteAxes(Layout layout) {
    Column lat = layout.column(layout.kind() == Kind.TRIPS ? Role.FROM_LAT : Role.LAT);
    if (lat != null && lat.heading().isBareAxis()) {
      bareAxes.add(layout.kind());
    }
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
        options.zone(),
        options.assumeUtc(),
        options.dateOrder(),
        needsLocalTime,
        swappedFiles,
        misreadFiles::add,
        this::warn);
  }

  /** Checks what shows only once all the files of a kind are read. */
  void finish(Kind kind) {
    if (!misreadFiles.isEmpty()) {
      throw new SwappedDays(misreadFiles.iterator().next());
    }
    // A mapping may suit only some of the files, but one that suits none is a slip.
    mappedColumns.forEach(
        (role, column) -> {
          if (role.kind == kind && !foundColumns.contains(role)) {
            throw new BadInputException(
                "--columns %s=%s: no %s file has that column.".formatted(role, column, kind));
          }
        });
  }
}
