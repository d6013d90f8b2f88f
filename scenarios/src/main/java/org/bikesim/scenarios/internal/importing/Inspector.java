package org.bikesim.scenarios.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.Contents;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.Skips;
import org.bikesim.scenarios.internal.read.StationReader;
import org.bikesim.scenarios.internal.read.StatusReader;
import org.bikesim.scenarios.internal.read.StatusRow;
import org.bikesim.scenarios.internal.read.TripReader;
import org.bikesim.scenarios.internal.read.TripRow;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.jspecify.annotations.Nullable;

/** Reads files as an import would, and only counts. */
public final class Inspector {
  private final List<Path> paths;
  private final Reading reading;
  private final Skips skips = new Skips();
  private final TimeSpan span = new TimeSpan();
  private final Mentions mentions = new Mentions();
  private long duplicates;
  private long empty;

  private Inspector(List<Path> paths, Reading reading) {
    this.paths = paths;
    this.reading = reading;
  }

  /**
   * Where the files are of several kinds, it is the trips that are inspected, or else the status.
   */
  public static Inspection inspect(List<Path> paths, ReadOptions options) {
    Set<Kind> kinds = Contents.of(paths, options);
    Reading reading = Reading.asWritten(options);
    return reading.untilDatesAreRight(() -> inspect(paths, kinds, reading));
  }

  private static Inspection inspect(List<Path> paths, Set<Kind> kinds, Reading reading) {
    Inspector inspector = new Inspector(paths, reading);
    if (kinds.contains(Kind.TRIPS)) {
      return inspector.trips();
    }
    if (!kinds.contains(Kind.STATUS)) {
      return inspector.stations();
    }
    Inspection.Readings readings = inspector.readings();
    // Many a station list also gives the stock at the moment it was exported.
    if (kinds.size() == 1 && inspector.mentions.all().stream().allMatch(m -> m.rows() == 1)) {
      try {
        Inspection.Stations list =
            new Inspector(paths, Reading.asWritten(reading.options())).stations();
        return list.middle() == null ? readings : list;
      } catch (BadInputException notAList) {
        return readings;
      }
    }
    return readings;
  }

  private Inspection trips() {
    Duplicates seen = new Duplicates();
    List<FileSummary> files =
        TripReader.read(paths, reading, mentions::in, trip -> count(trip, seen));
    List<@Nullable DateOrder> orders =
        files.stream().map(FileSummary::dateOrder).distinct().toList();
    long rows = rowsOf(files);
    SkippedTrips.warn(skips.counts(), rows, reading);
    return new Inspection.Trips(
        "trips",
        rows,
        rows - skips.total(),
        span.first(),
        span.last(),
        orders.size() == 1 ? orders.get(0) : null,
        stationsMentioned(),
        duplicates,
        skips.counts(),
        skips.examples(),
        files,
        reading.warnings());
  }

  private void count(MentionedTrip trip, Duplicates seen) {
    TripRow row = trip.row();
    String fault = row.fault();
    if (fault != null) {
      skips.add(fault, row::line);
      return;
    }
    span.add(row.start());
    duplicates += seen.isRepeat(trip) ? 1 : 0;
  }

  private Inspection.Readings readings() {
    List<FileSummary> files = StatusReader.read(paths, reading, this::count);
    long rows = rowsOf(files);
    return new Inspection.Readings(
        "status",
        rows,
        rows - skips.total(),
        stationsMentioned(),
        span.first(),
        span.last(),
        empty,
        skips.counts(),
        skips.examples(),
        files,
        reading.warnings());
  }

  private void count(StatusRow row) {
    String fault = row.fault();
    if (fault != null) {
      skips.add(fault, row.line());
      return;
    }
    span.add(row.time());
    empty += row.bikes() == 0 ? 1 : 0;
    mentions.of(row.stationId(), row.stationName(), row.line()).count(true, () -> null);
  }

  private Inspection.Stations stations() {
    List<ListedStation> written = new ArrayList<>();
    List<FileSummary> files = new ArrayList<>();
    paths.forEach(path -> files.addAll(StationReader.read(path, reading, written::add)));
    List<ListedStation> usable = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (ListedStation station : Coordinates.mend(written, List.of(), reading)) {
      String fault = Sites.faultOf(station, station.place(), false, false);
      if (fault == null && ids.add(station.id())) {
        usable.add(station);
      } else {
        skips.add(fault == null ? Sites.DUPLICATE_ID : fault, station::line);
      }
    }
    List<Place> places =
        usable.stream().map(ListedStation::place).filter(Objects::nonNull).toList();
    List<String> withoutCapacity =
        usable.stream().filter(station -> station.capacity() < 0).map(ListedStation::id).toList();
    if (!withoutCapacity.isEmpty()) {
      reading.warn(
          "No capacity is given for %s, so import needs --default-capacity."
              .formatted(Phrases.stations(withoutCapacity)));
    }
    return new Inspection.Stations(
        "stations",
        written.size(),
        written.stream().mapToLong(Inspector::docks).sum(),
        usable.size(),
        withoutCapacity.size(),
        places.isEmpty() ? null : Place.middleOf(places),
        skips.counts(),
        skips.examples(),
        files,
        reading.warnings());
  }

  /** GBFS's counts by vehicle type may overlap, so they are no total. */
  private static long docks(ListedStation station) {
    boolean summed = station.docks().basis().equals(StationReader.BIKES_AND_FREE_DOCKS);
    return Math.max(0, summed ? station.capacity() : station.docks().stated());
  }

  private int stationsMentioned() {
    return (int) mentions.all().stream().map(m -> m.key).distinct().count();
  }

  private static long rowsOf(List<FileSummary> files) {
    return files.stream().mapToLong(FileSummary::rows).sum();
  }
}
