package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.scenarios.internal.importing.Town.CLEAN;
import static org.bikesim.scenarios.internal.importing.Town.STATIONS;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;

import java.util.Map;
import org.bikesim.scenarios.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationsTest extends TownFixture {
  private static final String HEADER =
      "start,end,from_id,from_name,from_lat,from_lon,to_id,to_name,to_lat,to_lon\n";
  private static final String MILL = "11,Mill Lane,52.25,4.5";
  private static final String QUAY = "12,Café Quay,52.26,4.51";

  private static final String SWAPPED_ONTO_LAND =
      STATIONS.replace("lat,lon", "lon,lat").replace(",52.", ",45.");

  @Test
  void tripsJoinById() {
    assertThat(town.read().trips().joinedBy()).isEqualTo(Map.of("id", 10L));
  }

  @Test
  void tripsJoinByShortNameThoughSomeIdsMatchByChance() {
    town.withStations(
        """
        id,short_name,name,lat,lon,capacity
        12,11,Mill Lane,52.25,4.5,10
        2,12,Café Quay,52.26,4.51,20
        3,13,North Gate,52.28,4.49,7
        """);
    assertThat(town.trips().get(0)).contains("12>2");
    assertThat(town.read().trips().joinedBy()).isEqualTo(Map.of("short name", 10L));
  }

  @Test
  void tripsJoinByNameInAnySpelling() {
    town.withTrips(
        TRIPS
            .replace("_id", "")
            .replace(",11", ",MILL LANE")
            .replace(",12", ",Cafe quay")
            .replace(",13", ",North-Gate"));
    assertThat(town.trips()).isEqualTo(CLEAN);
    assertThat(town.read().trips().joinedBy()).isEqualTo(Map.of("name", 10L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"11 Mill Ln", "0011 - Mill Lane", "Mill Ln (11)"})
  void tripsJoinByALabelThatHoldsIdAndName(String label) {
    town.withTrips(
        TRIPS
            .replace("_id", "")
            .replace(",11", "," + label)
            .replace(",12", ",12 Café Quay")
            .replace(",13", ",13 North Gate"));
    assertThat(town.trips()).isEqualTo(CLEAN);
  }

  @Test
  void aHouseNumberIsNoId() {
    town.withTrips(rides(",Mill Lane,,", ",12 High Street,,", ",Café Quay,,"));
    assertThat(town.read().trips().skipped()).isEqualTo(Map.of("unlisted station", 2L));
  }

  @ParameterizedTest
  @CsvSource({
    "5379.10, 5379.1",
    "5379.1, 5379.10",
    "72, 72.0",
    "007, 7",
    "6000.00, 6000",
    "ta01, TA01"
  })
  void idsThatASpreadsheetChangedStillJoin(String listed, String ridden) {
    town.withStations(STATIONS.replace("11,", listed + ","))
        .withTrips(TRIPS.replace(",11", "," + ridden));
    Imported imported = town.read();
    assertThat(imported.trips().used()).isEqualTo(4);
    assertThat(imported.scenario().trainingDays().get(0).trips().get(0).origin()).isZero();
  }

  @Test
  void idsThatDifferOnlyByAZeroStayApart() {
    town.withStations(STATIONS.replace("11,", "5.1,").replace("12,", "5.10,"));
    town.withTrips(TRIPS.replace(",11", ",5.1").replace(",12", ",5.10"));
    assertThat(town.trips().get(0)).contains("5.1>5.10");
    town.withTrips(rides("5.1,Mill Lane,,", "5.1,Café Quay,,"));
    assertThat(town.trips().get(0)).contains("5.1>5.10");
  }

  @Test
  void aDuplicateIdKeepsOneRowAndSaysSo() {
    town.withStations(STATIONS + "11,Mill Lane West,52.2501,4.5,30\n");
    assertThat(town.trips()).isEqualTo(CLEAN);
    assertThat(town.network().station(0).capacity()).isEqualTo(10);
    assertThat(town.read().stations().skipped()).isEqualTo(Map.of("duplicate id", 1L));
    assertThat(town.warnings()).contains("differing rows for 1 station (11)");
  }

  @Test
  void anIdListedAtTwoPlacesMakesTwoStations() {
    String harbour = "11,Harbour,52.3,4.6";
    town.withStations(STATIONS + harbour + ",30\n").withTrips(rides(MILL, QUAY, harbour));
    assertThat(town.trips().get(1)).contains("11>11#2");
  }

  @Test
  void anIdThatWasGivenToAnotherPlaceIsNotJoined() {
    town.withTrips(rides(MILL, QUAY, "13,Harbour,52.3,4.6"));
    assertThat(town.read().trips().skipped())
        .isEqualTo(Map.of("station id since given to another place", 2L));
  }

  @Test
  void aRenumberedStationJoinsByName() {
    town.withTrips(rides(MILL, "13,Café Quay,52.26,4.51"));
    assertThat(town.trips().get(0)).contains("11>12");
  }

  @Test
  void aNameOfTwoStationsIsNotGuessed() {
    town.withStations(STATIONS + "14,North Gate,52.3,4.6,9\n");
    town.withTrips(rides(",Mill Lane,,", ",Café Quay,,", ",North Gate,,"));
    assertThat(town.read().trips().skipped())
        .isEqualTo(Map.of("several listed stations match", 2L));
  }

  @Test
  void unlistedStationsAreSkippedOrAdded() {
    town.withTrips(rides(MILL, QUAY, "99,Harbour,52.3,4.6"));
    assertThat(town.read().trips().skipped()).isEqualTo(Map.of("unlisted station", 2L));
    assertThat(town.warnings()).contains("1 station (99)", "--add-unlisted");
    town.addingUnlisted().withDefaultCapacity(15);
    assertThat(town.network().station(3)).isEqualTo(new Station("99", "Harbour", 52.3, 4.6, 15));
    assertThat(town.read().trips().used()).isEqualTo(4);
  }

  @Test
  void aListOfAnotherCityIsRefused() {
    town.withStations("id,name,lat,lon,capacity\n1,Elsewhere,40.1,3.2,9\n")
        .isRefused("No trip matches", "stations.csv");
  }

  @Test
  void withNoListTheTripsGiveTheStations() {
    town.withoutStations().withTrips(rides(MILL, QUAY, "12,Café Quay,0,0", ",,52.27,4.52"));
    town.isRefused("--default-capacity");
    assertThat(town.withDefaultCapacity(15).network().stations())
        .containsExactly(
            new Station("11", "Mill Lane", 52.25, 4.5, 15),
            new Station("12", "Café Quay", 52.26, 4.51, 15));
    assertThat(town.read().trips().skipped()).isEqualTo(Map.of("no station", 2L));
  }

  @Test
  void tripsMayGiveBothCoordinatesInOneCell() {
    town.withoutStations().withDefaultCapacity(15);
    town.withTrips(
        rides("11,POINT (4.5 52.25)", "12,\"52.26, 4.51\"")
            .replace(HEADER, "start,end,from_id,from_location,to_id,to_location\n"));
    assertThat(town.network().stations())
        .containsExactly(
            new Station("11", "11", 52.25, 4.5, 15), new Station("12", "12", 52.26, 4.51, 15));
  }

  @Test
  void withNoCoordinatesAnywhereAListIsAskedFor() {
    town.withoutStations().withDefaultCapacity(15).isRefused("--stations", "coordinates");
  }

  @Test
  void missingCapacityIsRefusedOrFilled() {
    town.withStations(STATIONS.replace(",20", ","))
        .isRefused("stations.csv:3", "--default-capacity");
    assertThat(town.withDefaultCapacity(15).network().stations())
        .extracting(Station::capacity)
        .containsExactly(10, 15, 7);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", "NULL,NULL", "0,0", "0,4.49", "-1,-1", "6845481.9,500937.7"})
  void unusableCoordinatesComeFromTheTripsOrLeaveTheStationOut(String written) {
    town.withStations(STATIONS.replace("52.28,4.49", written));
    assertThat(town.read().trips().skipped()).isEqualTo(Map.of("station without coordinates", 3L));
    town.withTrips(rides(MILL, "13,North Gate,52.28,4.49"));
    assertThat(town.network().station(2))
        .isEqualTo(new Station("13", "North Gate", 52.28, 4.49, 7));
  }

  @Test
  void oneSwappedRowIsSwappedBack() {
    town.withStations(STATIONS.replace("52.28,4.49", "4.49,52.28"));
    assertThat(town.network().station(2).lat()).isEqualTo(52.28);
    assertThat(town.warnings()).contains("swapped back for 1 station (13)");
  }

  @ParameterizedTest
  @ValueSource(ints = {-71, -122, 151, 4})
  void swappedColumnsAreSwappedBackWhereNobodyLives(int longitude) {
    town.withStations(STATIONS.replace("lat,lon", "lon,lat").replace(",4.", "," + longitude + "."));
    assertThat(town.network().station(0).lat()).isEqualTo(52.25);
  }

  @Test
  void aListAndTripsThatDisagreeAreSettledByTheZone() {
    town.withStations(SWAPPED_ONTO_LAND).withTrips(rides(MILL, QUAY).replace(",52.", ",45."));
    town.isRefused("swapped", "--zone");
    assertThat(town.withZone("Europe/Paris").network().station(0).lat()).isEqualTo(45.25);
  }

  @Test
  void swappedColumnsAreSwappedBackWhereTheZoneRulesThemOut() {
    assertThat(town.withStations(SWAPPED_ONTO_LAND).withZone("UTC").network().station(0).lat())
        .isEqualTo(4.5);
    assertThat(town.withZone("Europe/Paris").network().station(0).lat()).isEqualTo(45.25);
    assertThat(town.warnings()).contains("swapped back");
  }

  @Test
  void coordinatesThatTheUserNamedAreBelieved() {
    town.withColumns(Map.of("lat", "lon", "lon", "lat"));
    assertThat(town.network().station(0).lat()).isEqualTo(4.5);
  }

  @Test
  void closedVirtualAndDocklessStationsAreLeftOutByReason() {
    town.withStations(
        STATIONS.replace("capacity", "capacity,status,virtual").replace(",7", ",7,closed")
            + """
            14,Depot,52.2,4.5,9,Removed,no
            15,Square,52.21,4.5,,open,yes
            16,Works,52.22,4.5,0,open,no
            """);
    assertThat(town.read().stations().skipped())
        .isEqualTo(
            Map.of("closed station", 1L, "virtual station", 1L, "station with no docks", 1L));
    assertThat(town.trips()).isEqualTo(CLEAN);
    assertThat(town.warnings())
        .contains("closed, but kept for the trips made there: 1 station (13)");
  }

  @Test
  void closedAndVirtualMayBeSaidInOtherWays() {
    town.withStations(
        STATIONS.replace("capacity", "capacity,is_closed,type")
            + "14,Depot,52.2,4.5,9,true,classic\n15,Square,52.21,4.5,,false,virtual\n");
    assertThat(town.read().stations().skipped())
        .isEqualTo(Map.of("closed station", 1L, "virtual station", 1L));
  }

  @Test
  void aNameAloneOnItsRowIsAccountedFor() {
    town.withStations(
        "name,id,lat,lon,docks\nMill Lane,11,52.25,4.5,9\nQuay,12,52.26,4.5,9\nNorth Gate,,,,\n");
    assertThat(town.read().stations().skipped())
        .isEqualTo(Map.of("station without coordinates", 1L));
  }

  @Test
  void aStationWithTripsButNoDocksIsKeptOnlyWithADefault() {
    town.withStations(STATIONS.replace(",7", ",0"));
    assertThat(town.read().trips().skipped()).isEqualTo(Map.of("station with no docks", 3L));
    assertThat(town.withDefaultCapacity(5).trips()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"52.27,4.4,52.2,4.6", "52.25,4.5,2"})
  void anAreaKeepsItsOwnStationsAndTrips(String area) {
    assertThat(town.withArea(area).trips()).containsExactly(CLEAN.get(0), CLEAN.get(3));
    assertThat(town.network().size()).isEqualTo(2);
    assertThat(town.read().trips().skipped()).isEqualTo(Map.of("outside the area", 3L));
  }

  @Test
  void aSenselessAreaIsRefused() {
    town.withArea("4.5,52.25,2").isRefused("--area", "latitude first");
    assertThatThrownBy(() -> Area.parse("north")).hasMessageContaining("--area");
  }

  /** Returns a trip from the first station to each of the others, on each of two days. */
  private static String rides(String from, String... destinations) {
    StringBuilder text = new StringBuilder(HEADER);
    for (int day = 18; day <= 19; day++) {
      for (int i = 0; i < destinations.length; i++) {
        text.append(
            "2024-03-%1$s 08:0%2$s,2024-03-%1$s 08:30,%3$s,%4$s\n"
                .formatted(day, i, from, destinations[i]));
      }
    }
    return text.toString();
  }
}
