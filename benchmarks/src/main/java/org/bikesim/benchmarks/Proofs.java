package org.bikesim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bikesim.agents.Decision;
import org.bikesim.benchmarks.internal.RealData;
import org.bikesim.experiments.internal.Json;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.optimizer.internal.problem.ProblemFile;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/**
 * How far drrobust-exact's proof gets in 10 seconds: on the shared Hubway problems or, given a
 * scenario folder, on every tick of four of its test days.
 */
public final class Proofs {
  private static final Duration LIMIT = Duration.ofSeconds(10);
  private static final double CLOSED_GAP = 0.01;
  private static final int DAYS = 4;

  private record Outcome(PlanReport report, double seconds) {
    double gap() {
      return report.bound().orElseThrow() - report.objective();
    }
  }

  private Proofs() {}

  public static void main(String[] args) throws IOException {
    List<Outcome> outcomes = args.length == 0 ? shared() : ticks(Scenarios.load(Path.of(args[0])));
    System.out.printf(
        Locale.ROOT,
        "%d problems: %d proven, %d within %s; widest gap %.3f; longest run %.2f s%n",
        outcomes.size(),
        outcomes.stream().filter(outcome -> outcome.report().provenOptimal()).count(),
        outcomes.stream().filter(outcome -> outcome.gap() <= CLOSED_GAP).count(),
        CLOSED_GAP,
        outcomes.stream().mapToDouble(Outcome::gap).max().orElseThrow(),
        outcomes.stream().mapToDouble(Outcome::seconds).max().orElseThrow());
  }

  private static List<Outcome> shared() throws IOException {
    Path folder = RealData.folder("epochs");
    JsonNode known = Json.MAPPER.readTree(folder.resolve("expected.json").toFile());
    List<Outcome> outcomes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> entry : known.properties()) {
      if (entry.getKey().startsWith("hubway-")) {
        Outcome outcome = prove(entry.getKey(), ProblemFile.read(folder.resolve(entry.getKey())));
        double best = entry.getValue().get("logLikelihood").asDouble();
        System.out.printf(
            Locale.ROOT, "  %+.4f on the best known%n", outcome.report().objective() - best);
        outcomes.add(outcome);
      }
    }
    return outcomes;
  }

  private static List<Outcome> ticks(Scenario scenario) {
    Settings settings = Settings.defaults();
    Training training = Training.of(scenario, settings.fleet());
    Simulation simulation =
        Simulation.of(scenario, Catalogue.builtIn().policy("drrobust"), settings);
    List<Outcome> outcomes = new ArrayList<>();
    List<Day> days = scenario.testDays();
    for (int nth = 1; nth <= DAYS; nth++) {
      Day day = days.get((days.size() - 1) * nth / DAYS);
      for (Decision decision : simulation.run(day).decisions()) {
        Snapshot snapshot = decision.snapshot();
        int from = snapshot.minute();
        int[][] demand = training.pickups(from, from + settings.fleet().tickMinutes());
        String name = day.date() + " " + scenario.window().clock(from);
        outcomes.add(prove(name, new Problem(snapshot, demand)));
        System.out.println();
      }
    }
    return outcomes;
  }

  private static Outcome prove(String name, Problem problem) {
    PolicyOptions options = PolicyOptions.defaults().withTimeLimit(LIMIT);
    long started = System.nanoTime();
    DrRobust planner =
        DrRobust.of(problem.snapshot(), DrRobust.learn(problem.demand()), Alpha.BINARY, options);
    PlanReport report = planner.prove().report().orElseThrow();
    Outcome outcome = new Outcome(report, (System.nanoTime() - started) / 1e9);
    System.out.printf(
        Locale.ROOT,
        "%-18s %9.4f  gap %.4f  %5.2f s",
        name,
        report.objective(),
        outcome.gap(),
        outcome.seconds());
    return outcome;
  }
}
