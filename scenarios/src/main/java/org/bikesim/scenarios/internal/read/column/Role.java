package org.bikesim.scenarios.internal.read.column;

import java.util.Arrays;
import java.util.Locale;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;

/** What a column is for. Users name these in --columns. */
public enum Role {
  START(Kind.TRIPS),
  START_CLOCK(Kind.TRIPS),
  END(Kind.TRIPS),
  END_CLOCK(Kind.TRIPS),
  DURATION(Kind.TRIPS),
  SECONDS(Kind.TRIPS),
  MINUTES(Kind.TRIPS),
  FROM(Kind.TRIPS),
  FROM_NAME(Kind.TRIPS),
  FROM_LAT(Kind.TRIPS),
  FROM_LON(Kind.TRIPS),
  FROM_POSITION(Kind.TRIPS),
  TO(Kind.TRIPS),
  TO_NAME(Kind.TRIPS),
  TO_LAT(Kind.TRIPS),
  TO_LON(Kind.TRIPS),
  TO_POSITION(Kind.TRIPS),
  BIKE(Kind.TRIPS),
  BIKE_TYPE(Kind.TRIPS),
  TRIP(Kind.TRIPS),
  ID(Kind.STATIONS),
  SHORT_NAME(Kind.STATIONS),
  NAME(Kind.STATIONS),
  LAT(Kind.STATIONS),
  LON(Kind.STATIONS),
  POSITION(Kind.STATIONS),
  CAPACITY(Kind.STATIONS),
  /** Docks of a second kind, where a list gives each kind a column. */
  MORE_CAPACITY(Kind.STATIONS),
  STATE(Kind.STATIONS),
  VIRTUAL(Kind.STATIONS),
  VALET(Kind.STATIONS),
  STATION(Kind.STATUS),
  STATION_NAME(Kind.STATUS),
  TIME(Kind.STATUS),
  CLOCK(Kind.STATUS),
  BIKES(Kind.STATUS),
  /** The e-bikes among the bikes. */
  EBIKES(Kind.STATUS),
  FREE_DOCKS(Kind.STATUS),
  BROKEN_BIKES(Kind.STATUS),
  BROKEN_DOCKS(Kind.STATUS),
  RENTING(Kind.STATUS),
  RETURNING(Kind.STATUS),
  INSTALLED(Kind.STATUS);

  public final Kind kind;

  Role(Kind kind) {
    this.kind = kind;
  }

  /** A station list may count bikes and free docks as a status does. */
  public boolean appliesTo(Kind table) {
    boolean counts =
        this == BIKES || this == FREE_DOCKS || this == BROKEN_BIKES || this == BROKEN_DOCKS;
    return kind == table || (counts && table == Kind.STATIONS);
  }

  public static Role parse(String text) {
    return Arrays.stream(values())
        .filter(role -> Cells.fold(role.name()).equals(Cells.fold(text)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--columns: \"%s\" is not one of the roles %s."
                        .formatted(text, Arrays.toString(values()))));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
