package org.bikesim.scenarios.internal;

/** Distances on the globe. */
public final class Earth {
  /** The length of a degree of latitude. */
  public static final double KM_PER_DEGREE = 111.195;

  private static final double RADIUS_KM = 6371.0088;

  private Earth() {}

  /** Returns the great-circle distance between two places, given in degrees. */
  public static double km(double fromLat, double fromLon, double toLat, double toLon) {
    double north = Math.sin(Math.toRadians(toLat - fromLat) / 2);
    double east = Math.sin(Math.toRadians(toLon - fromLon) / 2);
    double narrowing = Math.cos(Math.toRadians(fromLat)) * Math.cos(Math.toRadians(toLat));
    double haversine = north * north + narrowing * east * east;
    return 2 * RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }
}
