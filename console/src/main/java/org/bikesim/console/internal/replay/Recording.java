package org.bikesim.console.internal.replay;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.BikeSim;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Checkpoint;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.AgentDay;
import org.bikesim.sim.internal.ModelRun;
import org.bikesim.sim.internal.Planner;
import org.jspecify.annotations.Nullable;

/**
 * A day under a policy and the same day without trucks, filmed side by side. The models run on the
 * thread that calls {@link #record}, so learning and solving never hold up a window.
 */
public final class Recording {
  private final Setup setup;
  private final Supplier<BikeSim> start;
  private final Film withoutTrucks;
  private final Network network;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable Film film;
  private volatile int lastMinute;
  private volatile boolean abandoned;

  private Recording(Setup setup, Supplier<BikeSim> start) {
    this.setup = setup;
    this.start = start;
    this.withoutTrucks = new Film(open(setup, Catalogue.builtIn().policy("static")));
    this.network =
        setup.scenario().network().withCapacities(setup.day().docks(setup.scenario().network()));
  }

  public static Recording of(Setup setup) {
    return new Recording(setup, () -> open(setup, setup.policy()));
  }

  /** Returns a recording that repeats a resumed day's decisions, and then carries on. */
  public static Recording resuming(RunningDay resumed, Catalogue catalogue) {
    Simulation simulation = resumed.simulation();
    PolicyProvider policy = catalogue.policy(simulation.policyName());
    List<Planner.Recorded> decisions =
        resumed.result().decisions().stream().map(Planner.Recorded::of).toList();
    BikeSim model = ((BikeSim) ((AgentDay) resumed).run().model()).copy();
    ModelRun again = ((AgentDay) model.today()).run();
    again.rewind();
    again.repeat(decisions);
    return new Recording(
        new Setup(simulation.scenario(), resumed.day(), policy, simulation.settings()),
        () -> model);
  }

  private static BikeSim open(Setup setup, PolicyProvider policy) {
    BikeSim model =
        new BikeSim(Simulation.of(setup.scenario(), policy, setup.settings()), setup.day());
    model.start();
    return model;
  }

  /** Lets the policy learn and runs up to a minute, telling of each step. Call it once. */
  public void record(int untilMinute, Runnable progressed) {
    try {
      Film learnt = new Film(start.get());
      film = learnt;
      progressed.run();
      while (!abandoned && lastMinute < untilMinute) {
        withoutTrucks.addFrame();
        learnt.addFrame();
        lastMinute = learnt.lastMinute();
        progressed.run();
      }
    } finally {
      stopped.countDown();
    }
  }

  /** Waits for the thread that records, and refuses a day that did not reach its end. */
  public void awaitEnd() {
    try {
      stopped.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (lastMinute < window().minutes()) {
      throw new BadInputException(
          "The day stopped at " + window().clock(lastMinute) + ", so it cannot be saved whole.");
    }
  }

  /** Returns a checkpoint at a minute that has been recorded. */
  public Checkpoint checkpoint(int minute) {
    if (!hasLearnt()) {
      throw new BadInputException("There is nothing to save until the policy has learnt.");
    }
    return film().modelAt(minute).today().checkpoint();
  }

  /** Makes {@link #record} return after the minute under way. */
  void abandon() {
    abandoned = true;
  }

  public Setup setup() {
    return setup;
  }

  /** Returns the network with the day's docks. */
  public Network network() {
    return network;
  }

  public Window window() {
    return setup.scenario().window();
  }

  public boolean hasLearnt() {
    return film != null;
  }

  /** Returns the last minute for which both films have a frame. */
  public int lastMinute() {
    return lastMinute;
  }

  /** Returns the day under the policy. Until that has learnt, the other's opening stands in. */
  public Film film() {
    return Optional.ofNullable(film).orElse(withoutTrucks);
  }

  public Film withoutTrucks() {
    return withoutTrucks;
  }
}
