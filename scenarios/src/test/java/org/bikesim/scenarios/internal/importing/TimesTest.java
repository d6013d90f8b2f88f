package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.importing.Town.CLEAN;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;
import static org.junit.jupiter.api.Named.named;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.importing.Period.DaysOfWeek;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest extends TownFixture {
  private static final String HEADER = "start,end,from,to\n";
  private static final ZoneId AMSTERDAM = ZoneId.of("Europe/Amsterdam");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd'T'HH:mm:ss.SSS",
        "uuuu-MM-dd HH:mm:ssxxx",
        "M/d/uuuu H:mm",
        "M/d/uu h:mm a",
        "dd/MM/uuuu HH:mm",
        "dd/MM/uu HH:mm",
        "dd.MM.uu HH:mm",
        "uu-MM-dd HH:mm",
        "d MMM uuuu HH:mm"
      })
  void everySpellingGivesTheSameTrips(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    town.withTrips(respelt(time -> format.format(time.atZone(AMSTERDAM))));
    assertThat(town.trips()).isEqualTo(CLEAN);
  }

  static Stream<Named<Function<LocalDateTime, String>>> utc() {
    return Stream.of(
        named("Z", time -> time.atZone(AMSTERDAM).toInstant().toString()),
        named("+00:00", time -> time.minusHours(1) + "+00:00"),
        named("epoch seconds", time -> "" + time.atZone(AMSTERDAM).toEpochSecond()),
        named("epoch millis", time -> time.atZone(AMSTERDAM).toEpochSecond() + "000"));
  }

  @ParameterizedTest
  @MethodSource
  void utc(Function<LocalDateTime, String> spelling) {
    town.withTrips(respelt(spelling)).isRefused("trips.csv:2", "UTC", "--zone");
    assertThat(town.withZone(AMSTERDAM.getId()).trips()).isEqualTo(CLEAN);
  }

  @Test
  void utcMayBeSaidByAHeadingOrByTheUser() {
    String unmarked = respelt(time -> time.minusHours(1).toString());
    town.withTrips(unmarked.replace("_at", "_utc")).isRefused("--zone");
    town.withTrips(unmarked).with(new ReadOptions(AMSTERDAM, true, null, null, Map.of()));
    assertThat(town.trips()).isEqualTo(CLEAN);
  }

  @Test
  void inspectionTakesUtcAsWrittenUnlessGivenAZone() {
    List<Path> file = List.of(town.write("utc.csv", respelt(time -> time + "Z")));
    ReadOptions zoned = new ReadOptions(AMSTERDAM, false, null, null, Map.of());
    assertThat(Inspector.inspect(file, ReadOptions.NONE))
        .hasFieldOrPropertyWithValue("firstStart", "2024-03-18T08:05");
    assertThat(Inspector.inspect(file, zoned))
        .hasFieldOrPropertyWithValue("firstStart", "2024-03-18T09:05");
  }

  @Test
  void anUndecidedOrderIsRefused() {
    town.withTrips(HEADER + ride("04/03/2024") + ride("05/03/2024")).everyDay("06:00-12:00");
    town.isRefused("trips.csv:2", "04/03/2024", "--date-order");
    assertThat(town.with(DateOrder.DMY).trips().get(0)).startsWith("2024-03-04");
    assertThat(town.with(DateOrder.MDY).trips().get(0)).startsWith("2024-04-03");
  }

  @Test
  void theLastRowOfALongFileCanDecideTheOrder() {
    town.withTrips(HEADER + ride("04/03/2024").repeat(25_000) + ride("13/03/2024"));
    assertThat(Days.of(town.read().scenario()))
        .extracting(Day::date)
        .containsExactly(LocalDate.of(2024, 3, 4), LocalDate.of(2024, 3, 13));
  }

  @Test
  void aRideOverMidnightDecidesTheOrder() {
    String overnight = "04/03/2024 23:55,05/03/2024 00:10,11,12\n";
    town.withTrips(HEADER + ride("04/03/2024") + overnight + ride("05/03/2024"));
    assertThat(town.trips().get(0)).startsWith("2024-03-04");
  }

  @Test
  void aFellowFileDecidesTheOrderAndSaysSo() {
    town.withTrips(
        town.write("a.csv", HEADER + ride("04/03/2024")),
        town.write("b.csv", HEADER + ride("13/03/2024")));
    assertThat(town.trips().get(0)).startsWith("2024-03-04");
    assertThat(town.warnings()).contains("a.csv does not show its date order");
  }

  @Test
  void aContradictedOrderIsRefusedAtItsLine() {
    town.withTrips(HEADER + ride("13/03/2024") + ride("14/03/2024") + ride("03/15/2024"));
    town.isRefused("trips.csv:4", "03/15/2024");
    town.with(DateOrder.MDY).isRefused("trips.csv:2", "--date-order dmy");
  }

  @Test
  void aWindowPastMidnightBelongsToTheDayItOpens() {
    town.withTrips(
            HEADER
                + """
                2024-03-21 22:30,2024-03-21 22:40,11,12
                2024-03-23 01:59,2024-03-23 02:09,12,11
                2024-03-23 02:00,2024-03-23 02:09,12,11
                2024-03-25 01:00,2024-03-25 01:09,12,11
                """)
        .with(new Period(null, null, Set.of(), DaysOfWeek.WEEKDAYS, Window.parse("22:00-02:00")));
    assertThat(town.trips())
        .containsExactly("2024-03-21 22:30 11>12 10", "2024-03-22 01:59 12>11 10");
  }

  @Test
  void thePeakStaysPutWhenTheClocksChange() {
    town.withZone(AMSTERDAM.getId())
        .withTrips(
            HEADER
                + """
                2024-03-29T07:00Z,2024-03-29T07:10Z,11,12
                2024-04-01T06:00Z,2024-04-01T06:10Z,11,12
                """);
    assertThat(town.trips())
        .containsExactly("2024-03-29 08:00 11>12 10", "2024-04-01 08:00 11>12 10");
  }

  @Test
  void aRideKeepsItsLengthWhenTheClocksChange() {
    String rides =
        """
        2024-03-31 01:55,2024-03-31 03:05,11,12,600
        2024-10-27 02:55,2024-10-27 02:05,11,12,600
        """;
    List<String> expected = List.of("2024-03-31 01:55 11>12 10", "2024-10-27 02:55 11>12 10");
    town.everyDay("00:00-06:00").withTrips("start,end,from,to,duration\n" + rides);
    assertThat(town.trips()).isEqualTo(expected);
    town.withTrips(HEADER + rides).isRefused("ends before it starts");
    assertThat(town.withZone(AMSTERDAM.getId()).trips()).isEqualTo(expected);
    assertThat(town.warnings()).contains("clocks change within the window on 2 days");
  }

  @ParameterizedTest
  @CsvSource({"15, minutes", "900, seconds", "900000, milliseconds"})
  void aDurationsUnitIsTakenFromItsSizeAndSaid(String duration, String unit) {
    town.withTrips(durations(duration));
    assertThat(town.trips()).hasSize(2).allMatch(trip -> trip.endsWith(" 15"));
    assertThat(town.warnings()).contains("taken to be in " + unit);
  }

  @Test
  void aDurationThatFitsTwoUnitsIsRefused() {
    town.withTrips(durations("90")).isRefused("known unit", "--columns");
    town.withColumns(Map.of("minutes", "duration"));
    assertThat(town.trips()).hasSize(2).allMatch(trip -> trip.endsWith(" 90"));
  }

  @Test
  void timesThatASpreadsheetCutAreRefused() {
    town.withTrips(HEADER + "05:09.7,20:30.8,11,12\n")
        .isRefused("trips.csv", "start date", "05:09.7");
    town.withTrips(TRIPS.replaceAll(" \\d\\d:\\d\\d:00", "")).isRefused("time of day");
  }

  private static String durations(String duration) {
    return "start,from,to,duration\n2024-03-18 08:00,11,12,%1$s\n2024-03-19 08:00,11,12,%1$s\n"
        .formatted(duration);
  }

  private static String ride(String date) {
    return date + " 08:00," + date + " 08:10,11,12\n";
  }

  private static String respelt(Function<LocalDateTime, String> spelling) {
    return Pattern.compile("(2024\\S+) ([\\d:]+)")
        .matcher(TRIPS)
        .replaceAll(
            time -> spelling.apply(LocalDateTime.parse(time.group(1) + "T" + time.group(2))));
  }
}
