package org.bikesim.scenarios.internal.importing;

import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.jspecify.annotations.Nullable;

/** What a file holds. Usable and skipped rows add up to all rows. */
public sealed interface Inspection {
  String kind();

  long rows();

  long usable();

  Map<String, Long> skipped();

  /** Returns a line for each reason to skip. */
  Map<String, Line> examples();

  List<FileSummary> files();

  List<String> warnings();

  /** Trips. {@code duplicates} counts usable rows that repeat an earlier one. */
  record Trips(
      String kind,
      long rows,
      long usable,
      @Nullable String firstStart,
      @Nullable String lastStart,
      @Nullable DateOrder dateOrder,
      int stations,
      long duplicates,
      Map<String, Long> skipped,
      Map<String, Line> examples,
      List<FileSummary> files,
      List<String> warnings)
      implements Inspection {}

  /** A station list. {@code docks} adds up every row's stated total, usable or not. */
  record Stations(
      String kind,
      long rows,
      long docks,
      long usable,
      long withoutCapacity,
      @Nullable Place middle,
      Map<String, Long> skipped,
      Map<String, Line> examples,
      List<FileSummary> files,
      List<String> warnings)
      implements Inspection {}

  /** Readings of stock. {@code empty} counts the usable ones that show no bike. */
  record Readings(
      String kind,
      long rows,
      long usable,
      int stations,
      @Nullable String firstTime,
      @Nullable String lastTime,
      long empty,
      Map<String, Long> skipped,
      Map<String, Line> examples,
      List<FileSummary> files,
      List<String> warnings)
      implements Inspection {}
}
