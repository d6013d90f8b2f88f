package org.bikesim.sim.internal.console.replay;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Checkpoint;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.AgentDay;
import org.jspecify.annotations.Nullable;

/**
 * A day under a policy and the same day without trucks, filmed side by side. The models run on the
 * thread that calls {@link #record}, so learning and solving never hold up a window.
 */
public final class Recording {
  private final Setup setup;
  private final Function<Consumer<Event>, AgentDay> start;
  private final Film withoutTrucks;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable Film film;
  private volatile int lastMinute;
  private volatile boolean abandoned;

  private Recording(Setup setup, Function<Consumer<Event>, AgentDay> start) {
    this.setup = setup;
    this.start = start;
    this.withoutTrucks = new Film(starter(setup, Catalogue.builtIn().policy("static")));
  }

  public static Recording of(Setup setup) {
    return new Recording(setup, starter(setup, setup.policy()));
  }

  /** Returns a recording that repeats a resumed day's decisions, and then carries on. */
  public static Recording resuming(RunningDay resumed, Catalogue catalogue) {
    Simulation simulation = resumed.simulation();
    PolicyProvider policy = catalogue.policy(simulation.policyName());
    List<Decision> decisions = resumed.result().decisions();
    return new Recording(
        new Setup(simulation.scenario(), resumed.day(), policy, simulation.settings()),
        listener -> ((AgentDay) resumed).again(decisions, listener));
  }

  private static Function<Consumer<Event>, AgentDay> starter(Setup setup, PolicyProvider policy) {
    return listener ->
        (AgentDay)
            Simulation.of(setup.scenario(), policy, setup.settings()).start(setup.day(), listener);
  }

  /** Lets the policy learn and runs up to a minute, telling of each step. Call it once. */
  public void record(int untilMinute, Runnable progressed) {
    try {
      Film learnt = new Film(start);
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

  /**
   * Returns a checkpoint at a minute that has been recorded. It may take as long as the day did.
   */
  public Checkpoint checkpoint(int minute) {
    if (!hasLearnt()) {
      throw new BadInputException("There is nothing to save until the policy has learnt.");
    }
    return film().checkpoint(minute);
  }

  /** Makes {@link #record} return after the minute under way. */
  void abandon() {
    abandoned = true;
  }

  public Setup setup() {
    return setup;
  }

  public Network network() {
    return setup.scenario().network();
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
