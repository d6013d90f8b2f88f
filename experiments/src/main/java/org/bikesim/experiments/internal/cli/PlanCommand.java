package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bikesim.agents.internal.FaultBarrier;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.experiments.internal.options.PluginOptions;
import org.bikesim.experiments.internal.options.SettingsOptions;
import org.bikesim.experiments.internal.plan.Answer;
import org.bikesim.experiments.internal.plan.AnswerJson;
import org.bikesim.experiments.internal.plan.ArrivalJobs;
import org.bikesim.experiments.internal.plan.Directions;
import org.bikesim.experiments.internal.plan.LiveOptions;
import org.bikesim.experiments.internal.plan.Question;
import org.bikesim.experiments.internal.plan.RouteExport;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.BuiltInPolicies;
import org.bikesim.optimizer.internal.paper.PaperExport;
import org.bikesim.optimizer.internal.paper.PaperPlanner;
import org.bikesim.optimizer.internal.problem.ProblemFile;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Cautions;
import org.bikesim.sim.internal.settings.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    description = "Plan the trucks' next stops, for a problem file or for a system as it stands.",
    footer = {
      "  bikesim plan problem.json --json",
      "  bikesim plan problem.json --policy drrobust-exact --prove --time-limit 10",
      "  bikesim plan problem.json --formulation paper --export table1.lp",
      "  bikesim plan --scenario mycity --status station_status.json --at 08:00 \\",
      "      --truck 22:5 --truck 38 --policy lookahead"
    })
final class PlanCommand extends Subcommand {
  private static final Map<String, Alpha> ALPHAS =
      Map.of("drrobust", Alpha.RELAXED, "drrobust-exact", Alpha.BINARY);
  private static final Duration PROOF_LIMIT = Duration.ofSeconds(60);

  enum Formulation {
    ROUTES,
    PAPER
  }

  @Parameters(
      paramLabel = "PROBLEM.json",
      arity = "0..1",
      description = "Stations, trucks and past demand, as in docs/solvers.md.")
  private @Nullable Path problemFile;

  @Mixin LiveOptions live = new LiveOptions();
  @Mixin SettingsOptions search = new SettingsOptions(Setting.Group.SEARCH);
  @Mixin RouteExport routes = new RouteExport();
  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      order = 5,
      completionCandidates = PolicyNames.class,
      description = "${COMPLETION-CANDIDATES}, or a plugin's (default: drrobust).")
  private String policy = "drrobust";

  @Option(
      names = "--prove",
      order = 210,
      description = "Search until the plan is proven best, or for --time-limit (default: 60).")
  private boolean prove;

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      order = 211,
      description =
          "routes (default), or paper: Table 1, for small systems. paper implies --prove.")
  private Formulation formulation = Formulation.ROUTES;

  @Option(
      names = "--export",
      paramLabel = "FILE.lp",
      order = 212,
      description = "Also write Table 1 as an LP file, for CPLEX, Gurobi or CBC.")
  private @Nullable Path exportFile;

  @Override
  void run() throws IOException, InterruptedException {
    PolicyProvider provider = Flags.naming("--policy", () -> plugins.catalogue().policy(policy));
    if (provider.equals(BuiltInPolicies.OPERATOR)) {
      throw new BadInputException(
          "--policy operator replays the past, and plans nothing. Choose another, such as lookahead.");
    }
    Settings chosen = search.settings(seed(), plugins.catalogue());
    warn(Cautions.ofPolicies(List.of(provider), chosen));
    PolicyOptions options = chosen.policyOptions();
    Alpha alpha = ALPHAS.get(policy);
    checkFlags(alpha != null);
    routes.check();
    Question question = question();
    Answer answer =
        alpha == null
            ? askPolicy(question, provider, options)
            : askDrRobust(question, provider, alpha, options);
    if (onArrival(question) && answer.quality().isPresent()) {
      warn("--dispatch has no effect on " + policy + ", which plans a whole tick.");
    }
    warnOfSolverFailures(policy, answer.solverFailures());
    routes.write(answer);
    if (json()) {
      printJson(AnswerJson.of(answer));
    } else {
      Directions.of(answer).forEach(out()::println);
    }
  }

  private void checkFlags(boolean drRobust) throws IOException {
    if (!drRobust && (prove || exportFile != null || formulation == Formulation.PAPER)) {
      throw new BadInputException(
          "%s applies to --policy drrobust and drrobust-exact, not to %s."
              .formatted(
                  prove ? "--prove" : exportFile != null ? "--export" : "--formulation paper",
                  policy));
    }
    if (exportFile == null) {
      return;
    }
    AtomicOutput.checkFile(exportFile);
    Path input = problemFile != null ? problemFile : live.statusFile().orElse(null);
    if (input != null
        && Files.exists(input)
        && Files.exists(exportFile)
        && Files.isSameFile(input, exportFile)) {
      throw new BadInputException("--export would overwrite " + input + ". Name another file.");
    }
  }

  private Question question() throws IOException, InterruptedException {
    if (problemFile == null) {
      return live.question(given("--trucks"), err()::println);
    }
    for (OptionSpec option : CommandSpec.forAnnotatedObject(new LiveOptions()).options()) {
      if (given(option.longestName())) {
        throw new BadInputException(
            "%s cannot be given with the problem file %s, which describes the system and the trucks."
                .formatted(option.names()[0], problemFile));
      }
    }
    return Question.of(Objects.toString(problemFile.getFileName()), ProblemFile.read(problemFile));
  }

  private static boolean onArrival(Question question) {
    return question.snapshot().fleet().dispatch() == Dispatch.ARRIVAL;
  }

  private static Answer askPolicy(
      Question question, PolicyProvider provider, PolicyOptions options) {
    Policy learnt =
        FaultBarrier.policy(provider)
            .ask("while learning", () -> provider.learn(question.training().get(), options));
    if (onArrival(question) && learnt instanceof ArrivalPolicy) {
      return ArrivalJobs.of(question, provider, learnt);
    }
    return Answer.of(question, provider, () -> learnt.forNewDay().plan(question.snapshot()));
  }

  private Answer askDrRobust(
      Question question, PolicyProvider provider, Alpha alpha, PolicyOptions options) {
    boolean tooLarge = !PaperPlanner.fits(question.snapshot());
    if (exportFile != null) {
      PaperExport.checkSize(question.snapshot());
    } else if (formulation == Formulation.PAPER) {
      PaperPlanner.checkSize(question.snapshot());
    }
    if (formulation == Formulation.PAPER && tooLarge) {
      err().println("warning: Table 1 is too large to solve here; the plan comes from routes.");
    }
    boolean paper = formulation == Formulation.PAPER && !tooLarge;
    Answer answer = Answer.of(question, provider, () -> solve(question, alpha, paper, options));
    if (exportFile != null) {
      export(answer, alpha, exportFile);
    }
    return answer;
  }

  private Plan solve(Question question, Alpha alpha, boolean paper, PolicyOptions options) {
    PolicyOptions limited = options.withTimeLimit(options.timeLimit().orElse(PROOF_LIMIT));
    if (paper) {
      return PaperPlanner.plan(question.snapshot(), question.demand(), alpha, limited);
    }
    return prove
        ? DrRobust.of(question.snapshot(), question.demand(), alpha, limited).prove()
        : DrRobust.of(question.snapshot(), question.demand(), alpha, options).plan();
  }

  private void export(Answer answer, Alpha alpha, Path file) {
    Question question = answer.question();
    Answer.Quality quality = answer.quality().orElseThrow();
    int rho = quality.score().shortfall();
    boolean least = rho == 0 || quality.report().provenOptimal();
    AtomicOutput.file(
        file,
        out -> PaperExport.write(question.snapshot(), question.demand(), alpha, rho, least, out));
    err().println("Wrote Table 1 to " + file + ", with a slack of " + rho + " in row c5.");
    if (!least) {
      err().println("warning: that slack is feasible, but only --prove can show it to be least.");
    }
  }
}
