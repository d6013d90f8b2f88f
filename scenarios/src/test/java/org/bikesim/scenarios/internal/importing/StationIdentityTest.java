package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.importing.Town.STATIONS;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Days;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which station a trip means, where its id or name alone would mislead. */
class StationIdentityTest extends TownFixture {
  private static final String PLACED =
      "start,end,from_id,from_name,from_lat,from_lon,to_id,to_name,to_lat,to_lon\n";

  private static final String TWO_IDS =
      """
      station_id,short_name,name,lat,lon,capacity
      12,11,Mill Lane,52.25,4.5,10
      13,12,Café Quay,52.26,4.51,20
      11,13,North Gate,52.28,4.49,7
      """;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoIdsThatBothMatchAreRefusedUntilOneIsChosen(boolean gbfs) {
    String station =
        "{'station_id':'%s','short_name':'%s','name':'%s','lat':%s,'lon':%s,'capacity':%s}";
    String json =
        TWO_IDS
            .lines()
            .skip(1)
            .map(line -> station.formatted((Object[]) line.split(",")))
            .collect(Collectors.joining(",", "{'data':{'stations':[", "]}}"));
    town.withStations(gbfs ? json.replace('\'', '"') : TWO_IDS);
    town.isRefused("--columns id=station_id", "--columns id=short_name", "Mill Lane");
    assertThat(firstOrigin(town.withColumns(Map.of("id", "short_name")))).isEqualTo("Mill Lane");
    assertThat(firstOrigin(town.withColumns(Map.of("id", "station_id")))).isEqualTo("North Gate");
  }

  @ParameterizedTest
  @ValueSource(strings = {"11,Mill Lane,,,12,Café Quay,,", "11,,52.25,4.5,12,,52.26,4.51"})
  void namesOrCoordinatesChooseBetweenTwoIds(String ends) {
    assertThat(firstOrigin(town.withStations(TWO_IDS).withTrips(rides(ends, ends))))
        .isEqualTo("Mill Lane");
  }

  @Test
  void coordinatesTellStationsOfOneNameApart() {
    town.withStations(STATIONS.replace("North Gate", "Mill Lane"))
        .withTrips(
            rides(
                ",Mill Lane,52.25,4.5,,Café Quay,52.26,4.51",
                ",Mill Lane,52.28,4.49,,Mill Lane,52.2501,4.5"));
    assertThat(ends()).containsExactly("11>12", "13>11");
    assertThat(town.withoutStations().withDefaultCapacity(9).network().size()).isEqualTo(3);
  }

  @Test
  void aRenamedStationIsKnownByItsPlace() {
    town.withTrips(
        rides(
            "A1,Old Mill,52.2501,4.5,12,,,",
            "A2,Far Field,52.3,4.5,12,,,",
            "11,Mill Lane,52.25,4.5,12,,,"));
    assertThat(ends()).containsExactly("11>12", "11>12");
    assertThat(town.warnings()).contains("renamed", "A1 = 11");
    assertThat(town.addingUnlisted().withDefaultCapacity(9).network().stations())
        .extracting(Station::id)
        .containsExactly("11", "12", "13", "A2");
  }

  @Test
  void withoutAListARenamedStationIsNoTwin() {
    String later = "11,Mill Lane,52.25,4.5,12,Café Quay,52.26,4.51";
    town.withTrips(rides(later.replace("11,Mill Lane", "A1,Old Mill"), later, later));
    assertThat(town.withoutStations().withDefaultCapacity(9).network().size()).isEqualTo(2);
    assertThat(ends()).containsExactly("11>12", "11>12", "11>12");
  }

  @ParameterizedTest
  @CsvSource({"$1$2Bike2.0_, ''", "$1$2, Town - ", "'$1$20$1 - ', ''"})
  void aPrefixOnEveryNameIsIgnored(String listed, String ridden) {
    town.withStations(STATIONS.replaceAll("(?m)^(\\d+)(,)", listed));
    town.withTrips(
        rides(
            ",%s Mill Lane,,,,%1$s Café Quay,,".formatted(ridden),
            ",%s North Gate,,,,%1$s Mill Lane,,".formatted(ridden)));
    assertThat(ends()).containsExactly("11>12", "13>11");
    assertThat(town.network().station(0).name()).isEqualTo("Mill Lane");
  }

  @Test
  void aListWithoutCoordinatesGivesTheNames() {
    String ends = "11,,52.25,4.5,12,,52.26,4.51";
    town.withStations("Station_ID,Station_Name\n11,Mill Lane\n12,Café Quay\n")
        .withTrips(rides(ends, ends));
    assertThat(town.withDefaultCapacity(9).network().station(0))
        .isEqualTo(new Station("11", "Mill Lane", 52.25, 4.5, 9));
  }

  @Test
  void spelledOutCoordinatesSettleWhichWayXAndYAre() {
    String ends = "11,,41.39,2.17,12,,41.4,2.18";
    town.withStations("id,x,y,capacity\n11,41.39,2.17,9\n12,41.4,2.18,9\n")
        .withTrips(rides(ends, ends));
    assertThat(town.network().station(0).lat()).isEqualTo(41.39);
  }

  @Test
  void theListOfAnotherCityIsRefusedWithTheDistance() {
    String ends = "11,,48.25,4.5,12,,48.26,4.51";
    town.withTrips(rides(ends, ends)).isRefused("ids are in", "445 km");
  }

  /** Returns a trip on each day from Monday on. */
  private static String rides(String... ends) {
    return IntStream.range(0, ends.length)
        .mapToObj(i -> "2024-03-%d 08:05,2024-03-%1$d 08:20,%s\n".formatted(18 + i, ends[i]))
        .collect(Collectors.joining("", PLACED, ""));
  }

  private List<String> ends() {
    return town.trips().stream().map(trip -> trip.split(" ")[2]).toList();
  }

  private static String firstOrigin(Town town) {
    Scenario scenario = town.read().scenario();
    return scenario.network().station(Days.of(scenario).get(0).trips().get(0).origin()).name();
  }
}
