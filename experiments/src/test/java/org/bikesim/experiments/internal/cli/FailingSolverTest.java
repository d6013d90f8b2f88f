package org.bikesim.experiments.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.bikesim.optimizer.solver.Budget;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.Solution;
import org.bikesim.optimizer.solver.Solution.Status;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a solver does, the trucks work and the user is told. */
class FailingSolverTest {
  @TempDir Path folder;

  /** A solver that goes by the name "faulty". */
  public abstract static class Faulty implements Solver {
    @Override
    public String name() {
      return "faulty";
    }
  }

  /** Has no licence. */
  public static final class Thrower extends Faulty {
    @Override
    public Solution solve(LinearModel model, Budget budget) {
      throw new IllegalStateException("no licence");
    }
  }

  /** Calls every model infeasible. */
  public static final class Denier extends Faulty {
    @Override
    public Solution solve(LinearModel model, Budget budget) {
      return new Solution(Status.INFEASIBLE, List.of(), Double.NEGATIVE_INFINITY);
    }
  }

  /** Calls it optimal to do nothing. */
  public static final class Idler extends Faulty {
    @Override
    public Solution solve(LinearModel model, Budget budget) {
      return new Solution(Status.OPTIMAL, Collections.nCopies(model.variables().size(), 0.0), 0);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Thrower.class, Denier.class, Idler.class})
  void itsFailuresAreCountedAndTheFleetStillSavesCustomers(Class<?> solver) throws IOException {
    Path town = folder.resolve("town");
    Scenarios.save(Scenarios.generate(12, 300, 4, Window.parse("07:00-09:00"), 1), town);
    Cli cli =
        Cli.run(
            "compare",
            "--scenario=" + town,
            "--policies=static,drrobust",
            "--plugins=" + jarOf(solver),
            "--solver=faulty",
            "--json");
    JsonNode policies = cli.json().get("policies");
    assertThat(policies.at("/1/lostPickups/mean").asDouble())
        .isLessThan(policies.at("/0/lostPickups/mean").asDouble());
    assertThat(policies.at("/1/solverFailures").asInt()).isPositive();
    assertThat(cli.err()).containsPattern("drrobust had \\d+ solver failures.*Solver faulty");
  }

  private Path jarOf(Class<?> solver) throws IOException {
    Path jar = folder.resolve("solver.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Solver.class.getName()));
      out.write(solver.getName().getBytes(UTF_8));
    }
    return jar;
  }
}
