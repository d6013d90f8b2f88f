package org.bikesim.scenarios.internal.read.column;

/** The roles of the columns about one end of a trip. */
public enum TripEndRoles {
  FROM(Role.FROM, Role.FROM_NAME, Role.FROM_LAT, Role.FROM_LON, Role.FROM_POSITION),
  TO(Role.TO, Role.TO_NAME, Role.TO_LAT, Role.TO_LON, Role.TO_POSITION);

  public final Role id;
  public final Role name;
  public final Role lat;
  public final Role lon;
  public final Role position;

  TripEndRoles(Role id, Role name, Role lat, Role lon, Role position) {
    this.id = id;
    this.name = name;
    this.lat = lat;
    this.lon = lon;
    this.position = position;
  }
}
