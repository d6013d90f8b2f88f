/**
 * DrROBUST (Ghosh, Koh and Jaillet, IJCAI 2019): move bikes so as to maximise the log-likelihood
 * that every station meets its pickups in the next tick. Numbers such as (8) are the paper's
 * equations. A plan's <i>gain</i> is its objective less that of idle trucks.
 *
 * <p>Start at {@code DrRobust}, which takes one decision. {@code DemandCdf} is what it learns about
 * a station, and {@code LikelihoodCurves} turns that into a value for each stock level. The {@code
 * routing} package generates routes against those values, and {@code MasterProblem}, a MILP with a
 * column for each route, picks the best combination. {@code Score} measures any plan.
 *
 * <p>{@code OptimalityProof} bounds the plans over all routes, not only the generated ones, by
 * branch and bound. Each {@code Branch} is bounded by a {@code LagrangianRelaxation}, which splits
 * into a routing subproblem for each truck and a {@code StationSubproblem} for each station, and
 * whose multipliers are improved by subgradient steps. Where a gap remains, {@code BranchingRule}
 * splits the branch.
 */
@NullMarked
package org.bikesim.optimizer.internal.satisficing;

import org.jspecify.annotations.NullMarked;
