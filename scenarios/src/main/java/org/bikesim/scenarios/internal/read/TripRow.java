package org.bikesim.scenarios.internal.read;

import org.jspecify.annotations.Nullable;

/** One row of a trip file. It is valid only until the next row is read. */
public final class TripRow {
  /** Stands for a time that cannot be read. */
  public static final long UNKNOWN = Long.MIN_VALUE;

  /** One end of a trip. */
  public enum End {
    FROM(Role.FROM, Role.FROM_NAME, Role.FROM_LAT, Role.FROM_LON, Role.FROM_POSITION),
    TO(Role.TO, Role.TO_NAME, Role.TO_LAT, Role.TO_LON, Role.TO_POSITION);

    final Role id;
    final Role name;
    final Role lat;
    final Role lon;
    final Role position;

    End(Role id, Role name, Role lat, Role lon, Role position) {
      this.id = id;
      this.name = name;
      this.lat = lat;
      this.lon = lon;
      this.position = position;
    }
  }

  private final CsvTable table;
  private final int fileNumber;
  private final long start;
  private final long rideSeconds;
  private final boolean shifted;

  TripRow(CsvTable table, int fileNumber, long start, long rideSeconds) {
    this.fileNumber = fileNumber;
    this.table = table;
    this.start = start;
    this.rideSeconds = rideSeconds;
    this.shifted =
        table.isShifted(Role.FROM, Role.TO) || table.hasSplitDecimals(Role.FROM_LAT, Role.FROM_LON);
  }

  /** Returns the seconds since 1970 on the city's clocks, or {@link #UNKNOWN}. */
  public long start() {
    return start;
  }

  /** Returns how long the ride took; negative if it ends before it starts, or is unknown. */
  public long rideSeconds() {
    return rideSeconds;
  }

  /** Returns why the trip is not usable, or null if it is. */
  public @Nullable String fault() {
    if (shifted) {
      return "fields shifted by an unquoted separator";
    }
    if (start == UNKNOWN) {
      return "unreadable start time";
    }
    if (!hasStation(End.FROM) || !hasStation(End.TO)) {
      return "no station";
    }
    if (rideSeconds == UNKNOWN) {
      return "unreadable end time";
    }
    return rideSeconds < 0 ? "ends before it starts" : null;
  }

  /** Returns whether a bike is known to have moved at these times, even to or from no station. */
  public boolean isRide() {
    return !shifted && start != UNKNOWN && rideSeconds >= 0;
  }

  private boolean hasStation(End end) {
    return !stationId(end).isEmpty() || !stationName(end).isEmpty();
  }

  public String stationId(End end) {
    return table.get(end.id);
  }

  public String stationName(End end) {
    return table.get(end.name);
  }

  public @Nullable Place place(End end) {
    return table.place(end.lat, end.lon, end.position);
  }

  public String bikeId() {
    return table.get(Role.BIKE);
  }

  public String tripId() {
    return table.get(Role.TRIP);
  }

  /** Returns a number that changes with each file, even one that is read twice. */
  public int fileNumber() {
    return fileNumber;
  }

  public Line line() {
    return table.line();
  }
}
