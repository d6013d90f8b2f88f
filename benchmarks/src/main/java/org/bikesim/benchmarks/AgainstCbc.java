package org.bikesim.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.benchmarks.internal.RealData;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.internal.BuiltInSolvers;
import org.bikesim.optimizer.internal.paper.PaperExport;
import org.bikesim.optimizer.internal.paper.PaperPlanner;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.optimizer.internal.problem.ProblemFile;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.optimizer.solver.Solver;

/**
 * Solves problems with binary α in each of bikesim's ways, and their exports with CBC, under one
 * time limit. Arguments: the limit in seconds (default 10), then problem files (default: all the
 * shared ones). CBC is told the slack, which bikesim has to find.
 */
public final class AgainstCbc {
  private static final String ROW = "%-18s %-22s %9s %10s %10s  %s%n";

  /** CBC looks at its clock rarely while it solves a large LP. */
  private static final int CBC_GRACE_SECONDS = 60;

  private final String name;
  private final Snapshot snapshot;
  private final List<DemandCdf> demand;
  private final int limitSeconds;
  private int leastSlack = Integer.MAX_VALUE;

  private AgainstCbc(Path file, int limitSeconds) {
    Problem problem = ProblemFile.read(file);
    name = String.valueOf(file.getFileName());
    snapshot = problem.snapshot();
    demand = DrRobust.learn(problem.demand());
    this.limitSeconds = limitSeconds;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    int limit = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    List<Path> files = args.length > 1 ? Stream.of(args).skip(1).map(Path::of).toList() : shared();
    List<AgainstCbc> problems = files.stream().map(file -> new AgainstCbc(file, limit)).toList();
    // Warms the JVM up.
    problems.forEach(problem -> problem.overRoutes(PolicyOptions.defaults()).plan());
    System.out.printf(ROW, "Problem", "Method", "Seconds", "Value", "Bound", "Outcome");
    for (AgainstCbc problem : problems) {
      problem.solveEveryWay();
      problem.solveWithCbc();
    }
  }

  private static List<Path> shared() throws IOException {
    Path folder = RealData.folder("epochs");
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.endsWith("expected.json")).sorted().toList();
    }
  }

  private DrRobust overRoutes(PolicyOptions options) {
    return DrRobust.of(snapshot, demand, Alpha.BINARY, options);
  }

  private void solveEveryWay() {
    PolicyOptions limited =
        PolicyOptions.defaults().withTimeLimit(Duration.ofSeconds(limitSeconds));
    for (Solver solver : BuiltInSolvers.all()) {
      PolicyOptions options = limited.withSolver(solver);
      measure("routes, " + solver.name(), () -> overRoutes(options).plan());
      if (PaperPlanner.fits(snapshot)) {
        measure(
            "paper, " + solver.name(),
            () -> PaperPlanner.plan(snapshot, demand, Alpha.BINARY, options));
      }
    }
    measure("routes, --prove", () -> overRoutes(limited).prove());
  }

  private void measure(String method, Supplier<Plan> planner) {
    long started = System.nanoTime();
    Plan plan = planner.get();
    String seconds = secondsSince(started);
    List<String> violations = PlanValidator.violations(snapshot, plan);
    if (!violations.isEmpty()) {
      throw new IllegalStateException(name + ", " + method + ": " + violations);
    }
    PlanReport report = plan.report().orElseThrow();
    leastSlack = Math.min(leastSlack, report.shortfall());
    String outcome = report.provenOptimal() ? "optimal" : "feasible";
    System.out.printf(
        ROW,
        name,
        method,
        seconds,
        number(report.objective()),
        number(report.bound().orElseThrow()),
        report.solverFailures().isEmpty() ? outcome : report.solverFailures().get(0));
  }

  private void solveWithCbc() throws IOException, InterruptedException {
    Path model = Files.createTempFile("bikesim", ".lp");
    Path log = Files.createTempFile("bikesim", ".log");
    try {
      try (Writer out = Files.newBufferedWriter(model)) {
        PaperExport.write(snapshot, demand, Alpha.BINARY, leastSlack, false, out);
      }
      long started = System.nanoTime();
      Process cbc =
          new ProcessBuilder(
                  "cbc", model.toString(), "timeMode", "elapsed", "sec", "" + limitSeconds, "solve")
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      boolean ended = cbc.waitFor((long) limitSeconds + CBC_GRACE_SECONDS, TimeUnit.SECONDS);
      cbc.destroyForcibly().waitFor();
      printCbc(secondsSince(started), Files.readString(log), ended);
    } finally {
      Files.delete(model);
      Files.delete(log);
    }
  }

  private void printCbc(String seconds, String log, boolean ended) {
    String outcome = ended ? after("Result -", log) : "killed, having ignored its limit";
    String value = after("Objective value:", log);
    String bound = outcome.startsWith("Optimal") ? value : after("Upper bound:", log);
    System.out.printf(ROW, name, "export, CBC", seconds, number(value), number(bound), outcome);
  }

  private static String after(String label, String log) {
    Matcher line = Pattern.compile("(?m)^" + label + "\\s*(.*)$").matcher(log);
    return line.find() ? line.group(1) : "none";
  }

  private static String number(String text) {
    return text.equals("none") ? text : number(Double.parseDouble(text));
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  private static String secondsSince(long startedNanos) {
    return String.format(Locale.ROOT, "%.3f", (System.nanoTime() - startedNanos) / 1e9);
  }
}
