package org.bikesim.scenarios.internal.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.evidence.EvidenceBuilder;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.read.Contents;
import org.bikesim.scenarios.internal.read.FeedZone;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.StationReader;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.store.ScenarioFolder;
import org.jspecify.annotations.Nullable;

/** Turns an operator's files into a scenario. */
public final class Importer {
  private Importer() {}

  /** Reads the files and writes the folder, which must be new or empty. */
  public static Imported into(Path folder, ImportRequest request) throws IOException {
    return into(folder, request, UnaryOperator.identity(), Map.of());
  }

  /** Imports with a step that gives the network its streets, and with notes on that step. */
  public static Imported into(
      Path folder,
      ImportRequest request,
      UnaryOperator<Network> streets,
      Map<String, String> streetNotes)
      throws IOException {
    AtomicOutput.checkFolder(folder);
    Imported imported = read(request, streets);
    Map<String, String> notes = notes(request);
    notes.putAll(streetNotes);
    ScenarioFolder.write(imported.scenario(), imported.evidence(), notes, folder);
    return imported;
  }

  static Imported read(ImportRequest request) throws IOException {
    return read(request, UnaryOperator.identity());
  }

  private static Imported read(ImportRequest request, UnaryOperator<Network> streets)
      throws IOException {
    Reading reading = Reading.inLocalTime(withFeedZone(request));
    if (request.read().zone() == null && reading.options().zone() != null) {
      reading.warn(
          "The time zone is %s, from the feed's system_information."
              .formatted(reading.options().zone()));
    }
    return reading.untilDatesAreRight(() -> read(request, streets, reading));
  }

  private static ReadOptions withFeedZone(ImportRequest request) {
    if (request.read().zone() != null) {
      return request.read();
    }
    List<Path> feeds =
        Stream.concat(Stream.ofNullable(request.stations().file()), request.status().stream())
            .distinct()
            .toList();
    return FeedZone.in(feeds).map(request.read()::withZone).orElse(request.read());
  }

  /** The status that gives missing capacities is --status, or else that of a whole feed. */
  private static List<ListedStation> withCapacities(
      List<ListedStation> list, ImportRequest request, Reading reading) {
    Path listFile = request.stations().file();
    if (listFile == null || list.stream().allMatch(station -> station.capacity() >= 0)) {
      return list;
    }
    if (!request.status().isEmpty()) {
      return StatusCapacities.fill(list, request.status(), reading);
    }
    return Contents.of(List.of(listFile), request.read()).contains(Kind.STATUS)
        ? StatusCapacities.fill(list, List.of(listFile), Reading.asWritten(ReadOptions.NONE))
        : list;
  }

  private static Imported read(
      ImportRequest request, UnaryOperator<Network> streets, Reading reading) throws IOException {
    List<ListedStation> written = new ArrayList<>();
    Path listFile = request.stations().file();
    List<FileSummary> listFiles =
        listFile == null ? List.of() : StationReader.read(listFile, reading, written::add);
    List<ListedStation> list = withCapacities(written, request, reading);
    try (Rides rides = new Rides(request.period(), request.read().seed());
        StatusHistory status = new StatusHistory(request.period())) {
      rides.read(request.trips(), reading);
      if (rides.span.first() == null) {
        throw new BadInputException(
            fileNames(request.trips()) + " holds no usable trip." + Phrases.reasons(rides.skips));
      }
      City city = new City(list, listFiles, rides.mentions.all(), request.stations(), reading);
      Network listed = RoadMatrix.apply(city, request.roads(), reading);
      TripDays trips = new TripDays(rides, city, request.period());
      trips.dropStrayDays(reading);
      List<LocalDate> dates = trips.dates();
      status.read(request.status(), Stream.ofNullable(listFile).toList(), reading);
      status.join(city, reading);
      StationDates stationDates = new StationDates(request.period(), listed);
      trips.addTripEnds(stationDates);
      status.addReadings(stationDates);
      stationDates.settle(dates);
      Network network = request.stationDates() ? stationDates.grownNetwork() : listed;
      status.findOpenings(network, dates, reading);

      List<Day> training = new ArrayList<>();
      List<Day> test = new ArrayList<>();
      for (int d = 0; d < dates.size(); d++) {
        Day day = trips.take(dates.get(d));
        day = request.stationDates() ? stationDates.withDocks(day) : day;
        day = status.withStartingStock(city.withValetStock(day, network), network);
        (request.split().trains(d, dates.size()) ? training : test).add(day);
      }
      training = request.laterTrips() ? trips.withLaterTrips(training) : training;
      Scenario scenario =
          new RecordedKinds(trips, status)
              .addTo(
                  Scenario.of(
                      request.name(),
                      streets.apply(network),
                      request.period().window(),
                      training,
                      test));
      Account tripAccount = trips.account(reading);
      Coverage.warn(scenario, request, reading);
      stationDates.report(request.stationDates(), reading);

      EvidenceBuilder evidence = new EvidenceBuilder(scenario);
      trips.addEvidence(evidence);
      status.addEvidence(evidence);
      return new Imported(
          scenario,
          evidence.build(),
          tripAccount,
          city.account(),
          status.account(),
          reading.warnings());
    }
  }

  /** File names only, since a scenario may be published and a path may be private. */
  private static Map<String, String> notes(ImportRequest request) {
    Map<String, @Nullable Object> given = new LinkedHashMap<>();
    given.put("trips", fileNames(request.trips()));
    given.put("stations", fileName(request.stations().file()));
    given.put("status", fileNames(request.status()));
    given.put("period", request.period());
    given.put("split", request.split().name().toLowerCase(Locale.ROOT));
    given.put("zone", request.read().zone());
    given.put("dateOrder", request.read().dateOrder());
    given.put("defaultCapacity", request.stations().defaultCapacity());
    given.put("stationDates", request.stationDates() ? true : null);
    given.put("exclude", String.join(", ", request.read().filter().excluded()));
    int minRoundTrip = request.read().filter().minRoundTripSeconds();
    given.put("minRoundTrip", minRoundTrip > 0 ? minRoundTrip : null);
    given.put("laterTrips", request.laterTrips() ? true : null);
    given.put("area", request.stations().area());
    given.put("distances", fileName(request.roads().distances()));
    given.put("travelTimes", fileName(request.roads().travelTimes()));
    Map<String, String> notes = new LinkedHashMap<>();
    given.forEach((key, value) -> notes.put(key, Objects.toString(value, "")));
    notes.values().removeIf(String::isEmpty);
    return notes;
  }

  private static String fileNames(List<Path> paths) {
    String names =
        paths.stream().limit(24).map(Importer::fileName).collect(Collectors.joining(", "));
    return paths.size() > 24 ? names + " and " + (paths.size() - 24) + " more" : names;
  }

  private static String fileName(@Nullable Path path) {
    return path == null
        ? ""
        : Objects.toString(path.toAbsolutePath().normalize().getFileName(), "");
  }
}
