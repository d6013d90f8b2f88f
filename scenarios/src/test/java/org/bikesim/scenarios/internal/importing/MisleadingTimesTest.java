package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.bikesim.scenarios.internal.read.TripFilter;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times that read well one by one, but not together. */
class MisleadingTimesTest extends TownFixture {
  @ParameterizedTest
  @CsvSource({
    "Duration (sec.), 690", "duration, 690", "minutes, 11.5", "duration, 690000", "duration, 11:30",
    "rent, 00:11:30", "duration, 11m 30s", "duration, PT11M30S", "Duration (min), 11 minutes",
        "이용시간(분), 11"
  })
  void anExactDurationCountsAboveTimesThatAreRounded(String heading, String value) {
    town.withTrips(
        "start,end,from,to,%s\n2024-03-18 08:00,2024-03-18 08:00,11,12,%s\n2024-03-19 09:00,2024-03-19 10:00,12,13,%2$s\n"
            .formatted(heading, value));
    List<String> trips = town.trips();
    assertThat(trips.get(0)).matches("2024-03-18 08:[0-4]\\d 11>12 11");
    assertThat(trips.get(1)).matches("2024-03-19 09:(4[89]|5\\d) 12>13 11");
    assertThat(town.warnings()).contains("rounded to the hour");
  }

  @ParameterizedTest
  @CsvSource({"60, 50", "15, 5"})
  void roundedStartsAreSpreadByTheSeedAndNotByTheOrderOfRows(int step, int minutesFree) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      rows.add(
          "%d,2024-03-%d 08:%02d,2024-03-%2$d 08:%3$02d,11,12,600\n"
              .formatted(i, 18 + i % 2, i % 4 < 2 ? 0 : step % 60));
    }
    String header = "trip_id,start,end,from,to,seconds\n";
    List<String> trips = town.withTrips(header + String.join("", rows)).trips();
    assertThat(trips).hasSize(600);
    assertThat(
            trips.stream().map(trip -> Integer.parseInt(trip.substring(14, 16)) % step).distinct())
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, minutesFree).boxed().toList());
    Collections.reverse(rows);
    assertThat(town.withTrips(header + String.join("", rows)).trips()).isEqualTo(trips);
    town.with(new ReadOptions(null, false, null, null, Map.of(), TripFilter.NONE, 2));
    assertThat(town.trips()).isNotEqualTo(trips);
  }

  @Test
  void wholeHoursThatAgreeWithTheirDurationsAreExact() {
    town.withTrips(
        "start,end,from,to,seconds\n2024-03-18 08:00,2024-03-18 09:00,11,12,3600\n2024-03-19 08:00,2024-03-19 09:00,11,12,3600\n");
    assertThat(town.trips())
        .containsExactly("2024-03-18 08:00 11>12 60", "2024-03-19 08:00 11>12 60");
  }

  @ParameterizedTest
  @CsvSource({
    "%2$02d/%1$02d/2024, %1$02d/%2$02d/2024",
    "%1$02d/%2$02d/2024, %2$02d/%1$02d/2024",
    "2024-%1$02d-%2$02d, %1$02d/%2$02d/2024",
    "2024-%1$02d-%2$02d, 2024-%2$02d-%1$02d"
  })
  void daysAndMonthsThatASpreadsheetSwappedAreSwappedBack(String early, String late) {
    List<Integer> days = List.of(7, 8, 9, 10, 13, 14);
    town.withTrips(ridesOn(days.stream().map(day -> (day <= 12 ? early : late).formatted(day, 5))));
    assertThat(town.trips())
        .isEqualTo(days.stream().map("2024-05-%02d 08:05 11>12 15"::formatted).toList());
    assertThat(town.warnings()).contains("swapped back");
  }

  @Test
  void aDateOrderThatIsGivenIsBelieved() {
    town.withTrips(ridesOn(Stream.of("05/08/2024", "05/09/2024", "13/05/2024")))
        .with(DateOrder.DMY);
    assertThat(town.trips().get(2)).startsWith("2024-09-05");
    assertThat(town.warnings()).contains("seem swapped");
  }

  @Test
  void aWholeYearInAnyOrderIsLeftAsItIs() {
    List<String> dates =
        new ArrayList<>(
            LocalDate.of(2023, 1, 1)
                .datesUntil(LocalDate.of(2024, 1, 1))
                .map(LocalDate::toString)
                .toList());
    assertThat(town.withTrips(ridesOn(dates.stream())).warnings()).doesNotContain("swapped");
    Collections.shuffle(dates, new Random(1));
    assertThat(town.withTrips(ridesOn(dates.stream())).warnings()).doesNotContain("swapped");
  }

  @Test
  void aStrayDayAtTheEdgeIsLeftOutButAQuietOneWithinIsNot() {
    Stream<String> busy =
        Stream.of("18", "20", "21")
            .flatMap(day -> Collections.nCopies(11, "2024-03-" + day).stream());
    Stream<String> thin = Stream.of("11", "12", "13", "14", "19").map(day -> "2024-03-" + day);
    town.withTrips(ridesOn(Stream.concat(thin, busy)));
    assertThat(Days.of(town.read().scenario()))
        .extracting(day -> day.date().getDayOfMonth())
        .containsExactly(18, 19, 20, 21);
    assertThat(town.read().trips().used()).isEqualTo(34);
    assertThat(town.warnings()).contains("stray", "4 days (2024-03-11");
    town.with(
        new Period(
            LocalDate.of(2024, 3, 14), null, Set.of(), Period.DaysOfWeek.ALL, Window.MORNING));
    assertThat(town.warnings()).contains("train the policies: 1 day (2024-03-14)");
  }

  private static String ridesOn(Stream<String> dates) {
    return dates
        .map("%s 08:05,%1$s 08:20,11,12\n"::formatted)
        .collect(Collectors.joining("", "start,end,from,to\n", ""));
  }
}
