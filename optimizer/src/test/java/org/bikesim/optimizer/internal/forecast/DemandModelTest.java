package org.bikesim.optimizer.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.RideUnderWay;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;

class DemandModelTest {
  private static final LocalDate MONDAY = LocalDate.of(2024, 5, 6);
  private static final Tuning PLAIN =
      Tuning.CHOSEN.with(Knob.SMOOTHING, 0).with(Knob.NEIGHBOUR_DAYS, 0);
  private static final Network TOWN =
      Network.of(
          IntStream.range(0, 3).mapToObj(s -> new Station("S" + s, "", 0, s * 0.01, 10)).toList());

  /** A day on which so many ride from each station to itself at minute 10. */
  private static Day day(int offset, int... customers) {
    return Day.of(
        MONDAY.plusDays(offset),
        IntStream.range(0, customers.length)
            .boxed()
            .flatMap(s -> Collections.nCopies(customers[s], new Trip(10, s, s, 5)).stream())
            .toList());
  }

  private static Training training(Day... days) {
    return Training.of(
        Scenario.of("town", TOWN, Window.MORNING, List.of(days), List.of(day(99))),
        Fleet.defaults());
  }

  private static Snapshot at(int offset, int minute, int[] customers, RideUnderWay... rides) {
    return Snapshot.of(TOWN, Fleet.defaults(), minute, new int[3], List.of())
        .withToday(MONDAY.plusDays(offset), customers, List.of(rides));
  }

  private static double pickups(Training training, Tuning tuning, int offset, int station) {
    return new DemandModel(training, tuning)
        .rates(at(offset, 0, new int[3]))
        .pickupsBefore(station, Window.MORNING.minutes());
  }

  @Test
  void weekdaysAreLearntApartFromWeekends() {
    Training training = training(day(0, 20), day(5, 4));

    assertThat(pickups(training, PLAIN, 7, 0)).isCloseTo(20, within(1.0));
    assertThat(pickups(training, PLAIN, 13, 0)).isCloseTo(4, within(1.0));
    assertThat(pickups(training(day(0, 20)), PLAIN, 13, 0)).isCloseTo(20, within(1e-4));
  }

  @Test
  void underRollingLearningADayOneMemoryOlderCountsHalf() {
    Training once = training(day(0, 30), day(7, 6));

    assertThat(pickups(once, PLAIN, 8, 0)).isCloseTo(18, within(1e-4));
    assertThat(
            pickups(
                once.before(MONDAY.plusDays(8), once.days()),
                PLAIN.with(Knob.MEMORY_DAYS, 7),
                8,
                0))
        .isCloseTo(14, within(1e-4));
  }

  @Test
  void aNewStationCountsItsOwnDaysAloneAndBorrowsFromItsNeighbours() {
    Training training = training(day(0, 4), day(1, 4), day(2, 4, 12));

    assertThat(pickups(training, PLAIN, 3, 1)).isCloseTo(12, within(1e-4));
    assertThat(pickups(training, PLAIN.with(Knob.NEIGHBOUR_DAYS, 1.5), 3, 1))
        .isCloseTo(8, within(1e-4));
    assertThat(pickups(training, PLAIN.with(Knob.UNSEEN_SHARE, 0.5), 3, 2))
        .isCloseTo(4, within(1e-4));
  }

  @Test
  void smoothingLosesNoCustomerAtTheWindowsEdge() {
    assertThat(pickups(training(day(0, 9)), PLAIN.with(Knob.SMOOTHING, 30), 1, 0))
        .isCloseTo(9, within(1e-3));
  }

  @Test
  void aBusyDaySoFarRaisesEveryStationAndTheBusiestMost() {
    DemandModel model =
        new DemandModel(
            training(day(0, 10, 10, 10)),
            PLAIN.with(Knob.CITY_EVIDENCE, 30).with(Knob.STATION_EVIDENCE, 15));

    assertThat(model.levels(at(1, 60, new int[] {30, 15, 15})))
        .containsExactly(new float[] {2.25f, 1.5f, 1.5f}, within(1e-4f));
  }

  @Test
  void aRideUnderWayIsExpectedWhereRidesFromItsOriginWent() {
    Training training =
        training(Day.of(MONDAY, List.of(new Trip(5, 0, 1, 10), new Trip(5, 1, 2, 10))));
    Snapshot now = at(1, 10, new int[3], new RideUnderWay(0, 8));

    assertThat(
            new Destinations(training).surprise(now, new DemandModel(training, PLAIN).rates(now)))
        .containsExactly(0, 0.5f, -0.5f);
  }

  @Test
  void afterTheCloseComeTheLaterTripsOrElseTheWindowsOwnInReverse() {
    Day day = Day.of(MONDAY, List.of(new Trip(300, 0, 1, 10)));
    Rates mirrored = new DemandModel(training(day), PLAIN).rates(at(1, 0, new int[3]));
    Rates known =
        new DemandModel(training(day.withLaterTrips(List.of(new Trip(400, 0, 1, 10)))), PLAIN)
            .rates(at(1, 0, new int[3]));

    assertThat(List.of(mirrored.pickups(1)[405 / 5], mirrored.returns(0)[415 / 5]))
        .containsExactly(1f, 1f);
    assertThat(
            List.of(
                known.pickups(0)[300 / 5], known.pickups(0)[400 / 5], known.pickups(1)[405 / 5]))
        .containsExactly(1f, 1f, 0f);
  }
}
