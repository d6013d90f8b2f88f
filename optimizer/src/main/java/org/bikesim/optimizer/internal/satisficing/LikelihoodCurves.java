package org.bikesim.optimizer.internal.satisficing;

import java.util.Arrays;
import java.util.List;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.internal.routing.StationValues;

/**
 * The paper's two objectives as one curve for each station: log-likelihood, less a penalty for each
 * bike of slack that outweighs any gain in log-likelihood. That is the same as raising ρ until
 * feasible.
 */
final class LikelihoodCurves implements StationValues {
  final List<DemandCdf> demand;
  final Alpha alpha;
  final double slackPrice;
  private final double[][] curves;

  LikelihoodCurves(Snapshot snapshot, List<DemandCdf> demand, Alpha alpha) {
    this.demand = demand;
    this.alpha = alpha;
    // Two plans differ only at the stations where one of them stops.
    long stopsOfTwoPlans = 2L * snapshot.trucks().size() * snapshot.fleet().stops();
    slackPrice =
        1 - demand.stream().mapToDouble(cdf -> cdf.logCdf(0)).sorted().limit(stopsOfTwoPlans).sum();
    curves = new double[demand.size()][];
    for (int station = 0; station < curves.length; station++) {
      DemandCdf cdf = demand.get(station);
      curves[station] = new double[snapshot.network().station(station).capacity() + 1];
      Arrays.setAll(
          curves[station],
          bikes -> cdf.logLikelihood(bikes, alpha) - slackPrice * cdf.shortfall(bikes));
    }
  }

  @Override
  public double[] curve(int station) {
    return curves[station];
  }

  double[] logLikelihoods(int station) {
    double[] curve = new double[curves[station].length];
    Arrays.setAll(curve, bikes -> demand.get(station).logLikelihood(bikes, alpha));
    return curve;
  }
}
