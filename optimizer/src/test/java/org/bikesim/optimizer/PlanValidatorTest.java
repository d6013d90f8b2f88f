package org.bikesim.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.junit.jupiter.api.Test;

/**
 * One case for each constraint. A holds 6 of 10 bikes, B 7 of 10, C 20 of 40, and each is 10
 * minutes from the others. Two trucks of 12 bikes stand at A: the first empty, the second with 5 on
 * board.
 */
class PlanValidatorTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final List<Stop> IDLE = List.of();

  private static List<String> violations(Fleet fleet, List<List<Stop>> routes) {
    Network network =
        Network.of(
                List.of(
                    new Station("A", "", 0, 0, 10),
                    new Station("B", "", 0, 0.01, 10),
                    new Station("C", "", 0, 0.02, 40)))
            .withRoadMinutes(new double[][] {{0, 10, 10}, {10, 0, 10}, {10, 10, 0}});
    List<TruckState> trucks =
        List.of(new TruckState("1", A, 12, 0, 0, 1800), new TruckState("2", A, 12, 5, 0, 1800));
    return PlanValidator.violations(
        Snapshot.of(network, fleet, 0, new int[] {6, 7, 20}, trucks), Plan.of(routes));
  }

  private static List<String> violations(List<Stop> first, List<Stop> second) {
    return violations(Fleet.defaults(), List.of(first, second));
  }

  private static Stop pickup(int station, int bikes) {
    return new Stop(station, bikes, 0);
  }

  private static Stop drop(int station, int bikes) {
    return new Stop(station, 0, bikes);
  }

  @Test
  void sixATruckDropsOnlyWhatItCarries() {
    assertThat(violations(IDLE, List.of(drop(C, 5)))).isEmpty();
    assertThat(violations(List.of(drop(C, 1), pickup(B, 1)), IDLE))
        .containsExactly("(6) truck 1 drops 1 more bikes at station C than it carries");
  }

  @Test
  void sevenAStopHandlesNoMoreThanATruckload() {
    assertThat(violations(IDLE, List.of(new Stop(C, 7, 5)))).isEmpty();
    assertThat(violations(IDLE, List.of(new Stop(C, 8, 5))))
        .containsExactly("(7) truck 2 handles 13 bikes at station C but holds 12");
  }

  @Test
  void eightTheFleetPicksUpOnlyWhatAStationHadAtTheTick() {
    assertThat(violations(List.of(pickup(A, 3)), List.of(pickup(A, 3)))).isEmpty();
    assertThat(violations(List.of(pickup(A, 4)), List.of(pickup(A, 3))))
        .containsExactly("(8) 7 bikes are picked up at station A, which has 6");
    assertThat(violations(List.of(pickup(A, 7)), List.of(drop(A, 1)))).hasSize(1);
  }

  @Test
  void nineTheFleetDropsOnlyIntoDocksFreeAtTheTick() {
    assertThat(violations(IDLE, List.of(drop(B, 3)))).isEmpty();
    assertThat(violations(List.of(pickup(A, 1), drop(B, 1)), List.of(drop(B, 3))))
        .containsExactly("(9) 4 bikes are dropped at station B, with 3 docks free");
  }

  @Test
  void tenEachTruckHasOneRouteOfFewEnoughStopsAtRealStations() {
    Stop stay = drop(A, 0);
    assertThat(violations(List.of(stay, stay, stay), IDLE)).isEmpty();
    assertThat(violations(List.of(stay, stay, stay, stay), IDLE))
        .containsExactly("(10) truck 1 makes 4 stops; the limit is 3");
    assertThat(violations(List.of(drop(3, 0)), IDLE))
        .containsExactly("(10) truck 1 stops at station index 3, which does not exist");
    assertThat(violations(Fleet.defaults(), List.of(IDLE)))
        .containsExactly("(10) the plan has 1 routes for 2 trucks");
  }

  @Test
  void elevenTheFirstDriveStartsWhereTheTruckStands() {
    assertThat(violations(List.of(pickup(A, 1), drop(B, 1), pickup(C, 1)), IDLE)).isEmpty();
    assertThat(violations(List.of(pickup(C, 1), drop(B, 1), pickup(A, 1)), IDLE))
        .containsExactly("(12) truck 1 needs 1890.0 seconds but has 1800.0");
  }

  @Test
  void twelveDrivingHandlingAndParkingFitTheTick() {
    List<Stop> toTheSecond = List.of(pickup(B, 7), drop(C, 7));
    Fleet parking = Fleet.defaults().withStopSeconds(90);
    assertThat(violations(parking, List.of(toTheSecond, IDLE))).isEmpty();
    assertThat(violations(parking.withStopSeconds(91), List.of(toTheSecond, IDLE)))
        .containsExactly("(12) truck 1 needs 1802.0 seconds but has 1800.0");
  }

  @Test
  void thirteenLoadsStayWithinTheTruckAndAmountsAreNotNegative() {
    assertThat(violations(IDLE, List.of(pickup(C, 7)))).isEmpty();
    assertThat(violations(IDLE, List.of(pickup(C, 8))))
        .containsExactly("(13) truck 2 carries 13 bikes at station C but holds 12");
    assertThat(violations(IDLE, List.of(pickup(C, -1))))
        .containsExactly("(13) truck 2 handles a negative number of bikes at station C");
  }

  @Test
  void hugeAmountsDoNotWrapRound() {
    int most = Integer.MAX_VALUE;
    assertThat(violations(List.of(new Stop(A, most, most)), IDLE))
        .extracting(violation -> violation.substring(0, violation.indexOf(' ')))
        .containsExactly("(7)", "(12)", "(8)", "(9)");
  }
}
