package org.bikesim.experiments.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bikesim.experiments.internal.report.ComparisonFiles;
import org.bikesim.experiments.internal.serve.ClientPolicy;
import org.bikesim.experiments.internal.serve.LineProtocol;
import org.bikesim.experiments.internal.serve.ParentWatch;
import org.bikesim.experiments.internal.serve.Session;
import org.bikesim.experiments.internal.store.Manifest;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.ModelRun;
import org.bikesim.sim.internal.settings.Cautions;
import org.bikesim.sim.internal.settings.Compatibility;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "serve",
    description = "Let another program decide for the trucks, over JSON lines on stdin and stdout.",
    footer = {
      "  bikesim serve --scenario hubway --dispatch arrival",
      "",
      "Each line that it reads gets one in reply. docs/python.md specifies them:",
      "  {\"op\": \"reset\"}",
      "  {\"op\": \"ask\", \"policy\": \"lookahead\"}",
      "  {\"op\": \"act\", \"stops\": [{\"station\": 4, \"pickup\": 6}]}",
      "",
      "Here --policy has no default. It sets the world up as run would for that policy."
    })
final class ServeCommand extends ComparingCommand {
  @Mixin DayOptions played = new DayOptions();
  @Mixin DayFileOptions files = new DayFileOptions();

  @Override
  void run() throws IOException, InterruptedException {
    files.check(this);
    ParentWatch watch = new ParentWatch();
    try {
      LineProtocol.serve(
          session(), new BufferedReader(new InputStreamReader(System.in, UTF_8)), out());
    } finally {
      watch.cancel();
    }
  }

  private Session session() {
    Scenario scenario = city.scenario();
    RunningDay first =
        files.resume(scenario, plugins.catalogue(), event -> {}).orElseGet(() -> start(scenario));
    files.checkTime(first);
    Simulation simulation = first.simulation();
    Cautions cautions = judge(scenario, List.of(new ClientPolicy()), simulation.settings());
    return new Session(first, files.resumes(), cautions, new Host(simulation, threads.threads()));
  }

  private RunningDay start(Scenario scenario) {
    if (files.savesCheckpoint() && !given("--policy")) {
      throw new BadInputException("--checkpoint needs the --policy that is to carry on from it.");
    }
    Settings chosen = settings.settings(seed(), plugins.catalogue());
    PolicyProvider policy =
        given("--policy") ? played.policy(plugins.catalogue()) : new ClientPolicy();
    Day day = played.day(scenario);
    return Simulation.of(scenario, policy, chosen).start(day, event -> {});
  }

  private final class Host implements Session.Host {
    private final Simulation simulation;
    private final int threadCount;

    Host(Simulation simulation, int threadCount) {
      this.simulation = simulation;
      this.threadCount = threadCount;
    }

    @Override
    public Catalogue catalogue() {
      return plugins.catalogue();
    }

    @Override
    public Session.Judge judge(String clientName, List<String> policies, @Nullable Path out) {
      if (out != null) {
        AtomicOutput.checkFolder(out);
      }
      List<PolicyProvider> others = providers(policies);
      for (PolicyProvider other : others) {
        if (other.name().equals(clientName)) {
          throw new BadInputException(clientName + " is among the policies. Give another name.");
        }
        Compatibility.check(simulation.scenario(), other, simulation.settings());
      }
      return client -> compareWith(client, others, out);
    }

    private Comparison compareWith(
        PolicyResults client, List<PolicyProvider> others, @Nullable Path out)
        throws IOException, InterruptedException {
      Scenario scenario = simulation.scenario();
      List<PolicyProvider> all = new ArrayList<>(others);
      all.add(new ClientPolicy());
      Cautions cautions = Cautions.of(scenario, all, simulation.settings());
      Comparison repeatable =
          new Comparison.Runs(scenario, simulation.settings(), threadCount, out != null, () -> {})
              .compare(others, cautions);
      Comparison comparison = repeatable.with(client);
      if (out != null) {
        Manifest manifest = manifest(repeatable, city.folder(), out);
        AtomicOutput.folder(out, staging -> ComparisonFiles.write(comparison, manifest, staging));
      }
      return comparison;
    }

    @Override
    public Optional<Consumer<ModelRun>> dayWriter() {
      return files.writesAny() ? Optional.of(this::write) : Optional.empty();
    }

    /** The client's action has taken effect by now, so it must not get an error for it. */
    private void write(ModelRun run) {
      try {
        run.listen(files.newListener());
        files.finish(run.today(), err());
        files.writeEvents(simulation.scenario());
      } catch (BadInputException | UncheckedIOException fault) {
        warn("the day's files were not written: " + fault.getMessage());
      }
    }
  }
}
