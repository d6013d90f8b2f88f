package org.bikesim.benchmarks.internal.censoring;

import java.util.Arrays;
import org.bikesim.scenarios.internal.inject.InjectionReport;

/**
 * How an injection compares with the truth.
 *
 * @param lost the customers who really found no bike
 * @param injected those added
 * @param stationErrors the sum over stations of the absolute difference between the two
 */
public record Recovery(long lost, long injected, long stationErrors) {
  public static Recovery of(CensoredCity city, InjectionReport report) {
    long[] lost = city.lostPickups();
    long errors = 0;
    for (int station = 0; station < lost.length; station++) {
      errors += Math.abs(report.ofStation(station).injectedTrips() - lost[station]);
    }
    return new Recovery(Arrays.stream(lost).sum(), report.total().injectedTrips(), errors);
  }

  /** Returns the error of the total as a share of the truth; negative if too few were added. */
  public double error() {
    return (injected - lost) / (double) lost;
  }

  public double errorByStation() {
    return stationErrors / (double) lost;
  }
}
