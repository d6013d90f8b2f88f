package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.bikesim.experiments.internal.advice.Advice;
import org.bikesim.experiments.internal.advice.AdviceRequest;
import org.bikesim.experiments.internal.advice.Adviser;
import org.bikesim.experiments.internal.advice.PriceList;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.experiments.internal.options.ServiceOptions;
import org.bikesim.experiments.internal.report.Page;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.report.advice.AdviceFiles;
import org.bikesim.experiments.internal.report.advice.AdviceTables;
import org.bikesim.experiments.internal.report.advice.AdviceVerdict;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.NamedPolicy;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.importing.CurrentStock;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.sim.Engine;
import org.bikesim.sim.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "advise",
    description = {
      "Rank what to change first: opening stock, bikes, docks, valets, trucks and shifts.",
      "With --ebikes, also swap vans and the stations that charge.",
      "Here --trucks is the most that may work by day (default: any number), and --shifts fixes their hours."
    },
    footer = {
      "  bikesim advise --out out/advice",
      "  bikesim advise --scenario hubway --move-docks 50 --prices prices.json --out out/hubway",
      "  bikesim advise --scenario mycity --depot 42.36,-71.06 --night-trucks 2 \\",
      "      --evening station_status.json --out out/tonight"
    })
final class AdviseCommand extends ComparingCommand {
  private static final int MOST = 1_000_000;
  private static final int MOST_TRUCKS = 200;
  private static final int DAY = 24 * 60;
  private static final int NIGHT_MINUTES = 6 * 60;

  @Mixin private ServiceOptions service = new ServiceOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 2,
      description =
          "A new folder for the report, its tables, drivers' sheets and advised scenarios.")
  private @Nullable Path out;

  @Option(
      names = "--prices",
      paramLabel = "FILE",
      order = 3,
      description = "Your prices, as in examples/prices.json (default: those examples).")
  private @Nullable Path prices;

  @Option(
      names = "--move-docks",
      paramLabel = "N",
      order = 4,
      description = "Docks to move between stations (default: as many as pay).")
  private @Nullable Integer moveDocks;

  @Option(
      names = "--add-docks",
      paramLabel = "N",
      order = 5,
      description = "New docks to place (default: as many as pay).")
  private @Nullable Integer addDocks;

  @Option(
      names = "--dock-limits",
      paramLabel = "FILE",
      order = 6,
      description = "A CSV of station,min,max; * is every other station (default: 7 to 60 docks).")
  private @Nullable Path dockLimits;

  @Option(
      names = "--night-shift",
      paramLabel = "HH:MM-HH:MM",
      order = 7,
      description = "When night trucks work (default: the six hours before the window opens).")
  private @Nullable String nightShift;

  @Option(
      names = "--night-trucks",
      paramLabel = "N",
      order = 8,
      description = "The most trucks at night (default: as many as reach the advised stock).")
  private @Nullable Integer nightTrucks;

  @Option(
      names = "--evening",
      paramLabel = "FILE",
      order = 9,
      description = "A GBFS station_status file, for sheets that start from tonight's real stock.")
  private @Nullable Path evening;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      order = 10,
      completionCandidates = PolicyNames.class,
      description = "What guides daytime trucks (default: greedy, which is quick).")
  private String policy = "greedy";

  @Override
  void run() throws IOException, InterruptedException {
    if (out != null) {
      AtomicOutput.checkFolder(out);
    }
    Adviser adviser = new Adviser(request());
    Advice advice;
    try (Progress progress = new Progress(err(), "Levers", adviser.steps())) {
      advice = adviser.advise(progress::step);
    }
    advice.warnings().forEach(this::warn);
    AdviceTables tables = new AdviceTables(advice);
    if (out != null) {
      AtomicOutput.folder(out, staging -> new AdviceFiles(advice).writeIn(staging));
      err().println("Wrote " + out.resolve(Page.FILE) + ", with its tables, sheets and scenarios.");
    }
    if (json()) {
      printJson(new AdviceFiles(advice).json());
      return;
    }
    Scenario scenario = advice.request().scenario();
    out().println(Words.name(scenario) + ": " + Words.size(scenario));
    out().println();
    out().println(tables.ranking().text());
    tables.service().tables().forEach(table -> out().println(table.text()));
    out().println(new AdviceVerdict(advice).verdict().text());
  }

  private AdviceRequest request() {
    PriceList priceList = prices == null ? PriceList.EXAMPLES : PriceList.read(prices);
    Settings chosen = chosenSettings();
    PolicyProvider provider = Flags.naming("--policy", () -> providers(List.of(policy)).get(0));
    if (!NamedPolicy.uses(provider, NamedPolicy.Use.TRUCKS)) {
      throw new BadInputException(
          "--policy " + policy + " plans no trucks. For advice without them, give --trucks 0.");
    }
    Scenario scenario = city.scenario();
    judge(scenario, List.of(provider), chosen);
    Optional<CurrentStock> stock =
        Optional.ofNullable(evening).map(file -> CurrentStock.read(file, scenario.network()));
    stock.ifPresent(read -> read.warnings().forEach(this::warn));
    return new AdviceRequest(
        scenario,
        anyNumberOfTrucks(chosen),
        provider,
        given("--shifts"),
        priceList,
        count("--move-docks", moveDocks),
        count("--add-docks", addDocks),
        Optional.ofNullable(dockLimits),
        nightHours(scenario.window()),
        count("--night-trucks", nightTrucks),
        stock,
        service.contract(scenario.network()),
        threads.threads());
  }

  private Settings chosenSettings() {
    Settings chosen = settings.settings(seed(), plugins.catalogue());
    if (chosen.carryOver() || chosen.engine() != Engine.AGENTS) {
      throw new BadInputException(
          "advise opens each day with a planned stock, on the agent engine. Leave out %s."
              .formatted(chosen.carryOver() ? "--carry-over" : "--engine"));
    }
    return chosen;
  }

  /** Lifts the default size of the fleet, unless a flag counts or lists the trucks. */
  private Settings anyNumberOfTrucks(Settings chosen) {
    Fleet fleet = chosen.fleet();
    boolean counted =
        given("--trucks") || Set.copyOf(fleet.trucks()).size() > 1 || fleet.startAt().size() > 1;
    return counted
        ? chosen
        : chosen.withFleet(
            fleet.withTrucks(Collections.nCopies(MOST_TRUCKS, fleet.trucks().get(0))));
  }

  private static OptionalInt count(String flag, @Nullable Integer value) {
    return value == null
        ? OptionalInt.empty()
        : OptionalInt.of(Flags.between(flag, value, 0, MOST));
  }

  private Window nightHours(Window window) {
    String span = nightShift;
    return span == null
        ? new Window(Math.floorMod(window.opensAt() - NIGHT_MINUTES, DAY), NIGHT_MINUTES)
        : Flags.naming("--night-shift", () -> Window.parse(span));
  }
}
