package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.evidence.Flow;
import org.bikesim.scenarios.internal.evidence.Status;
import org.junit.jupiter.api.Test;

/** What status histories and bike ids tell of each day's stock. */
class StockEvidenceTest extends TownFixture {
  private static final LocalDate MONDAY = LocalDate.of(2024, 3, 18);

  @Test
  void eachDayStartsFromItsLastReadingBeforeTheWindow() {
    Imported imported =
        withStatus(
                """
                11,2024-03-18 05:00,1
                11,2024-03-18 05:58,2
                11,2024-03-18 06:01,3
                12,2024-03-18 06:10,25
                13,2024-03-18 03:00,0
                11,2024-03-19 05:30,9
                99,2024-03-19 05:30,9
                11,2024-03-20 05:30,many
                """)
            .read();
    assertThat(Days.of(imported.scenario()))
        .extracting(day -> day.startingBikes(imported.scenario().network()))
        .containsExactly(new int[] {2, 20, 3}, new int[] {9, 10, 3}, new int[] {5, 10, 3});
    Account status = imported.status();
    assertThat(List.of(status.rows(), status.used(), status.outsideWindow()))
        .containsExactly(8L, 5L, 1L);
    assertThat(status.skipped()).isEqualTo(Map.of("unlisted station", 1L, "no count of bikes", 1L));
    assertThat(town.warnings()).contains("3 of 9 station-days", "more bikes than docks");
  }

  @Test
  void emptyPeriodsReachTheEvidence() {
    String readings =
        IntStream.range(10, 60)
            .mapToObj(m -> "12,2024-03-18 07:%s,%s\n".formatted(m, m >= 20 && m < 30 ? 0 : 4))
            .collect(Collectors.joining());
    assertThat(withStatus(readings).read().evidence().on(MONDAY).status())
        .filteredOn(stretch -> stretch.bikes() == 0)
        .containsExactly(new Status(1, 80, 90, 1, 0));
  }

  @Test
  void aHistoryOfOtherStationsIsRefused() {
    withStatus("98,2024-03-18 05:00,1\n").isRefused("--status", "98");
  }

  @Test
  void bikeIdsRevealTheOperatorsMoves() {
    town.withTrips(
        """
        start,end,from,to,bike_id
        2024-03-18 07:00,2024-03-18 07:10,11,12,5
        2024-03-18 09:00,2024-03-18 09:10,13,11,5.0
        2024-03-19 09:00,2024-03-19 09:10,13,11,6
        """);
    assertThat(town.read().evidence().on(MONDAY).flows())
        .filteredOn(flow -> flow.cause() == Flow.Cause.OPERATOR)
        .extracting(flow -> List.of(flow.station(), flow.bikes()))
        .containsExactly(List.of(1, -1), List.of(2, 1));
  }

  @Test
  void ridesThatAreNoTripsStillMoveBikes() {
    town.withTrips(
        TRIPS
            + """
            2024-03-18 05:55:00,2024-03-18 06:05:00,11,13
            2024-03-18 07:00:00,2024-03-18 07:10:00,11,
            2024-03-18 07:00:00,2024-03-18 07:20:00,99,12
            """);
    assertThat(town.read().evidence().on(MONDAY).flows())
        .containsExactly(
            new Flow(0, 60, Flow.Cause.RIDE, -1),
            new Flow(1, 80, Flow.Cause.RIDE, 1),
            new Flow(2, 5, Flow.Cause.RIDE, 1));
  }

  private Town withStatus(String rows) {
    return town.withStatus(town.write("status.csv", "station_id,time,bikes_available\n" + rows));
  }
}
