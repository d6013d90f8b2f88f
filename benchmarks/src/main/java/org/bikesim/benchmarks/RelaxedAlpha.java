package org.bikesim.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bikesim.agents.Decision;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.optimizer.internal.satisficing.Score;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/**
 * How far the relaxed α of Observation 1 overrates drrobust's plans on the test days. An argument
 * names a scenario folder; the default is the built-in city.
 */
public final class RelaxedAlpha {
  private static final double TOLERANCE = 1e-6;

  private RelaxedAlpha() {}

  public static void main(String[] args) {
    Scenario scenario = args.length > 0 ? Scenarios.load(Path.of(args[0])) : Scenarios.builtIn();
    Settings settings = Settings.defaults();
    Training training = Training.of(scenario, settings.fleet());
    Simulation simulation =
        Simulation.of(scenario, Catalogue.builtIn().policy("drrobust"), settings);
    List<Double> excesses = new ArrayList<>();
    long curves = 0;
    long dented = 0;
    for (Day day : scenario.testDays()) {
      for (Decision decision : simulation.run(day).decisions()) {
        Snapshot snapshot = decision.snapshot();
        int until = snapshot.minute() + settings.fleet().tickMinutes();
        List<DemandCdf> demand = DrRobust.learn(training.pickups(snapshot.minute(), until));
        Score score = Score.of(snapshot, demand, decision.plan().routes());
        excesses.add(score.relaxedLogLikelihood() - score.logLikelihood());
        curves += demand.size();
        dented += demand.stream().filter(RelaxedAlpha::isBelowItsEnvelope).count();
      }
    }
    var excess = excesses.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "Log CDFs that are not concave: %.1f%%%n"
            + "Plans overrated: %d of %d%n"
            + "Relaxed less true log-likelihood: mean %.3f, greatest %.3f%n",
        100.0 * dented / curves,
        excesses.stream().filter(value -> value > TOLERANCE).count(),
        excesses.size(),
        excess.getAverage(),
        excess.getMax());
  }

  private static boolean isBelowItsEnvelope(DemandCdf cdf) {
    return IntStream.range(0, cdf.demand(cdf.levels() - 1))
        .anyMatch(
            bikes ->
                cdf.logLikelihood(bikes, Alpha.RELAXED)
                    > cdf.logLikelihood(bikes, Alpha.BINARY) + TOLERANCE);
  }
}
