package org.bikesim.optimizer.internal.satisficing;

import java.util.List;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;

/**
 * How well a plan does by the paper's measures, whoever made it.
 *
 * @param shortfall the least slack ρ with which it is feasible
 * @param logLikelihood objective (2) with binary α
 * @param relaxedLogLikelihood objective (2) with relaxed α
 */
public record Score(int shortfall, double logLikelihood, double relaxedLogLikelihood) {
  /** Scores legal routes against each station's demand. */
  public static Score of(Snapshot snapshot, List<DemandCdf> demand, List<List<Stop>> routes) {
    int[] supply = new int[demand.size()];
    routes.forEach(route -> route.forEach(stop -> supply[stop.station()] += stop.change()));
    int shortfall = 0;
    double exact = 0;
    double relaxed = 0;
    for (int station = 0; station < supply.length; station++) {
      int bikes = snapshot.bikes(station) + supply[station];
      shortfall += demand.get(station).shortfall(bikes);
      exact += demand.get(station).logLikelihood(bikes, Alpha.BINARY);
      relaxed += demand.get(station).logLikelihood(bikes, Alpha.RELAXED);
    }
    return new Score(shortfall, exact, relaxed);
  }

  public double objective(Alpha alpha) {
    return alpha == Alpha.BINARY ? logLikelihood : relaxedLogLikelihood;
  }
}
