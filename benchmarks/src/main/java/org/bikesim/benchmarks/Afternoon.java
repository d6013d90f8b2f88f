package org.bikesim.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.NamedPolicy;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/**
 * What a policy's morning does to the rest of the day. It learns from mornings alone and works
 * until noon, and no truck moves after that. The argument names a scenario imported with {@code
 * --window 06:00-22:00}.
 */
public final class Afternoon {
  private static final int NOON = Window.MORNING.minutes();

  private Afternoon() {}

  public static void main(String[] args) {
    Scenario whole = Scenarios.load(Path.of(args[0]));
    double[] without = losses(whole, Catalogue.builtIn().policy("static"), false)[1];
    for (boolean laterTrips : List.of(false, true)) {
      double[][] lost = losses(whole, Catalogue.builtIn().policy("lookahead"), laterTrips);
      Estimate more = Estimate.ofMean(MathArrays.ebeSubtract(lost[1], without));
      System.out.printf(
          Locale.ROOT,
          "lookahead %s later trips: %.1f lost a morning; after noon %+.1f (%+.1f to %+.1f) against static%n",
          laterTrips ? "with" : "without",
          Estimate.ofMean(lost[0]).value(),
          more.value(),
          more.low(),
          more.high());
    }
  }

  /** Returns the losses before and after noon, each by test day. */
  public static double[][] losses(Scenario whole, PolicyProvider provider, boolean laterTrips) {
    List<Day> mornings =
        whole.trainingDays().stream().map(day -> morning(day, laterTrips)).toList();
    Scenario morning =
        Scenario.of(
            "mornings",
            whole.network(),
            Window.MORNING,
            mornings,
            List.of(morning(whole.testDays().get(0), false)));
    Policy learnt =
        provider.learn(Training.of(morning, Fleet.defaults()), PolicyOptions.defaults());
    Simulation simulation =
        Simulation.of(
            whole,
            new NamedPolicy(
                "until noon", "", Set.of(), (training, options) -> new UntilNoon(learnt)),
            Settings.defaults());
    List<DayResult> days = whole.testDays().parallelStream().map(simulation::run).toList();
    ToDoubleFunction<DayResult> early =
        day ->
            IntStream.range(0, NOON / Fleet.defaults().tickMinutes())
                .map(tick -> day.lossesInTick(tick).total())
                .sum();
    return new double[][] {
      days.stream().mapToDouble(early).toArray(),
      days.stream().mapToDouble(day -> day.lostTotal() - early.applyAsDouble(day)).toArray()
    };
  }

  private static Day morning(Day whole, boolean laterTrips) {
    Day morning =
        Day.of(
            whole.date(),
            whole.trips().stream().filter(trip -> trip.startMinute() < NOON).toList());
    return laterTrips
        ? morning.withLaterTrips(
            whole.trips().stream()
                .filter(trip -> trip.startMinute() >= NOON && trip.startMinute() < 2 * NOON)
                .toList())
        : morning;
  }

  private record UntilNoon(Policy policy) implements Policy {
    @Override
    public Policy forNewDay() {
      return new UntilNoon(policy.forNewDay());
    }

    @Override
    public Plan plan(Snapshot snapshot) {
      return snapshot.minute() < NOON ? policy.plan(snapshot) : Plan.idle(snapshot);
    }
  }
}
