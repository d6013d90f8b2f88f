package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.importing.Town.CLEAN;
import static org.bikesim.scenarios.internal.importing.Town.STATIONS;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.bikesim.scenarios.internal.read.TripFilter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables whose columns do not mean what they first seem to. */
class OddTablesTest extends TownFixture {
  private static final String COUNTED =
      """
      id,lat,lon,%s,bikes
      11,52.25,4.5,2,8
      12,52.26,4.51,17,3
      13,52.28,4.49,0,7
      """;

  @ParameterizedTest
  @ValueSource(strings = {"slots", "docks", "free_slots", "nbEmptyDocks"})
  void freeDocksAndBikesAddUpToTheCapacity(String heading) {
    assertThat(capacities(COUNTED.formatted(heading))).containsExactly(10, 20, 7);
    assertThat(town.warnings()).contains("free docks");
  }

  @Test
  void docksThatHoldAllTheirBikesAreTheCapacityUnlessTheUserSaysOtherwise() {
    String list = COUNTED.formatted("slots").replace("2,8", "8,2").replace("0,7", "7,0");
    assertThat(capacities(list)).containsExactly(8, 17, 7);
    assertThat(town.warnings()).contains("--columns free-docks=slots");
    town.withColumns(Map.of("free-docks", "slots"));
    assertThat(capacities(list)).containsExactly(10, 20, 7);
  }

  @Test
  void aHeaderMaySpanRowsAndDocksTwoColumns() {
    String list =
        """
        "Station
        number",Station name,Where,,Kind,
        ,,,,Old,New
        ,,Latitude,Longitude,docks,docks
        11,Mill Lane,52.25,4.5,10,
        12,Café Quay,52.26,4.51,,20
        13,North Gate,52.28,4.49,3,4
        """;
    assertThat(capacities(list.replace("Kind", "Fitted"))).containsExactly(10, 20, 7);
    assertThat(town.trips()).isEqualTo(CLEAN);
  }

  @Test
  void fieldsMayStandInSingleQuotes() {
    town.withTrips(TRIPS.replaceAll("[^,\n]+", "'$0'"));
    town.withStations(
        STATIONS.replaceAll("[^,\n]+", "'$0'").replace("Mill Lane", "St John's, East"));
    assertThat(town.trips()).isEqualTo(CLEAN);
    assertThat(town.network().station(0).name()).isEqualTo("St John's, East");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          대여소번호,대여소명,위도,경도,거치대수 | x-windows-949 | --encoding x-windows-949
          номер,название,широта,долгота,вместимость | windows-1251 | --encoding windows-1251
          κωδικός,όνομα,πλάτος,μήκος,θέσεις | windows-1253 | --encoding
          """)
  void aGarbledHeaderNamesTheFlag(String header, String encoding, String advice) {
    String list = STATIONS.replace("id,name,lat,lon,capacity", header).replace('é', 'e');
    town.withStations(town.write("s.csv", list.getBytes(Charset.forName(encoding))));
    town.isRefused("s.csv", advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,hour,station,bikes\n2024-03-18,6",
        "date,hora,station,bikes\n2024-03-18,06h",
        "time,station,bikes\n2024-03-18 06"
      })
  void aStatusMayGiveABareHour(String start) {
    String row = start.substring(start.indexOf('\n'));
    town.withStatus(town.write("st.csv", start + ",11,2" + row.replace("-18", "-19") + ",11,9"));
    assertThat(stockOfFirstStation()).containsExactly(2, 9, 5);
  }

  @Test
  void aSystemThatIsShutForTheNightStillShowsItsStock() {
    town.withStatus(
        town.write(
            "st.csv",
            """
            station,time,bikes,is_renting
            11,2024-03-18 05:50,2,0
            12,2024-03-18 05:50,3,0
            11,2024-03-18 07:00,1,1
            11,2024-03-19 05:50,0,0
            12,2024-03-19 05:50,3,1
            """));
    assertThat(stockOfFirstStation()).containsExactly(2, 5, 5);
    assertThat(town.read().status().skipped()).isEqualTo(Map.of("station not renting", 1L));
  }

  @Test
  void aHistoryWithoutTimesIsNoSnapshot() {
    town.withStatus(town.write("st.csv", "station,bikes\n11,2\n11,3\n"))
        .isRefused("st.csv:3", "time=");
  }

  @Test
  void staffMovesAndFalseStartsAreCountedAndCanBeLeftOut() {
    town.withTrips(
        TRIPS.replace("\n", ",Member\n").replaceFirst("Member", "UserRole")
            + "2024-03-19 07:00:00,2024-03-19 07:30:00,11,12,Maintenance\n"
            + "2024-03-19 08:00:00,2024-03-19 08:00:40,13,13,Member\n");
    assertThat(town.trips()).hasSize(6);
    assertThat(town.warnings())
        .contains("1 row", "--exclude \"UserRole=Maintenance\"", "2 rides", "--min-round-trip 120");
    assertThat(filtered("user role=maintenance", 60).trips()).isEqualTo(CLEAN.subList(0, 3));
    assertThat(town.read().trips().skipped())
        .isEqualTo(Map.of("false start", 2L, "left out by --exclude", 1L));
    assertThat(town.warnings()).doesNotContain("staff", "understate");
    assertThat(filtered("UserRole=Staff", 0).warnings()).contains("matches no row");
    filtered("Role=Staff", 0).isRefused("--exclude Role=Staff", "no trips file has that column");
  }

  private Town filtered(String rule, int seconds) {
    return town.with(
        new ReadOptions(
            null, false, null, null, Map.of(), new TripFilter(List.of(rule), seconds), 1));
  }

  private List<Integer> capacities(String list) {
    return town.withStations(list).network().stations().stream().map(Station::capacity).toList();
  }

  private List<Integer> stockOfFirstStation() {
    Scenario scenario = town.read().scenario();
    return Days.of(scenario).stream().map(day -> day.startingBikes(scenario.network())[0]).toList();
  }
}
