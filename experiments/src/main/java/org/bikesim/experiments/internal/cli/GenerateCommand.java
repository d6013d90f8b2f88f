package org.bikesim.experiments.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.generate.CityGenerator;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.store.ScenarioFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Make a synthetic commuter city. The defaults give the built-in one.",
    footer = {
      "  bikesim generate --out town",
      "  bikesim generate --stations 2000 --trips-per-day 150000 --days 12 \\",
      "      --window 00:00-24:00 --out metropolis"
    })
final class GenerateCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The scenario folder to write; new or empty.")
  private Path folder = Path.of("");

  @Option(
      names = "--stations",
      paramLabel = "N",
      order = 2,
      description = "2 to 5000 (default: 95).")
  private int stations = 95;

  @Option(
      names = "--trips-per-day",
      paramLabel = "N",
      order = 3,
      description = "The mean number that start within the window (default: 850).")
  private int tripsPerDay = 850;

  @Option(
      names = "--days",
      paramLabel = "N",
      order = 4,
      description = "Weekdays, of which every third trains (default: 60).")
  private int days = 60;

  @Option(
      names = "--window",
      paramLabel = "HH:MM-HH:MM",
      order = 5,
      description = "The part of each day; it may pass midnight (default: 06:00-12:00).")
  private Window window = Window.MORNING;

  @Option(
      names = "--consecutive",
      order = 6,
      description = "Every calendar day, weekends too; the first third trains. For --carry-over.")
  private boolean consecutive;

  @Override
  void run() {
    AtomicOutput.checkFolder(folder);
    Scenario city =
        CityGenerator.generate(stations, tripsPerDay, days, consecutive, window, seed());
    Map<String, String> source =
        Map.of("tripsPerDay", Integer.toString(tripsPerDay), "seed", Long.toString(seed()));
    ScenarioFolder.write(city, Evidence.NONE, source, folder);
    if (json()) {
      ObjectNode document = Json.object();
      document
          .putObject("scenario")
          .put("name", city.name())
          .put("synthetic", city.synthetic())
          .put("stations", city.network().size())
          .put("trainDays", city.trainingDays().size())
          .put("testDays", city.testDays().size())
          .put("trips", Days.countTrips(city));
      printJson(document.put("out", folder.toString()));
    } else {
      out().println("Wrote " + folder + ", a synthetic city: " + Words.size(city) + ".");
      out().println("Next: bikesim compare --scenario " + folder);
    }
  }
}
