package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.scenarios.internal.importing.Town.STATIONS;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.importing.ImportRequest.Split;
import org.bikesim.scenarios.internal.importing.Period.DaysOfWeek;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of each row, which days are made, and where they are written. */
class ImporterTest extends TownFixture {
  private static final String FAULTY =
      TRIPS
          + """
          soon,2024-03-19 08:20:00,11,12
          2024-03-19 08:05:00,later,11,12
          2024-03-19 08:25:00,2024-03-19 08:20:00,11,12
          2024-03-19 08:05:00,2024-03-19 08:20:00,11,
          2024-03-19 08:06:00,2024-03-19 08:20:00,NULL,12
          2024-03-19 08:05:00,2024-03-19 08:20:00,11,99
          """;

  @Test
  void everyRowIsAccountedFor() {
    Account trips = town.withTrips(FAULTY).read().trips();
    assertThat(List.of(trips.rows(), trips.used(), trips.outsideWindow()))
        .containsExactly(11L, 4L, 1L);
    assertThat(trips.skipped())
        .isEqualTo(
            Map.of(
                "unreadable start time", 1L,
                "unreadable end time", 1L,
                "ends before it starts", 1L,
                "no station", 2L,
                "unlisted station", 1L));
    assertThat(trips.examples().values())
        .extracting(example -> example.line())
        .containsExactlyInAnyOrder(7L, 8L, 9L, 10L, 12L);
    assertThat(town.warnings()).contains("55% of the trips are skipped", "no station");
  }

  @Test
  void anInspectionCountsAsAnImportDoesBeforeTheJoin() {
    Inspection found = Inspector.inspect(List.of(town.write("a.csv", FAULTY)), ReadOptions.NONE);
    assertThat(List.of(found.rows(), found.usable())).containsExactly(11L, 6L);
    assertThat(found.examples().get("no station").toString())
        .endsWith("a.csv:10: 2024-03-19 08:05:00,2024-03-19 08:20:00,11,");
  }

  @Test
  void cleanFilesDrawNoWarning() {
    assertThat(town.read().warnings()).isEmpty();
  }

  @Test
  void aTripInTwoFilesCountsOnceAndFriendsCountEach() {
    String withFriend = TRIPS + TRIPS.lines().toList().get(1) + "\n";
    Account trips =
        town.withTrips(town.write("a.csv", withFriend), town.write("b.csv", withFriend))
            .read()
            .trips();
    assertThat(trips.used()).isEqualTo(5);
    assertThat(trips.skipped()).isEqualTo(Map.of("duplicate", 6L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"trip_id", "bike_id"})
  void anIdShowsADuplicateEvenAfterASpreadsheetDroppedTheSeconds(String heading) {
    String header = heading + ",start,end,from,to\n";
    town.withTrips(
        town.write(
            "a.csv",
            header
                + """
                1,2024-03-18 08:05:31,2024-03-18 08:20:44,11,12
                2,2024-03-18 08:05:31,2024-03-18 08:20:44,11,12
                1,2024-03-18 08:05:31,2024-03-18 08:20:44,11,12
                """),
        town.write(
            "b.csv",
            header
                + """
                2.0,3/18/24 8:05,3/18/24 8:20,11,12
                1,3/19/24 8:05,3/19/24 8:20,11,12
                """));
    assertThat(town.read().trips().used()).isEqualTo(3);
    assertThat(town.read().trips().skipped()).isEqualTo(Map.of("duplicate", 2L));
  }

  @Test
  void thePeriodChoosesTheDaysAndTheSplitTrainsOnAThird() {
    town.withTrips(march(1, "12"))
        .with(new Period(day(5), day(13), Set.of(day(7)), DaysOfWeek.WEEKDAYS, Window.MORNING));
    Scenario interleaved = town.read().scenario();
    assertThat(interleaved.trainingDays()).extracting(Day::date).containsExactly(day(5), day(11));
    assertThat(interleaved.testDays())
        .extracting(Day::date)
        .containsExactly(day(6), day(8), day(12), day(13));
    assertThat(town.with(Split.CHRONOLOGICAL).read().scenario().trainingDays())
        .extracting(Day::date)
        .containsExactly(day(5), day(6));
    town.with(new Period(null, day(9), Set.of(), DaysOfWeek.WEEKENDS, Window.MORNING));
    assertThat(Days.of(town.read().scenario()))
        .extracting(Day::date)
        .containsExactly(day(2), day(3), day(9));
  }

  @Test
  void aPeriodWithoutTripsSaysWhatTheFilesCover() {
    town.with(new Period(day(25), null, Set.of(), DaysOfWeek.ALL, Window.MORNING));
    town.isRefused("2024-03-18T08:05 to 2024-03-20T18:05", "--from");
  }

  @Test
  void aStationThatOpensMidPeriodIsWarnedOf() {
    String late = march(15, "13");
    town.withTrips(town.write("a.csv", march(1, "12")), town.write("b.csv", late));
    assertThat(town.warnings()).contains("Opened mid-period, it seems: 1 station (13)");
    assertThat(town.with(Split.CHRONOLOGICAL).warnings())
        .contains("No training demand at 1 station (13)");
  }

  @Test
  void theFolderHoldsWhatWasRead() throws IOException {
    Path out = folder.resolve("out");
    Imported imported = Importer.into(out, town.request());
    assertThat(Scenarios.checksum(Scenarios.load(out)))
        .isEqualTo(Scenarios.checksum(imported.scenario()));
  }

  @Test
  void anExistingFolderIsLeftAsItWas() throws IOException {
    Path out = folder.resolve("out");
    Importer.into(out, town.request());
    Map<Path, String> before = contents();
    for (Path taken : List.of(out, folder, folder.resolve("trips.csv"))) {
      assertThatThrownBy(() -> Importer.into(taken, town.everyDay("00:00-24:00").request()))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(taken.toString());
    }
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aRefusedImportLeavesNothingBehind() throws IOException {
    town.withStations(STATIONS.replace(",20", ","));
    Map<Path, String> before = contents();
    assertThatThrownBy(() -> Importer.into(folder.resolve("new/out"), town.request()))
        .isInstanceOf(BadInputException.class);
    assertThat(contents()).isEqualTo(before);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.toList()) {
        contents.put(
            path, Files.isDirectory(path) ? "" : Arrays.toString(Files.readAllBytes(path)));
      }
    }
    return contents;
  }

  private static LocalDate day(int ofMarch) {
    return LocalDate.of(2024, 3, ofMarch);
  }

  /** Returns two trips a day to one station, for the rest of March. */
  private static String march(int firstDay, String destination) {
    return day(firstDay)
        .datesUntil(day(31))
        .map(date -> "%1$s 08:00,%1$s 08:10,11,%2$s\n".formatted(date, destination).repeat(2))
        .collect(Collectors.joining("", "start,end,from,to\n", ""));
  }

  @Test
  void onlyTrainingDaysKeepTheTripsOfTheNextSixHours() {
    town.withTrips(
        Town.TRIPS
            + "2024-03-18 12:00:00,2024-03-18 12:09:00,13,11\n"
            + "2024-03-18 18:00:00,2024-03-18 18:09:00,13,11\n"
            + "2024-03-19 13:00:00,2024-03-19 13:09:00,13,11\n");
    assertThat(Days.of(town.read().scenario())).noneMatch(Day::hasLaterTrips);
    Scenario scenario = town.keepingLaterTrips().read().scenario();
    assertThat(scenario.trainingDays().get(0).laterTrips()).containsExactly(new Trip(360, 2, 0, 9));
    assertThat(scenario.testDays()).noneMatch(Day::hasLaterTrips);
  }
}
