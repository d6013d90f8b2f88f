package org.bikesim.scenarios.internal.streets;

import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Earth;

/** A position in degrees. */
public record LatLon(double lat, double lon) {
  public static LatLon of(Station station) {
    return new LatLon(station.lat(), station.lon());
  }

  public double kmTo(LatLon other) {
    return Earth.km(lat, lon, other.lat, other.lon);
  }

  /** Returns the position to about a metre, as maps keep it. */
  public LatLon rounded() {
    return new LatLon(Math.round(lat * 1e5) / 1e5, Math.round(lon * 1e5) / 1e5);
  }
}
