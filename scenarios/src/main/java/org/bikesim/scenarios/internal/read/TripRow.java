package org.bikesim.scenarios.internal.read;

import org.bikesim.scenarios.internal.RandomStream;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.bikesim.scenarios.internal.read.column.Meaning;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.column.TripEndRoles;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.jspecify.annotations.Nullable;

/** One row of a trip file. */
public final class TripRow {
  /** Stands for a time that cannot be read. */
  public static final long UNKNOWN = Long.MIN_VALUE;

  /** The faults of rows that the user's filter leaves out. */
  public static final String EXCLUDED = "left out by --exclude";

  public static final String FALSE_START = "false start";

  /** One end of a trip. */
  public enum End {
    FROM,
    TO
  }

  private final TableRow cells;
  private final int fileNumber;
  private final long start;
  private final long rideSeconds;
  private final boolean shifted;
  private final String fromId;
  private final String fromName;
  private final String toId;
  private final String toName;
  private int spreadFrom;
  private int spreadSeconds;
  private @Nullable String filtered;

  TripRow(TableRow cells, int fileNumber, long start, long rideSeconds) {
    this.fileNumber = fileNumber;
    this.cells = cells;
    this.start = start;
    this.rideSeconds = rideSeconds;
    this.fromId = cells.get(Role.FROM);
    this.fromName = cells.get(Role.FROM_NAME);
    this.toId = cells.get(Role.TO);
    this.toName = cells.get(Role.TO_NAME);
    this.shifted =
        cells.isShifted(Role.FROM, Role.TO) || cells.hasSplitDecimals(Role.FROM_LAT, Role.FROM_LON);
  }

  /** Returns the seconds since 1970 on the city's clocks, or {@link #UNKNOWN}. */
  public long start() {
    return start;
  }

  /** Notes that the true start lies in a span that opens this long after the written one. */
  void blur(int from, int seconds) {
    spreadFrom = from;
    spreadSeconds = seconds;
  }

  /**
   * Returns the start, drawn within its step if that is rounded. The order of rows cannot matter.
   */
  public long spreadStart(long seed) {
    if (spreadSeconds == 0) {
      return start;
    }
    long stations = (fromId + fromName + '>' + toId + toName).hashCode();
    long ids = (tripId() + '/' + bikeId()).hashCode();
    RandomStream random = new RandomStream(seed, "start", start, rideSeconds, stations, ids);
    return start + spreadFrom + random.below(spreadSeconds);
  }

  void filterOut(@Nullable String reason) {
    filtered = reason;
  }

  boolean isRoundTrip() {
    return hasStation(End.FROM) && fromId.equals(toId) && fromName.equals(toName);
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
    if (filtered != null) {
      return filtered;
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

  /**
   * Returns whether a customer is known to have ridden at these times, even to or from no station.
   */
  public boolean isRide() {
    return !shifted && filtered == null && start != UNKNOWN && rideSeconds >= 0;
  }

  private boolean hasStation(End end) {
    return !stationId(end).isEmpty() || !stationName(end).isEmpty();
  }

  public String stationId(End end) {
    return end == End.FROM ? fromId : toId;
  }

  public String stationName(End end) {
    return end == End.FROM ? fromName : toName;
  }

  public @Nullable Place place(End end) {
    TripEndRoles roles = end == End.FROM ? TripEndRoles.FROM : TripEndRoles.TO;
    return cells.place(roles.lat, roles.lon, roles.position);
  }

  public String bikeId() {
    return cells.get(Role.BIKE);
  }

  /** Returns the type of bike as written, which may be a yes or a no. */
  public String bikeType() {
    return cells.get(Role.BIKE_TYPE);
  }

  /** Returns whether a yes as the type of bike means an e-bike, as under "Electric bike". */
  public boolean typeIsAnswer() {
    return !cells.layout().says(Role.BIKE_TYPE, Meaning.TYPE)
        || cells.layout().says(Role.BIKE_TYPE, Meaning.ELECTRIC);
  }

  public String tripId() {
    return cells.get(Role.TRIP);
  }

  /** Returns a number that changes with each file, even one that is read twice. */
  public int fileNumber() {
    return fileNumber;
  }

  int fieldCount() {
    return cells.row().size();
  }

  public Line line() {
    return cells.line();
  }
}
