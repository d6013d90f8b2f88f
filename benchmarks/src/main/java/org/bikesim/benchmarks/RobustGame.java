package org.bikesim.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.baseline.RobustPolicy;
import org.bikesim.optimizer.internal.baseline.RobustPolicy.Game;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/**
 * How the robust policy's games end, over every tick of the test days. An argument names a scenario
 * folder; the default is the built-in city.
 */
public final class RobustGame {
  private RobustGame() {}

  public static void main(String[] args) {
    Scenario scenario = args.length > 0 ? Scenarios.load(Path.of(args[0])) : Scenarios.builtIn();
    PolicyProvider provider = Catalogue.builtIn().policy("robust");
    Settings settings = Settings.defaults();
    Simulation simulation = Simulation.of(scenario, provider, settings);
    RobustPolicy policy =
        (RobustPolicy)
            provider.learn(Training.of(scenario, settings.fleet()), PolicyOptions.defaults());
    List<Game> games =
        scenario.testDays().stream()
            .flatMap(day -> simulation.run(day).decisions().stream())
            .map(decision -> policy.play(decision.snapshot()))
            .toList();
    System.out.printf(Locale.ROOT, "%d games%n%-34s %7s %7s%n", games.size(), "", "mean", "max");
    print("Rounds", games, Game::rounds);
    print("Pickups lost in the worst case", games, Game::adversaryLoss);
    print("Gap between the two players", games, Game::gap);
    print("Share in which the two values meet", games, game -> game.gap() <= 0 ? 1 : 0);
  }

  private static void print(String name, List<Game> games, ToDoubleFunction<Game> figure) {
    var values = games.stream().mapToDouble(figure).summaryStatistics();
    System.out.printf(
        Locale.ROOT, "%-34s %7.2f %7.0f%n", name, values.getAverage(), values.getMax());
  }
}
