package org.bikesim.sim;

import ec.util.MersenneTwisterFast;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bikesim.agents.CustomerAgent;
import org.bikesim.agents.Event;
import org.bikesim.agents.StationAgent;
import org.bikesim.agents.TruckAgent;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.internal.ModelRun;
import org.jspecify.annotations.Nullable;
import sim.engine.MakesSimState;
import sim.engine.Schedule;
import sim.engine.SimState;

/**
 * The MASON model. A step of its schedule is a minute, and its getters are the model's properties.
 *
 * <p>Left alone, it asks its simulation's policy at each decision. To decide yourself, call {@link
 * #advanceToDecision} and {@link #apply} in turn; {@link #copy} lets you try a plan first. It runs
 * one day or, under {@link Settings#carryOver}, on to the last test day.
 */
public final class BikeSim extends SimState {
  private static final long serialVersionUID = 1;

  private @Nullable Simulation simulation;
  private @Nullable Day firstDay;
  private @Nullable ModelRun run;
  private boolean printsResult;

  /** A schedule that takes up the time of another, but none of its agents. */
  private static final class ContinuedSchedule extends Schedule {
    private static final long serialVersionUID = 1;

    ContinuedSchedule(Schedule original) {
      time = original.getTime();
      steps = original.getSteps();
    }
  }

  /** Makes a model of the built-in city's first test day, under DrROBUST and the default fleet. */
  public BikeSim(long seed) {
    super(seed);
  }

  /** Makes a model that begins with this day. Its seed is that of the simulation's settings. */
  public BikeSim(Simulation simulation, Day day) {
    super(simulation.settings().seed());
    this.simulation = simulation;
    this.firstDay = day;
  }

  private BikeSim(BikeSim original) {
    super(original.seed(), new ContinuedSchedule(original.schedule));
    random = (MersenneTwisterFast) original.random.clone();
    simulation = original.simulation;
    firstDay = original.firstDay;
    run = new ModelRun(original.run(), this);
  }

  /** Runs MASON's {@code doLoop} on the built-in city; {@code -help} lists its flags. */
  public static void main(String[] args) {
    doLoop(
        new MakesSimState() {
          @Override
          public SimState newInstance(long seed, String[] flags) {
            BikeSim model = new BikeSim(seed);
            model.printsResult = true;
            return model;
          }

          @Override
          public Class<?> simulationClass() {
            return BikeSim.class;
          }
        },
        args);
  }

  /** Opens the first day. Under carry-over, the test days before it are simulated first. */
  @Override
  public void start() {
    if (simulation != null && firstDay != null) {
      startWith(simulation.opener(firstDay));
    } else {
      Scenario city = Scenarios.builtIn();
      Settings settings = Settings.defaults().withSeed(seed());
      startWith(
          Simulation.of(city, Catalogue.builtIn().policy("drrobust"), settings)
              .opener(city.testDays().get(0)));
    }
  }

  void startWith(Function<SimState, ModelRun> opener) {
    super.start();
    run = opener.apply(this);
  }

  @Override
  public void finish() {
    super.finish();
    if (printsResult && run != null) {
      System.out.printf(
          Locale.ROOT,
          "%s %s under %s: %d customers, %d lost pickups, %d lost returns, %.1f truck km%n",
          getDate(),
          getClock(),
          getPolicy(),
          getCustomers(),
          getLostPickups(),
          getLostReturns(),
          getTruckKm());
    }
  }

  private ModelRun run() {
    if (run == null) {
      throw new IllegalStateException("The model has not been started; call start() first.");
    }
    return run;
  }

  /** Returns the day under way. */
  public RunningDay today() {
    return run().today();
  }

  /**
   * Tells this listener, in place of any other, of each event from now on. A copy has none, and a
   * MASON checkpoint keeps only one that is serializable.
   */
  public void listen(Consumer<Event> listener) {
    run().listen(listener);
  }

  /**
   * Runs on to the next decision and stops there, in the middle of its minute. Unless {@link
   * #apply} is called before the model goes on, the policy decides.
   *
   * @return what a policy would see, or nothing if the last day has closed
   */
  public Optional<Snapshot> advanceToDecision() {
    return run().advanceToDecision();
  }

  /** Settles the decision at which the model has stopped. An illegal plan changes nothing. */
  public void apply(Plan plan) {
    run().apply(plan, 0);
  }

  /**
   * Returns a model that goes on as this one would, without affecting it. Call it between steps.
   * Agents that you added to the schedule are not copied.
   */
  public BikeSim copy() {
    return new BikeSim(this);
  }

  public List<StationAgent> stations() {
    return List.copyOf(run().world().docks());
  }

  public List<TruckAgent> trucks() {
    return List.copyOf(run().world().vehicles());
  }

  /** Returns those who have come and not yet left. */
  public List<CustomerAgent> customers() {
    return List.copyOf(run().world().customersPresent());
  }

  /** Inspectors read every property, even before the start. */
  private <T> T property(Function<ModelRun, T> read, T beforeStart) {
    return run == null ? beforeStart : read.apply(run);
  }

  private <T> T figure(Function<DayResult, T> read, T beforeStart) {
    return property(started -> read.apply(started.today().result()), beforeStart);
  }

  public String getPolicy() {
    return property(started -> started.simulation().policyName(), "");
  }

  /** Returns the date on which today's window opened. */
  public String getDate() {
    return figure(day -> day.date().toString(), "");
  }

  /** Returns the time of day, as {@code HH:mm}. */
  public String getClock() {
    return property(
        started -> started.world().rules().window().clock(started.world().minute()), "");
  }

  /** Returns how many have come today. */
  public int getCustomers() {
    return figure(DayResult::customers, 0);
  }

  public int getLostPickups() {
    return figure(DayResult::lostPickups, 0);
  }

  public int getLostReturns() {
    return figure(DayResult::lostReturns, 0);
  }

  public double getTruckKm() {
    return figure(DayResult::truckKm, 0.0);
  }

  public int getEmptyStations() {
    return figure(DayResult::closingEmptyStations, 0);
  }

  public int getFullStations() {
    return figure(DayResult::closingFullStations, 0);
  }

  public int getBikesOnTrucks() {
    return figure(DayResult::closingBikesOnTrucks, 0);
  }

  /** Returns the bikes in the depot's store, and any for which closures left no dock. */
  public int getSpareBikes() {
    return property(started -> started.world().spareBikes(), 0);
  }
}
