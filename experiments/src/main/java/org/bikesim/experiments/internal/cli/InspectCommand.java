package org.bikesim.experiments.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.bikesim.scenarios.internal.importing.Inspection;
import org.bikesim.scenarios.internal.importing.Inspector;
import org.bikesim.scenarios.internal.read.cell.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = "Show what a trip, station or status file holds, and how it would be read.",
    footer = {
      "  bikesim inspect 202401-tripdata.zip",
      "  bikesim inspect station_information.json --json",
      "  bikesim inspect trips.csv --date-order dmy --columns from=Abholort,to=Abgabeort"
    })
final class InspectCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "CSV, xlsx, JSON or XML files, archives or folders.")
  private List<Path> files = new ArrayList<>();

  @Mixin private ReadFlags readFlags = new ReadFlags();

  @Override
  void run() {
    Inspection found = Inspector.inspect(files, readFlags.options(seed()));
    if (json()) {
      printJson(found);
    } else {
      int count = found.files().size();
      out()
          .printf(
              Locale.ROOT,
              "%s: %s, %,d rows%n",
              count == 1 ? found.files().get(0).file() : count + " files",
              found.kind(),
              found.rows());
      RowText.count(out(), found.usable(), "usable");
      RowText.skipped(out(), found.skipped(), found.examples());
      details(found).forEach(line -> out().println("  " + line));
      RowText.columns(out(), found.files());
    }
    RowText.warnings(err(), found.warnings());
  }

  private static List<String> details(Inspection found) {
    List<String> lines = new ArrayList<>();
    if (found instanceof Inspection.Stations list) {
      lines.add("Docks: " + list.docks());
      Place middle = list.middle();
      if (middle != null) {
        lines.add(
            String.format(
                Locale.ROOT, "Around latitude %.3f, longitude %.3f", middle.lat(), middle.lon()));
      }
    } else if (found instanceof Inspection.Trips trips && trips.usable() > 0) {
      lines.add("Starts: " + trips.firstStart() + " to " + trips.lastStart());
      lines.add("Date order: " + Objects.toString(trips.dateOrder(), "differs between files"));
      lines.add("Stations: " + trips.stations());
      if (trips.duplicates() > 0) {
        lines.add("Duplicates, which import leaves out: " + trips.duplicates());
      }
    } else if (found instanceof Inspection.Readings readings && readings.usable() > 0) {
      lines.add("Times: " + readings.firstTime() + " to " + readings.lastTime());
      lines.add("Stations: " + readings.stations());
      lines.add("Readings of an empty station: " + readings.empty());
    }
    return lines;
  }
}
