package org.bikesim.agents.internal;

import java.util.DoubleSummaryStatistics;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Earth;
import sim.util.Double2D;

/** Lays a city on a plane in true proportions: kilometres east and, as on a screen, south. */
public final class Projection {

  private final double referenceLon;
  private final double kmPerDegreeEast;
  private final DoubleSummaryStatistics lats;
  private final DoubleSummaryStatistics degreesEast;

  public Projection(Network network) {
    referenceLon = network.station(0).lon();
    lats = network.stations().stream().mapToDouble(Station::lat).summaryStatistics();
    degreesEast = network.stations().stream().mapToDouble(s -> east(s.lon())).summaryStatistics();
    kmPerDegreeEast = Earth.KM_PER_DEGREE * Math.cos(Math.toRadians(lats.getAverage()));
  }

  private double east(double lon) {
    return Math.IEEEremainder(lon - referenceLon, 360);
  }

  public Double2D place(double lat, double lon) {
    return new Double2D(
        (east(lon) - degreesEast.getMin()) * kmPerDegreeEast,
        (lats.getMax() - lat) * Earth.KM_PER_DEGREE);
  }

  public double widthKm() {
    return (degreesEast.getMax() - degreesEast.getMin()) * kmPerDegreeEast;
  }

  public double heightKm() {
    return (lats.getMax() - lats.getMin()) * Earth.KM_PER_DEGREE;
  }
}
