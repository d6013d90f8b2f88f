package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.importing.ImportRequest.Split;
import org.bikesim.scenarios.internal.importing.Period.DaysOfWeek;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.jspecify.annotations.Nullable;

/** An import of a made-up town's clean files, of which a test spoils one thing. */
final class Town {
  static final String STATIONS =
      """
      id,name,lat,lon,capacity
      11,Mill Lane,52.25,4.5,10
      12,Café Quay,52.26,4.51,20
      13,North Gate,52.28,4.49,7
      """;

  /** Monday to Wednesday. The last trip is after noon. */
  static final String TRIPS =
      """
      started_at,ended_at,start_station_id,end_station_id
      2024-03-18 08:05:00,2024-03-18 08:20:00,11,12
      2024-03-18 11:55:00,2024-03-18 12:10:00,12,13
      2024-03-19 06:00:00,2024-03-19 06:07:00,13,11
      2024-03-20 09:30:00,2024-03-20 09:30:00,12,12
      2024-03-20 18:05:00,2024-03-20 18:20:00,11,13
      """;

  /** What {@link #trips} gives for the clean files. */
  static final List<String> CLEAN =
      List.of(
          "2024-03-18 08:05 11>12 15",
          "2024-03-18 11:55 12>13 15",
          "2024-03-19 06:00 13>11 7",
          "2024-03-20 09:30 12>12 1");

  private final Path folder;
  private List<Path> trips;
  private List<Path> status = List.of();
  private @Nullable Path stations;
  private @Nullable Integer defaultCapacity;
  private boolean addUnlisted;
  private boolean stationDates;
  private boolean laterTrips;
  private @Nullable Area area;
  private RoadOptions roads = RoadOptions.NONE;
  private Period period = Period.WEEKDAY_MORNINGS;
  private Split split = Split.INTERLEAVED;
  private ReadOptions options = ReadOptions.NONE;

  Town(Path folder) {
    this.folder = folder;
    trips = List.of(write("trips.csv", TRIPS));
    stations = write("stations.csv", STATIONS);
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Town withTrips(String text) {
    return withTrips(write("trips.csv", text));
  }

  Town withTrips(Path... files) {
    trips = List.of(files);
    return this;
  }

  Town withStations(String text) {
    return withStations(write("stations.csv", text));
  }

  Town withStations(Path file) {
    stations = file;
    return this;
  }

  Town withoutStations() {
    stations = null;
    return this;
  }

  Town withStatus(Path... files) {
    status = List.of(files);
    return this;
  }

  Town withDefaultCapacity(int docks) {
    defaultCapacity = docks;
    return this;
  }

  Town keepingLaterTrips() {
    laterTrips = true;
    return this;
  }

  Town addingUnlisted() {
    addUnlisted = true;
    return this;
  }

  Town withStationDates() {
    stationDates = true;
    return this;
  }

  Town withArea(String text) {
    area = Area.parse(text);
    return this;
  }

  Town with(RoadOptions newRoads) {
    roads = newRoads;
    return this;
  }

  Town with(Period newPeriod) {
    period = newPeriod;
    return this;
  }

  Town with(Split newSplit) {
    split = newSplit;
    return this;
  }

  Town with(ReadOptions newOptions) {
    options = newOptions;
    return this;
  }

  Town everyDay(String window) {
    return with(new Period(null, null, Set.of(), DaysOfWeek.ALL, Window.parse(window)));
  }

  Town withZone(String zone) {
    return with(new ReadOptions(ZoneId.of(zone), false, null, null, Map.of()));
  }

  Town with(DateOrder order) {
    return with(new ReadOptions(null, false, order, null, Map.of()));
  }

  Town withColumns(Map<String, String> columns) {
    return with(new ReadOptions(null, false, null, null, columns));
  }

  ImportRequest request() {
    return new ImportRequest(
        "town",
        trips,
        status,
        new StationOptions(stations, defaultCapacity, addUnlisted, area),
        stationDates,
        roads,
        period,
        split,
        laterTrips,
        options);
  }

  Imported read() {
    try {
      return Importer.read(request());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns each imported trip as its date, time, stations and minutes. */
  List<String> trips() {
    Scenario scenario = read().scenario();
    Network network = scenario.network();
    return Days.of(scenario).stream()
        .flatMap(
            day ->
                day.trips().stream()
                    .map(
                        trip ->
                            "%s %s %s>%s %s"
                                .formatted(
                                    day.date(),
                                    scenario.window().clock(trip.startMinute()),
                                    network.station(trip.origin()).id(),
                                    network.station(trip.destination()).id(),
                                    trip.rideMinutes())))
        .toList();
  }

  Network network() {
    return read().scenario().network();
  }

  String warnings() {
    return String.join("\n", read().warnings());
  }

  /** Asserts that the import is refused in a message with all these words. */
  void isRefused(String... words) {
    assertThatThrownBy(this::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }
}
