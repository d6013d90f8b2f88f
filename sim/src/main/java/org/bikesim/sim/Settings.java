package org.bikesim.sim;

import org.bikesim.agents.Population;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.scenarios.BadInputException;

/** All that shapes a run but the scenario and the policy. Each {@code with} returns a copy. */
public final class Settings {
  private static final Settings DEFAULTS =
      new Settings(
          Fleet.defaults(), PolicyOptions.defaults(), Population.impatient(), 0, Engine.AGENTS, 1);

  private final Fleet fleet;
  private final PolicyOptions policyOptions;
  private final Population population;
  private final double driveVariation;
  private final Engine engine;
  private final long seed;

  private Settings(
      Fleet fleet,
      PolicyOptions policyOptions,
      Population population,
      double driveVariation,
      Engine engine,
      long seed) {
    this.fleet = fleet;
    this.policyOptions =
        policyOptions.seed() == seed ? policyOptions : policyOptions.withSeed(seed);
    this.population = population;
    this.driveVariation = driveVariation;
    this.engine = engine;
    this.seed = seed;
  }

  /** Returns the default fleet, impatient customers, exact driving times, agents and seed 1. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  public Settings withFleet(Fleet fleet) {
    return new Settings(fleet, policyOptions, population, driveVariation, engine, seed);
  }

  /** Returns a copy with these options. Their seed gives way to {@link #seed()}. */
  public Settings withPolicyOptions(PolicyOptions policyOptions) {
    return new Settings(fleet, policyOptions, population, driveVariation, engine, seed);
  }

  public Settings withPopulation(Population population) {
    return new Settings(fleet, policyOptions, population, driveVariation, engine, seed);
  }

  /** Returns a copy in which a drive's standard deviation is this share of its planned time. */
  public Settings withDriveVariation(double driveVariation) {
    if (!(driveVariation >= 0 && driveVariation <= 1)) {
      throw new BadInputException(
          "The variation of driving times is " + driveVariation + "; give 0 to 1.");
    }
    return new Settings(fleet, policyOptions, population, driveVariation, engine, seed);
  }

  public Settings withEngine(Engine engine) {
    return new Settings(fleet, policyOptions, population, driveVariation, engine, seed);
  }

  /** Returns a copy with this seed for customers, driving times and the policy. */
  public Settings withSeed(long seed) {
    return new Settings(fleet, policyOptions, population, driveVariation, engine, seed);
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
}
