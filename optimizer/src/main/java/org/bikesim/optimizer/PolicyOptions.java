package org.bikesim.optimizer;

import java.io.Serializable;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bikesim.optimizer.internal.PluginHandle;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;

/** How policies search; each reads what applies to it. Each {@code with} returns a copy. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class PolicyOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final PolicyOptions DEFAULTS = new PolicyOptions(1, 0, null, null, Map.of(), 1, 0);
  private static final double MAX_PRICE = 1000;

  private final long seed;
  private final double kmPrice;
  private final double returnWeight;
  private final double bikePrice;
  private final @Nullable PluginHandle<Solver> solver;
  private final @Nullable Duration timeLimit;
  private final Map<String, String> parameters;

  private PolicyOptions(
      long seed,
      double kmPrice,
      @Nullable PluginHandle<Solver> solver,
      @Nullable Duration timeLimit,
      Map<String, String> parameters,
      double returnWeight,
      double bikePrice) {
    this.returnWeight = returnWeight;
    this.bikePrice = bikePrice;
    this.seed = seed;
    this.kmPrice = kmPrice;
    this.solver = solver;
    this.timeLimit = timeLimit;
    this.parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** Returns seed 1, free driving, the ojAlgo solver and no time limit. */
  public static PolicyOptions defaults() {
    return DEFAULTS;
  }

  public PolicyOptions withSeed(long seed) {
    return new PolicyOptions(seed, kmPrice, solver, timeLimit, parameters, returnWeight, bikePrice);
  }

  public PolicyOptions withKmPrice(double kmPrice) {
    checkPrice("price of a kilometre", kmPrice);
    return new PolicyOptions(seed, kmPrice, solver, timeLimit, parameters, returnWeight, bikePrice);
  }

  /** Returns a copy in which a lost return counts as this many lost pickups. */
  public PolicyOptions withReturnWeight(double returnWeight) {
    checkPrice("weight of a lost return", returnWeight);
    return new PolicyOptions(seed, kmPrice, solver, timeLimit, parameters, returnWeight, bikePrice);
  }

  /** Returns a copy in which moving a bike is worth this many lost customers. */
  public PolicyOptions withBikePrice(double bikePrice) {
    checkPrice("price of a bike moved", bikePrice);
    return new PolicyOptions(seed, kmPrice, solver, timeLimit, parameters, returnWeight, bikePrice);
  }

  private static void checkPrice(String what, double price) {
    if (!(price >= 0 && price <= MAX_PRICE)) {
      throw new BadInputException("The " + what + " is " + price + "; give 0 to 1000 customers.");
    }
  }

  public PolicyOptions withSolver(Solver solver) {
    return new PolicyOptions(
        seed, kmPrice, new PluginHandle<>(solver), timeLimit, parameters, returnWeight, bikePrice);
  }

  /** Returns a copy that cuts each decision short by the clock, so results may not repeat. */
  public PolicyOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new BadInputException("The time limit must be above 0 seconds.");
    }
    return new PolicyOptions(seed, kmPrice, solver, timeLimit, parameters, returnWeight, bikePrice);
  }

  /** Returns a copy with these values for what {@link PolicyProvider#parameters} declares. */
  public PolicyOptions withParameters(Map<String, String> parameters) {
    parameters.forEach(
        (name, value) -> {
          if (name.isBlank() || name.contains("=") || (name + value).contains(",")) {
            throw new BadInputException(
                "The parameter \""
                    + name
                    + "="
                    + value
                    + "\" needs a name, and can hold no comma.");
          }
        });
    return new PolicyOptions(seed, kmPrice, solver, timeLimit, parameters, returnWeight, bikePrice);
  }

  public long seed() {
    return seed;
  }

  /** Returns the lost customers that one kilometre of driving is worth. */
  public double kmPrice() {
    return kmPrice;
  }

  public double returnWeight() {
    return returnWeight;
  }

  public double bikePrice() {
    return bikePrice;
  }

  /** Returns the chosen solver, or nothing for the default. */
  public Optional<Solver> solver() {
    return Optional.ofNullable(solver).map(PluginHandle::get);
  }

  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the values that the user gave to plugins' own parameters, by name. */
  public Map<String, String> parameters() {
    return parameters;
  }

  private List<Object> parts() {
    return List.of(seed, kmPrice, solver(), timeLimit(), parameters, returnWeight, bikePrice);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolicyOptions options && parts().equals(options.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
