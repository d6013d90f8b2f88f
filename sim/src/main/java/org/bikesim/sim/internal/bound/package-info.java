/**
 * A lower bound on a day's losses under any policy, by Lagrangian relaxation; docs/lower-bound.md
 * has the argument. The day falls apart into a {@code StockProblem} for each station, a {@code
 * Journey} for each customer and one {@code FleetBudget}. They need not agree, but pay {@code
 * Multipliers} where they do not. At any multipliers, the sum of their least costs is a bound.
 * {@code DayRelaxation} raises it by subgradient steps, and {@code LowerBound} is the way in.
 */
@NullMarked
package org.bikesim.sim.internal.bound;

import org.jspecify.annotations.NullMarked;
