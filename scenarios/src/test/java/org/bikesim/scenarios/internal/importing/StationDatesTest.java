package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.Readout;
import org.bikesim.scenarios.internal.evidence.Status;
import org.bikesim.scenarios.internal.inject.Injection;
import org.bikesim.scenarios.internal.inject.Method;
import org.bikesim.scenarios.internal.store.ScenarioFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two working weeks, in which North Gate, listed with 7 docks, comes and goes. */
class StationDatesTest extends TownFixture {
  private static final int NORTH_GATE = 2;
  private static final LocalDate MONDAY = LocalDate.of(2024, 3, 18);

  private static LocalDate date(int day) {
    return MONDAY.plusDays(day + day / 5 * 2L);
  }

  private Town withTripsToNorthGate(IntUnaryOperator onDay) {
    StringBuilder rows = new StringBuilder("start,end,from,to\n");
    for (int day = 0; day < 10; day++) {
      for (int n = 0; n < 30; n++) {
        int to = n < onDay.applyAsInt(day) ? 13 : 12;
        rows.append("%1$s 06:%2$d,%1$s 07:%2$d,11,%3$d\n".formatted(date(day), 10 + n, to));
      }
    }
    return town.withTrips(rows.toString());
  }

  /** Reads the stations every 5 minutes for an hour; North Gate's row may be empty. */
  private Town withStatusOfNorthGate(IntFunction<String> onDay) {
    StringBuilder rows =
        new StringBuilder("station_id,time,bikes_available,docks_available,is_renting\n");
    for (int day = 0; day < 10; day++) {
      for (int minute = 0; minute < 60; minute += 5) {
        String time = "%s 06:%02d".formatted(date(day), minute);
        rows.append("11,%1$s,4,6,1\n12,%1$s,5,15,1\n".formatted(time));
        rows.append(onDay.apply(day).isEmpty() ? "" : "13," + time + "," + onDay.apply(day) + "\n");
      }
    }
    return town.withStatus(town.write("status.csv", rows.toString()));
  }

  private List<Integer> docksAtNorthGate() {
    Scenario scenario = town.withStationDates().read().scenario();
    return Days.of(scenario).stream().map(d -> d.docks(scenario.network())[NORTH_GATE]).toList();
  }

  @Test
  void aBusyStationIsClosedBeforeItsFirstTripAndThroughALongSilence() {
    withTripsToNorthGate(day -> day < 2 || (day >= 4 && day < 7) ? 0 : 10);
    assertThat(town.warnings()).contains("1 station (13)", "Pass --station-dates");
    assertThat(Days.of(town.read().scenario())).noneMatch(Day::hasDocks);
    assertThat(docksAtNorthGate()).containsExactly(0, 0, 7, 7, 0, 0, 0, 7, 7, 7);
    assertThat(town.warnings()).doesNotContain("Pass --station-dates");
  }

  @Test
  void aQuietStationIsNotAClosedOne() {
    withTripsToNorthGate(day -> day == 3 || day == 8 ? 1 : 0);
    assertThat(town.warnings()).doesNotContain("--station-dates");
    assertThat(docksAtNorthGate()).containsOnly(7);
  }

  @Test
  void theStatusOpensClosesAndResizesIt() {
    withTripsToNorthGate(day -> day == 9 ? 1 : 0);
    withStatusOfNorthGate(
        day -> day < 2 ? "" : day < 4 ? "3,2,1" : day == 4 || day == 9 ? "0,0,0" : "11,1,1");
    assertThat(docksAtNorthGate()).containsExactly(0, 0, 5, 5, 0, 12, 12, 12, 12, 7);
    Scenario scenario = town.read().scenario();
    assertThat(scenario.network().station(NORTH_GATE).capacity()).isEqualTo(12);
    assertThat(Days.of(scenario))
        .extracting(day -> day.startingBikes(scenario.network())[NORTH_GATE])
        .containsExactly(0, 0, 3, 3, 0, 11, 11, 11, 11, 3);
  }

  @Test
  void freeDocksAndTimeOutOfServiceAreStored(@TempDir Path folder) throws IOException {
    withTripsToNorthGate(day -> 0);
    Importer.into(folder, withStatusOfNorthGate(day -> day == 0 ? "2,1,0" : "3,0,1").request());
    Evidence stored = ScenarioFolder.open(folder).evidence();
    assertThat(stored.on(date(0)).status())
        .contains(new Status(NORTH_GATE, 0, 60, 5, new Readout(2, 1, false, false)));
    assertThat(stored.on(date(1)).status())
        .contains(new Status(NORTH_GATE, 0, 60, 5, new Readout(3, 0, true, true)));
  }

  @Test
  void scaledAndInjectedCustomersAvoidAClosedStation() {
    withTripsToNorthGate(day -> day < 3 ? 0 : 15);
    town.withStations(Town.STATIONS.replace("4.5,10", "4.5,60"));
    Scenario dated = town.withStationDates().read().scenario();
    for (Scenario more :
        List.of(
            Scenarios.scaleDemand(dated, 3, 1),
            Injection.of(dated, Evidence.NONE, Method.POOLED, 1).scenario())) {
      List<Day> days = Days.of(more);
      assertThat(days.get(1).trips())
          .hasSizeGreaterThan(50)
          .extracting(Trip::destination)
          .doesNotContain(NORTH_GATE);
      assertThat(days.get(4).trips().stream().filter(trip -> trip.destination() == NORTH_GATE))
          .hasSizeGreaterThan(15);
    }
  }
}
