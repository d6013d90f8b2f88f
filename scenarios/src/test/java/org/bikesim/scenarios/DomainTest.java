package org.bikesim.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bikesim.scenarios.Refusals.assertRefused;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DomainTest {
  private static final LocalDate MONDAY = LocalDate.of(2024, 4, 1);
  private static final Network LINE =
      Network.of(
          List.of(
              new Station("a", "", 0, 0, 5),
              new Station("b", "", 0, 1, 4),
              new Station("c", "", 0, -1, 0)));

  @ParameterizedTest
  @CsvSource({
    "06:00-12:00, 360, 360",
    "6:30 - 7:00, 390, 30",
    "22:00-02:00, 1320, 240",
    "00:00-24:00, 0, 1440",
    "04:00-04:00, 240, 1440"
  })
  void aWindowIsReadAndWrittenAsASpan(String text, int opensAt, int minutes) {
    Window window = Window.parse(text);
    assertThat(window).isEqualTo(new Window(opensAt, minutes));
    assertThat(Window.parse(window.toString())).isEqualTo(window);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "6-12", "06:00", "24:00-06:00", "06:60-07:00", "06:00-25:00"})
  void aSenselessWindowIsRefused(String text) {
    assertRefused(() -> Window.parse(text), "06:00-12:00");
  }

  @Test
  void theClockRunsPastMidnight() {
    assertThat(Window.parse("22:00-02:00").clock(150)).isEqualTo("00:30");
  }

  @Test
  void stationsAndTripsCheckThemselves() {
    assertRefused(() -> new Station(" ", "Quay", 0, 0, 5), "Quay", "no id");
    assertRefused(() -> new Station("a", "", 91, 0, 5), "not on Earth");
    assertRefused(() -> new Station("a", "", 0, Double.NaN, 5), "not on Earth");
    assertRefused(() -> new Station("a", "", 0, 0, -1), "capacity -1");
    assertRefused(() -> new Trip(0, 0, 1, 0), "0 minutes");
    assertRefused(() -> Network.of(List.of(LINE.station(0), LINE.station(0))), "a is listed twice");
  }

  @Test
  void aDegreeOfTheEquatorIs111Kilometres() {
    assertThat(LINE.distanceKm(0, 1)).isCloseTo(111.195, within(0.001));
    assertThat(LINE.withDetourFactor(2).distanceKm(0, 1)).isCloseTo(222.39, within(0.001));
    assertThat(LINE.driveSeconds(0, 1, 111.195)).isCloseTo(3600, within(0.1));
  }

  @Test
  void roadsReplaceStraightLinesAndMayBeAsymmetric() {
    double[][] matrix = {{0, 9, 2}, {1, 0, 3}, {2, 3, 0}};
    Network roads = LINE.withDetourFactor(2).withRoadKm(matrix).withRoadMinutes(matrix);
    matrix[0][1] = 0;
    assertThat(List.of(roads.distanceKm(0, 1), roads.distanceKm(1, 0))).containsExactly(9.0, 1.0);
    assertThat(roads.driveSeconds(0, 1, 20)).isEqualTo(540);
    assertThat(roads.nearest(0, 1)).isEqualTo(2);
    assertRefused(() -> LINE.withRoadKm(new double[2][2]), "3 by 3");
    matrix[1][2] = -1;
    assertRefused(() -> LINE.withRoadKm(matrix), "b to c");
  }

  @Test
  void equallyNearStationsComeInFileOrder() {
    assertThat(IntStream.range(0, 3).map(rank -> LINE.nearest(0, rank))).containsExactly(0, 1, 2);
    assertThat(IntStream.range(0, 3).map(rank -> LINE.nearest(2, rank))).containsExactly(2, 0, 1);
  }

  @Test
  void aDaySortsItsTripsAndKeepsTheOrderWithinAMinute() {
    Trip first = new Trip(7, 1, 0, 3, true);
    Trip second = new Trip(7, 0, 1, 4);
    Trip early = new Trip(2, 0, 0, 1);
    assertThat(Day.of(MONDAY, List.of(first, second, early)).trips())
        .containsExactly(early, first, second);
  }

  @Test
  void stationsStartHalfFullUnlessTold() {
    Day day = Day.of(MONDAY, List.of());
    assertThat(day.startingBikes(LINE)).containsExactly(2, 2, 0);
    Day stocked = day.withStartingBikes(new int[] {5, 0, 0});
    stocked.startingBikes(LINE)[0] = 1;
    assertThat(stocked.startingBikes(LINE)).containsExactly(5, 0, 0);
  }

  @Test
  void aScenarioRefusesDaysThatDoNotFit() {
    Day quiet = Day.of(MONDAY, List.of());
    assertRefused(
        () -> Scenario.of("", LINE, Window.MORNING, List.of(quiet), List.of()), "test day");
    assertRefused(() -> trainedOn(Day.of(MONDAY.plusDays(1), List.of())), "listed twice");
    assertRefused(
        () -> trainedOn(Day.of(MONDAY, List.of(new Trip(0, 0, 3, 1)))), "unknown station");
    assertRefused(() -> trainedOn(Day.of(MONDAY, List.of(new Trip(360, 0, 1, 1)))), "outside");
    assertRefused(
        () -> trainedOn(quiet.withStartingBikes(new int[] {6, 0, 0})), "6 bikes", "5 docks");
    assertRefused(() -> trainedOn(quiet.withStartingBikes(new int[2])), "2 stations");
  }

  private static Scenario trainedOn(Day day) {
    return Scenario.of(
        "", LINE, Window.MORNING, List.of(day), List.of(Day.of(MONDAY.plusDays(1), List.of())));
  }
}
