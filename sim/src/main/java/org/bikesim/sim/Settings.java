package org.bikesim.sim;

import java.io.Serializable;
import org.bikesim.agents.Population;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.scenarios.BadInputException;

/** All that shapes a run but the scenario and the policy. Each {@code with} returns a copy. */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Settings DEFAULTS =
      new Settings(
          Fleet.defaults(),
          PolicyOptions.defaults(),
          Population.impatient(),
          0,
          Engine.AGENTS,
          1,
          false,
          false);

  private final Fleet fleet;
  private final PolicyOptions policyOptions;
  private final Population population;
  private final double driveVariation;
  private final Engine engine;
  private final long seed;
  private final boolean carryOver;
  private final boolean rollingLearning;

  private Settings(
      Fleet fleet,
      PolicyOptions policyOptions,
      Population population,
      double driveVariation,
      Engine engine,
      long seed,
      boolean carryOver,
      boolean rollingLearning) {
    this.rollingLearning = rollingLearning;
    this.fleet = fleet;
    this.policyOptions =
        policyOptions.seed() == seed ? policyOptions : policyOptions.withSeed(seed);
    this.population = population;
    this.driveVariation = driveVariation;
    this.engine = engine;
    this.seed = seed;
    this.carryOver = carryOver;
  }

  /** Returns the default fleet, impatient customers, exact driving times, agents and seed 1. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  public Settings withFleet(Fleet fleet) {
    return new Settings(
        fleet, policyOptions, population, driveVariation, engine, seed, carryOver, rollingLearning);
  }

  /** Returns a copy with these options. Their seed gives way to {@link #seed()}. */
  public Settings withPolicyOptions(PolicyOptions policyOptions) {
    return new Settings(
        fleet, policyOptions, population, driveVariation, engine, seed, carryOver, rollingLearning);
  }

  public Settings withPopulation(Population population) {
    return new Settings(
        fleet, policyOptions, population, driveVariation, engine, seed, carryOver, rollingLearning);
  }

  /** Returns a copy in which a drive's standard deviation is this share of its planned time. */
  public Settings withDriveVariation(double driveVariation) {
    if (!(driveVariation >= 0 && driveVariation <= 1)) {
      throw new BadInputException(
          "The variation of driving times is " + driveVariation + "; give 0 to 1.");
    }
    return new Settings(
        fleet, policyOptions, population, driveVariation, engine, seed, carryOver, rollingLearning);
  }

  public Settings withEngine(Engine engine) {
    return new Settings(
        fleet, policyOptions, population, driveVariation, engine, seed, carryOver, rollingLearning);
  }

  /** Returns a copy with this seed for customers, driving times and the policy. */
  public Settings withSeed(long seed) {
    return new Settings(
        fleet, policyOptions, population, driveVariation, engine, seed, carryOver, rollingLearning);
  }

  /**
   * Returns a copy in which the test days follow each other with no reset. They must be consecutive
   * dates with a window of 24 hours.
   */
  public Settings withCarryOver(boolean carryOver) {
    return new Settings(
        fleet, policyOptions, population, driveVariation, engine, seed, carryOver, rollingLearning);
  }

  /** Returns a copy in which a policy learns afresh for each day, from all earlier days alone. */
  public Settings withRollingLearning(boolean rollingLearning) {
    return new Settings(
        fleet, policyOptions, population, driveVariation, engine, seed, carryOver, rollingLearning);
  }

  public Fleet fleet() {
    return fleet;
  }

  public PolicyOptions policyOptions() {
    return policyOptions;
  }

  public Population population() {
    return population;
  }

  public double driveVariation() {
    return driveVariation;
  }

  public Engine engine() {
    return engine;
  }

  public long seed() {
    return seed;
  }

  public boolean carryOver() {
    return carryOver;
  }

  public boolean rollingLearning() {
    return rollingLearning;
  }
}
