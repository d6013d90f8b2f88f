package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Days;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GBFS from 1.0 to 3.0, with the field names and types that each version specifies. */
class GbfsTest extends TownFixture {
  /** 06:00 in Amsterdam on the town's first day. */
  private static final long MONDAY = 1_710_738_000;

  private static final String OTHERS =
      """
      {'station_id': '12', 'name': 'Café Quay', 'lat': 52.26, 'lon': 4.51, 'capacity': 20},
      {'station_id': '13', 'name': 'North Gate', 'lat': 52.28, 'lon': 4.49, 'capacity': 7}
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'name': 'Mill Lane', 'capacity': 10, 'rental_methods': ['KEY']",
        "'name': 'Mill Lane', 'capacity': '10'",
        "'name': [{'text': 'Mill Lane', 'language': 'en'}, {'text': 'Molen'}], 'capacity': 10",
        "'name': 'Mill Lane', 'vehicle_type_capacity': {'bike': 10, 'cargo': 2}",
        "'name': 'Mill Lane', 'vehicle_docks_capacity': [{'count': 8}, {'count': 2}]",
        "'name': 'Mill Lane', 'is_virtual_station': true, 'capacity': 10",
        "'name': 'Mill Lane', 'is_virtual_station': true, 'vehicle_capacity': {'bike': 10}",
        "'name': 'Mill Lane', 'is_virtual_station': true, 'vehicle_types_capacity': [{'count': 10}]"
      })
  void everyVersionsStationIsRead(String fields) {
    town.withStations(list("{'station_id': '11', 'lat': 52.25, 'lon': 4.5, " + fields + "}"));
    assertThat(town.network().station(0)).isEqualTo(new Station("11", "Mill Lane", 52.25, 4.5, 10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'short_name': '11'                                | short name
          'short_name': [{'text': '11', 'language': 'en'}]  | short name
          'legacy_id': 11                                   | legacy id
          """)
  void tripsMayUseAnotherIdThanTheFeed(String field, String key) {
    town.withStations(
        list("{'station_id': 'a-1', 'lat': 52.25, 'lon': 4.5, 'capacity': 10, " + field + "}"));
    assertThat(town.trips().get(0)).contains("a-1>12");
    assertThat(town.read().trips().joinedBy()).containsEntry(key, 3L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'is_virtual_station': true", "'station_area': {'type': 'MultiPolygon'}"})
  void aVirtualStationWithoutCapacityIsLeftOut(String field) {
    town.withStations(list("{'station_id': '15', 'lat': 52.25, 'lon': 4.5, " + field + "}"));
    town.withTrips(TRIPS.replace(",11", ",13"));
    assertThat(town.read().stations().skipped()).isEqualTo(Map.of("virtual station", 1L));
  }

  @Test
  void aValetStationTakesEveryBikeButStartsWithFew() {
    town.withStations(
        list(
            "{'station_id': '11', 'lat': 52.25, 'lon': 4.5, 'capacity': 10, 'is_valet_station': true}"));
    Scenario scenario = town.read().scenario();
    assertThat(scenario.network().station(0).capacity()).isEqualTo(StationOptions.UNLIMITED_DOCKS);
    assertThat(scenario.testDays().get(0).startingBikes(scenario.network()))
        .containsExactly(5, 10, 3);
    assertThat(town.warnings()).contains("valet");
  }

  @Test
  void aWholeFeedGivesTheCapacitiesAndTheZone() {
    snapshot(
        "feed/station_information.json",
        MONDAY,
        "{'station_id': '11', 'lat': 52.25, 'lon': 4.5}",
        OTHERS);
    snapshot(
        "feed/station_status.json",
        MONDAY,
        "{'station_id': '11', 'num_bikes_available': 2, 'num_docks_available': 7, 'num_bikes_disabled': 1}");
    town.write("feed/system_information.json", "{\"data\": {\"timezone\": \"Europe/Amsterdam\"}}");
    town.write(
        "feed/free_bike_status.json",
        "{\"data\": {\"bikes\": [{\"bike_id\": \"b\", \"station_id\": \"11\", \"lat\": 52.2, \"lon\": 4.4}]}}");
    Path feed = folder.resolve("feed");
    assertThat(town.withStations(feed).network().stations())
        .extracting(Station::capacity)
        .containsExactly(10, 20, 7);
    assertThat(town.withStatus(feed).warnings())
        .contains("Europe/Amsterdam", "2024-03-18T06:00")
        .doesNotContain("Passed over");
  }

  @Test
  void anotherFileOfTheFeedIsRefused() {
    town.withStations("{\"data\": {\"en\": {\"feeds\": []}}}").isRefused("station_information");
    town.withStations(snapshot("now.json", MONDAY, bikes("11", 3))).isRefused("--status");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1710738000                  | num_bikes_available    | 1    | 0
          1710738000                  | num_bikes_available    | true | false
          '2024-03-18T06:00:00+01:00' | num_vehicles_available | true | false
          '2024-03-18T05:00:00.969Z'  | num_vehicles_available | true | false
          """)
  void everyVersionsStatusGivesTheStartingStock(String time, String count, String yes, String no) {
    String station = "{'station_id': '%s', '%s': 1, 'is_installed': %s, 'is_renting': %s}";
    town.withZone("Europe/Amsterdam")
        .withStatus(
            snapshot(
                "status.json",
                time,
                station.formatted("11", count, yes, yes),
                station.formatted("12", count, yes, no),
                station.formatted("13", count, no, yes)));
    Imported imported = town.read();
    assertThat(Days.of(imported.scenario()))
        .allSatisfy(
            day ->
                assertThat(day.startingBikes(imported.scenario().network()))
                    .containsExactly(1, 10, 3));
    assertThat(imported.status().skipped()).isEqualTo(Map.of("station not renting", 2L));
  }

  @Test
  void snapshotsMakeAHistoryAndNeedAZone() {
    snapshot("feed/a.json", MONDAY, bikes("11", 0));
    snapshot("feed/b.json", MONDAY + 86_400, bikes("11", 9));
    town.withStatus(folder.resolve("feed")).isRefused("a.json", "--zone");
    Scenario scenario = town.withZone("Europe/Amsterdam").read().scenario();
    assertThat(Days.of(scenario))
        .extracting(day -> day.startingBikes(scenario.network())[0])
        .containsExactly(0, 9, 5);
  }

  @Test
  void theCurrentStockIsEachStationsLatestCountWithinItsDocks() {
    snapshot("feed/a.json", MONDAY + 60, bikes("11", 2), bikes("12", 25), bikes("99", 1));
    snapshot("feed/b.json", MONDAY, bikes("11", 9));
    CurrentStock stock = CurrentStock.read(folder.resolve("feed"), town.network());
    assertThat(stock.bikes()).containsExactly(2, 20, 3);
    assertThat(IntStream.range(0, 3).filter(stock::isOpen)).containsExactly(0, 1);
    assertThat(String.join("\n", stock.warnings()))
        .contains(
            "no count for 1 station (13)",
            "lacks 1 station (99)",
            "More bikes than docks at 1 station (12)");
  }

  @Test
  void aStationIsOpenWhileItRentsOrTakesReturns() {
    String station =
        "{'station_id': '%s', 'num_bikes_available': 1, 'is_installed': %s, 'is_renting': %s, 'is_returning': %s}";
    Path file =
        snapshot(
            "now.json",
            MONDAY,
            station.formatted(11, 1, 0, 1),
            station.formatted(12, 1, 0, 0),
            station.formatted(13, 0, 1, 1));
    CurrentStock stock = CurrentStock.read(file, town.network());
    assertThat(IntStream.range(0, 3).filter(stock::isOpen)).containsExactly(0);
  }

  @Test
  void brokenBikesAndDocksAreNoRoomForATruck() {
    Path file =
        snapshot(
            "now.json",
            MONDAY,
            "{'station_id': '11', 'num_bikes_available': 1, 'num_bikes_disabled': 2, 'num_docks_disabled': 3}",
            "{'station_id': '12', 'num_vehicles_available': 19, 'num_vehicles_disabled': 4}",
            "{'station_id': '13', 'num_bikes_available': 2, 'num_docks_available': 4}");
    assertThat(CurrentStock.read(file, town.network()).workingDocks()).containsExactly(5, 19, 6);
  }

  @Test
  void theStockOfAnotherCityIsRefused() {
    Path file = snapshot("now.json", MONDAY, bikes("x", 1));
    assertThatThrownBy(() -> CurrentStock.read(file, town.network()))
        .hasMessageContainingAll("now.json", "none of the scenario's stations");
  }

  private static String bikes(String id, int count) {
    return "{'station_id': '%s', 'num_bikes_available': %s}".formatted(id, count);
  }

  private Path list(String first) {
    return snapshot("station_information.json", MONDAY, first, OTHERS);
  }

  private Path snapshot(String name, Object updated, String... stations) {
    String json = "{'data': {'stations': [%s]}, 'last_updated': %s, 'ttl': 0}";
    return town.write(
        name, json.formatted(String.join(",\n", stations), updated).replace('\'', '"'));
  }
}
