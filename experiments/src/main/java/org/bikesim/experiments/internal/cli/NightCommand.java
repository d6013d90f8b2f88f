package org.bikesim.experiments.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.internal.night.NightProblem;
import org.bikesim.optimizer.internal.night.NightSolution;
import org.bikesim.optimizer.internal.night.RuinAndRecreate;
import org.bikesim.scenarios.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "night",
    description = "Find the shortest overnight routes that serve every station in full.",
    footer = {
      "  bikesim night examples/night.json",
      "  bikesim night city.json --time-limit 60 --json"
    })
final class NightCommand extends Subcommand {
  private static final int MAX_SECONDS = 86_400;

  @Parameters(
      paramLabel = "PROBLEM.json",
      description =
          "A truck's capacity, each place's surplus of bikes, and the metres between them.")
  private Path file = Path.of("");

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 1,
      description = "The longest that the search may take (default: 10). More time, more search.")
  private double seconds = 10;

  @Override
  void run() {
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new BadInputException(
          "--time-limit is %s; give seconds above 0 and up to %d.".formatted(seconds, MAX_SECONDS));
    }
    Duration limit = Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    NightSolution solution = RuinAndRecreate.solve(NightProblem.read(file), limit, seed());
    if (solution.hurried()) {
      warn("the clock cut the search short, so this seed may give other routes next time.");
    }
    if (json()) {
      printJson(solution);
      return;
    }
    out()
        .printf(
            "%s m in %s.%n",
            Words.whole((double) solution.metres()),
            Words.count(solution.routes().size(), "route"));
    for (NightSolution.Round route : solution.routes()) {
      out()
          .printf(
              "Leave with %s: %s%n",
              Words.count(route.startLoad(), "bike"),
              route.stops().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
  }
}
