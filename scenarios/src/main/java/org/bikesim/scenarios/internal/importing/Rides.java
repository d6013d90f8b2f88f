package org.bikesim.scenarios.internal.importing;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.Skips;
import org.bikesim.scenarios.internal.read.TripReader;
import org.bikesim.scenarios.internal.read.TripRow;
import org.bikesim.scenarios.internal.read.TripRow.End;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.jspecify.annotations.Nullable;

/** The trip files' rides, each once, kept on disk until their stations are known. */
final class Rides implements Closeable {
  /** Receives a ride. An end is the index of a mention, or -1 if the row names no station. */
  interface Visitor {
    void visit(long start, int seconds, int from, int to, @Nullable String bike, boolean electric);
  }

  /** More than any fleet; a column with more values is not the bike's id. */
  private static final int MOST_BIKES = 300_000;

  final Mentions mentions = new Mentions();
  final Skips skips = new Skips();
  final TimeSpan span = new TimeSpan();
  private final RideTypes types = new RideTypes();
  private final Period period;
  private final Spool spool = new Spool(6);
  private final Map<String, Integer> bikeNumbers = new HashMap<>();
  private final List<String> bikeIds = new ArrayList<>();
  private List<FileSummary> files = List.of();

  private final long seed;

  Rides(Period period, long seed) throws IOException {
    this.seed = seed;
    this.period = period;
  }

  void read(List<Path> paths, Reading reading) {
    Duplicates duplicates = new Duplicates();
    files = TripReader.read(paths, reading, mentions::in, trip -> add(trip, duplicates));
    types.warn(reading);
    if (!bikeIdsAreSound()) {
      reading.warn("The bike column has over " + MOST_BIKES + " different values, and is ignored.");
    }
  }

  private void add(MentionedTrip trip, Duplicates duplicates) {
    TripRow row = trip.row();
    if (row.isRide() && duplicates.isRepeat(trip)) {
      skips.add(SkippedTrips.DUPLICATE, row::line);
      return;
    }
    String fault = row.fault();
    if (fault == null) {
      span.add(row.start());
    } else {
      skips.add(fault, row::line);
    }
    if (row.isRide()) {
      keep(trip);
    }
  }

  private void keep(MentionedTrip trip) {
    TripRow row = trip.row();
    long start = row.spreadStart(seed);
    boolean inPeriod = period.includes(start);
    spool.add(
        Spool.pack(start),
        (int) Math.min(Integer.MAX_VALUE, row.rideSeconds()),
        count(trip.from(), start, inPeriod, () -> row.place(End.FROM)),
        count(trip.to(), start, inPeriod, () -> row.place(End.TO)),
        bikeNumber(row.bikeId()),
        types.isElectric(row) ? 1 : 0);
  }

  private static int count(
      @Nullable Mention mention, long start, boolean inPeriod, Supplier<@Nullable Place> place) {
    if (mention == null) {
      return -1;
    }
    mention.count(inPeriod, place);
    mention.seenAt(start);
    return mention.index;
  }

  private int bikeNumber(String id) {
    if (id.isEmpty() || !bikeIdsAreSound()) {
      return -1;
    }
    return bikeNumbers.computeIfAbsent(
        Cells.idKey(id),
        key -> {
          bikeIds.add(key);
          return bikeIds.size() - 1;
        });
  }

  private boolean bikeIdsAreSound() {
    return bikeIds.size() <= MOST_BIKES;
  }

  List<FileSummary> files() {
    return files;
  }

  void forEach(Visitor visitor) throws IOException {
    spool.forEach(
        ride -> {
          String bike = ride[4] >= 0 && bikeIdsAreSound() ? bikeIds.get(ride[4]) : null;
          visitor.visit(Spool.unpack(ride[0]), ride[1], ride[2], ride[3], bike, ride[5] == 1);
        });
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
