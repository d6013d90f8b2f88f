package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.importing.Account;
import org.bikesim.scenarios.internal.importing.Area;
import org.bikesim.scenarios.internal.importing.ImportRequest;
import org.bikesim.scenarios.internal.importing.ImportRequest.Split;
import org.bikesim.scenarios.internal.importing.Imported;
import org.bikesim.scenarios.internal.importing.Importer;
import org.bikesim.scenarios.internal.importing.Period;
import org.bikesim.scenarios.internal.importing.Period.DaysOfWeek;
import org.bikesim.scenarios.internal.importing.RoadOptions;
import org.bikesim.scenarios.internal.importing.StationOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "import",
    description = "Turn an operator's trip and station files into a scenario folder.",
    footer = {
      "  bikesim import --trips 2024*.zip --stations station_information.json --out mycity",
      "  bikesim import --trips trips/ --default-capacity 20 --zone Europe/Oslo --out oslo",
      "  bikesim import --trips trips.csv.gz --stations stations.csv --status status.csv \\",
      "      --from 2024-06-03 --to 2024-08-30 --skip 2024-07-04 --window 06:00-22:00 --out summer"
    })
final class ImportCommand extends Subcommand {
  @Option(
      names = "--trips",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      order = 1,
      description = "Trips: CSV, xlsx or JSON files, archives or folders.")
  private List<Path> trips = new ArrayList<>();

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      order = 2,
      description =
          "Stations: a list in CSV, xlsx, JSON or XML, or a GBFS feed (default: from the trips).")
  private @Nullable Path stations;

  @Option(
      names = "--status",
      arity = "1..*",
      paramLabel = "FILE",
      order = 3,
      description = "Stock over time: histories, GBFS snapshots or a list that counts bikes.")
  private List<Path> status = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 4,
      description = "The scenario folder to write; new or empty.")
  private Path folder = Path.of("");

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      order = 5,
      description = "Its name in reports (default: the folder's).")
  private @Nullable String name;

  @Option(names = "--from", paramLabel = "DATE", order = 10, description = "The first day.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", order = 11, description = "The last day, inclusive.")
  private @Nullable LocalDate to;

  @Option(
      names = "--skip",
      split = ",",
      paramLabel = "DATE",
      order = 12,
      description = "Days to leave out, such as holidays.")
  private Set<LocalDate> skip = new HashSet<>();

  @Option(
      names = "--days",
      paramLabel = "WHICH",
      order = 13,
      description = "weekdays (default), weekends or all.")
  private DaysOfWeek days = DaysOfWeek.WEEKDAYS;

  @Option(
      names = "--window",
      paramLabel = "HH:MM-HH:MM",
      order = 14,
      description = "The part of each day; it may pass midnight (default: 06:00-12:00).")
  private Window window = Window.MORNING;

  @Option(
      names = "--split",
      paramLabel = "HOW",
      order = 15,
      description =
          "Train on every third day (interleaved, default) or the first third (chronological).")
  private Split split = Split.INTERLEAVED;

  @Option(
      names = "--keep-later-trips",
      order = 16,
      description = "Keep training days' trips of the six hours after the window, for policies.")
  private boolean laterTrips;

  @Option(
      names = "--default-capacity",
      paramLabel = "N",
      order = 20,
      description = "Docks at stations for which none are given.")
  private @Nullable Integer defaultCapacity;

  @Option(
      names = "--add-unlisted",
      order = 21,
      description = "Take stations that the list lacks from the trips' coordinates.")
  private boolean addUnlisted;

  @Option(
      names = "--area",
      paramLabel = "AREA",
      order = 22,
      description = "Keep a box, LAT,LON,LAT,LON, or a circle, LAT,LON,KM.")
  private @Nullable String area;

  @Option(
      names = "--station-dates",
      order = 23,
      description = "Open, close and resize stations by date, as the status or the trips show.")
  private boolean stationDates;

  @Option(
      names = "--distances",
      paramLabel = "FILE",
      order = 30,
      description = "Road distances: columns from,to,km or a square matrix.")
  private @Nullable Path distances;

  @Option(
      names = "--travel-times",
      paramLabel = "FILE",
      order = 31,
      description = "Trucks' driving times: columns from,to,minutes or a square matrix.")
  private @Nullable Path travelTimes;

  @Option(
      names = "--detour-factor",
      paramLabel = "X",
      order = 32,
      description = "Road distance over great-circle distance (default: 1).")
  private @Nullable Double detourFactor;

  @Mixin private OsmOption osm = new OsmOption();

  @Mixin private ReadFlags readFlags = new ReadFlags();

  @Override
  void run() throws IOException {
    String folderName = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "city");
    Imported imported =
        Importer.into(
            folder,
            new ImportRequest(
                name == null || name.isBlank() ? folderName : name,
                trips,
                status,
                new StationOptions(
                    stations, defaultCapacity, addUnlisted, area == null ? null : Area.parse(area)),
                stationDates,
                new RoadOptions(distances, travelTimes, detourFactor),
                new Period(from, to, skip, days, window),
                split,
                laterTrips,
                readFlags.options(seed())),
            osm.step(),
            osm.notes());
    if (json()) {
      printJson(document(imported));
    } else {
      print(imported);
    }
    RowText.warnings(err(), warnings(imported));
  }

  private List<String> warnings(Imported imported) {
    return Stream.concat(imported.warnings().stream(), osm.warnings().stream()).toList();
  }

  private Map<String, @Nullable Object> document(Imported imported) {
    Scenario scenario = imported.scenario();
    Map<String, @Nullable Object> document = new LinkedHashMap<>();
    document.put(
        "scenario",
        Json.object()
            .put("name", scenario.name())
            .put("stations", scenario.network().size())
            .put("trainDays", scenario.trainingDays().size())
            .put("testDays", scenario.testDays().size())
            .put("trips", imported.trips().used())
            .put("electricTrips", electricTrips(scenario)));
    document.put("out", folder.toString());
    document.put("trips", imported.trips());
    document.put("stations", imported.stations());
    document.put("status", imported.status());
    osm.addTo(document);
    document.put("warnings", warnings(imported));
    return document;
  }

  private void print(Imported imported) {
    print("Trips", imported.trips());
    print(stations == null ? "Stations, from the trips" : "Stations", imported.stations());
    Account readings = imported.status();
    if (readings != null) {
      print("Status", readings);
    }
    osm.print(out());
    Scenario scenario = imported.scenario();
    List<Day> all = Days.of(scenario);
    out()
        .printf(
            Locale.ROOT,
            "Wrote %s: %,d stations, %d days (%d training, %d test) and %,d trips; %s to %s, %s.%n",
            folder,
            scenario.network().size(),
            all.size(),
            scenario.trainingDays().size(),
            scenario.testDays().size(),
            imported.trips().used(),
            all.get(0).date(),
            all.get(all.size() - 1).date(),
            window);
    printKinds(scenario);
    out().println("Next: bikesim compare --scenario " + folder);
  }

  private static long electricTrips(Scenario scenario) {
    return kinds(scenario).mapToLong(BikeKinds::electricTrips).sum();
  }

  private static Stream<BikeKinds> kinds(Scenario scenario) {
    return Days.of(scenario).stream().flatMap(day -> day.kinds().stream());
  }

  private void printKinds(Scenario scenario) {
    if (electricTrips(scenario) > 0) {
      out()
          .printf(
              Locale.ROOT,
              "%,d of the trips were on e-bikes, which --ebikes tells apart.%n",
              electricTrips(scenario));
    }
    double broken =
        kinds(scenario)
            .mapToInt(day -> IntStream.of(day.startingBroken()).sum())
            .average()
            .orElse(0);
    if (broken > 0) {
      out()
          .printf(
              Locale.ROOT,
              "A day opens with %,.1f disabled bikes, which block their docks under --breakdowns.%n",
              broken);
    }
  }

  private void print(String title, Account account) {
    out().printf(Locale.ROOT, "%s: %,d rows%n", title, account.rows());
    RowText.count(out(), account.used(), "used");
    if (account.outsideWindow() > 0) {
      RowText.count(out(), account.outsideWindow(), "outside the window or the chosen days");
    }
    RowText.skipped(out(), account.skipped(), account.examples());
    if (!account.joinedBy().isEmpty()) {
      out()
          .println(
              account.joinedBy().entrySet().stream()
                  .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                  .map(
                      key ->
                          String.format(
                              Locale.ROOT, "%s (%,d times)", key.getKey(), key.getValue()))
                  .collect(Collectors.joining(", then ", "  Joined to stations by ", "")));
    }
    RowText.columns(out(), account.files());
    out().println();
  }
}
