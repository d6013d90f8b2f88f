package org.bikesim.experiments.internal.options;

import static org.bikesim.experiments.internal.options.Flags.naming;

import java.time.Duration;
import java.util.function.Function;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How policies search. */
public final class SearchOptions {
  private static final double MAX_SECONDS = 1e7;

  @Option(
      names = "--km-price",
      paramLabel = "CUSTOMERS",
      order = 200,
      description = "Lost customers that lookahead accepts to save a kilometre (default: 0).")
  private double kmPrice = PolicyOptions.defaults().kmPrice();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = 201,
      description = "ojalgo (default), choco, or a plugin's.")
  private @Nullable String solver;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 202,
      description = "Cuts each decision short by the clock, so results may not repeat.")
  private @Nullable Double timeLimit;

  public PolicyOptions policyOptions(long seed, Function<String, Solver> solverByName) {
    PolicyOptions options =
        naming("--km-price", () -> PolicyOptions.defaults().withSeed(seed).withKmPrice(kmPrice));
    String name = solver;
    if (name != null) {
      options = options.withSolver(naming("--solver", () -> solverByName.apply(name)));
    }
    if (timeLimit == null) {
      return options;
    }
    if (!(timeLimit > 0 && timeLimit <= MAX_SECONDS)) {
      throw new BadInputException(
          "--time-limit is " + timeLimit + "; give seconds above 0 and up to 10000000.");
    }
    return options.withTimeLimit(Duration.ofNanos((long) Math.ceil(timeLimit * 1e9)));
  }
}
