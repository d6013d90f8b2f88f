package org.bikesim.optimizer;

import java.time.Duration;
import java.util.Optional;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;

/** How policies search; each reads what applies to it. Each {@code with} returns a copy. */
public final class PolicyOptions {
  private static final PolicyOptions DEFAULTS = new PolicyOptions(1, 0, null, null);
  private static final double MAX_KM_PRICE = 1000;

  private final long seed;
  private final double kmPrice;
  private final @Nullable Solver solver;
  private final @Nullable Duration timeLimit;

  private PolicyOptions(
      long seed, double kmPrice, @Nullable Solver solver, @Nullable Duration timeLimit) {
    this.seed = seed;
    this.kmPrice = kmPrice;
    this.solver = solver;
    this.timeLimit = timeLimit;
  }

  /** Returns seed 1, free driving, the ojAlgo solver and no time limit. */
  public static PolicyOptions defaults() {
    return DEFAULTS;
  }

  public PolicyOptions withSeed(long seed) {
    return new PolicyOptions(seed, kmPrice, solver, timeLimit);
  }

  public PolicyOptions withKmPrice(double kmPrice) {
    if (!(kmPrice >= 0 && kmPrice <= MAX_KM_PRICE)) {
      throw new BadInputException(
          "The price of a kilometre is " + kmPrice + "; give 0 to 1000 customers.");
    }
    return new PolicyOptions(seed, kmPrice, solver, timeLimit);
  }

  public PolicyOptions withSolver(Solver solver) {
    return new PolicyOptions(seed, kmPrice, solver, timeLimit);
  }

  /** Returns a copy that cuts each decision short by the clock, so results may not repeat. */
  public PolicyOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new BadInputException("The time limit must be above 0 seconds.");
    }
    return new PolicyOptions(seed, kmPrice, solver, timeLimit);
  }

  public long seed() {
    return seed;
  }

  /** Returns the lost customers that one kilometre of driving is worth. */
  public double kmPrice() {
    return kmPrice;
  }

  /** Returns the chosen solver, or nothing for the default. */
  public Optional<Solver> solver() {
    return Optional.ofNullable(solver);
  }

  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }
}
