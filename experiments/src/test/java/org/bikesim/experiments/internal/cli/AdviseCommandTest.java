package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.advice.Price;
import org.bikesim.experiments.internal.advice.PriceList;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviseCommandTest {
  @TempDir Path dir;

  private static Cli advise(Path city, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("advise", "--scenario", city), Stream.of(more)).toArray());
  }

  private static double lostWithoutTrucks(Path city) {
    return Cli.run("compare", "--scenario", city, "--policies", "static", "--json")
        .json()
        .at("/policies/0/lostTotal/mean")
        .asDouble();
  }

  private static List<Integer> totals(Path folder) {
    Scenario city = Scenarios.load(folder);
    Day day = city.testDays().get(0);
    return List.of(
        Arrays.stream(day.docks(city.network())).sum(),
        Arrays.stream(day.startingBikes(city.network())).sum());
  }

  private Path busyCity() {
    Path folder = dir.resolve("busy");
    Scenarios.save(Scenarios.generate(10, 500, 6, Window.MORNING, 3), folder);
    return folder;
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text.replace('\'', '"').replace(';', '\n'));
  }

  @Test
  void aTownThatCanBeCheckedOnPaper() throws IOException {
    Path out = dir.resolve("out");
    Path prices = file("prices.json", "{'lostRide':10,'crewHour':0,'km':0,'currency':'NOK'}");
    JsonNode advice =
        advise(Cities.twoStations(dir), "--prices", prices, "--out", out, "--json").json();
    // Four ride from A to B on the training day, so 4 or 5 of the 9 bikes must go, and B needs 4
    // docks.
    assertThat(advice.at("/stations/0/dawnBikes").asInt()).isEqualTo(5);
    assertThat(advice.at("/today/lostTotal").asDouble()).isEqualTo(3);
    assertThat(advice.at("/dawn/lostTotal").asDouble()).isCloseTo(1 / 3.0, within(1e-9));
    assertThat(advice.at("/dawn/netValue").asDouble()).isCloseTo(80 / 3.0, within(1e-9));
    assertThat(advice.at("/dawn/nightBikes").asDouble()).isCloseTo(11 / 3.0, within(1e-9));
    assertThat(advice.get("warnings").toString()).contains("covers only 06:00-12:00");
    assertThat(advice.get("examplePrices").toString()).contains("movedDock").doesNotContain("km");
    for (String page : List.of("report.html", "sheets.html")) {
      assertThat(Files.readString(out.resolve(page)))
          .doesNotContain("<img src=x", "<b>Town")
          .contains("Østbane");
    }
    assertThat(Files.readString(out.resolve("night.csv"))).contains("'=1+1");
  }

  @Test
  void compareConfirmsTheAdvisedFoldersWhichKeepTheirTotals() {
    Path city = busyCity();
    Path out = dir.resolve("out");
    JsonNode advice =
        advise(city, "--move-docks", 5, "--out", out, "--threads", 2, "--json").json();
    for (String folder : List.of("dawn", "docks")) {
      assertThat(lostWithoutTrucks(out.resolve(folder)))
          .isEqualTo(advice.get(folder).get("lostTotal").asDouble());
      assertThat(totals(out.resolve(folder))).isEqualTo(totals(city));
    }
    assertThat(advice.at("/docks/proposal").asText()).endsWith("move 5 docks");
    assertThat(advise(city, "--move-docks", 5, "--threads", 1, "--json").json()).isEqualTo(advice);
  }

  @Test
  void nightWorkThatCostsMoreThanItSavesIsPointedOut() throws IOException {
    Path city = busyCity();
    String flags = "--trucks=0 --night-shift=05:00-06:00 --json --prices";
    Function<Path, JsonNode> at =
        prices ->
            advise(city, Stream.concat(Stream.of(flags.split(" ")), Stream.of(prices)).toArray())
                .json();
    JsonNode dear = at.apply(file("dear.json", "{'crewHour':9000}"));
    assertThat(dear.at("/ranking/0/proposal").asText()).endsWith("use 1 night truck");
    assertThat(dear.get("reasons").toString()).contains("With only 1 night truck");
    assertThat(dear.at("/plan/proposal").asText()).doesNotContain("night truck");

    JsonNode free = at.apply(file("free.json", "{'crewHour':0,'km':0}"));
    assertThat(free.get("ranking").toString()).doesNotContain("night truck");
  }

  @Test
  void aGainOnEveryDayCountsThoughTheDriftWidensItsInterval() {
    JsonNode advice = advise(Cities.twoStations(dir), "--json").json();
    // Without a night truck A stays empty, and loses all of its 3, 4 and 5 customers.
    JsonNode none = advice.at("/curves/0");
    assertThat(none.get("proposal").asText()).endsWith("use 0 night trucks");
    assertThat(none.get("stopsHelpingAt").asInt()).isEqualTo(1);
  }

  @Test
  void aNightShiftWithinTheWindowIsWarnedOf() {
    Path town = Cities.twoStations(dir);
    for (String shift : List.of("23:00-06:01", "11:59-14:00", "12:00-06:00")) {
      String warnings =
          advise(town, "--night-shift", shift, "--json").json().get("warnings").toString();
      assertThat(warnings.contains("overlaps")).as(shift).isEqualTo(!shift.equals("12:00-06:00"));
    }
  }

  @Test
  void testDaysDoNotShapeTheAdvice() {
    Path city = busyCity();
    Scenario scenario = Scenarios.load(city);
    Path other = dir.resolve("other");
    List<Day> quiet =
        scenario.testDays().stream()
            .map(day -> Day.of(day.date(), day.trips().subList(0, 9)))
            .toList();
    Scenarios.save(
        Scenario.of("", scenario.network(), scenario.window(), scenario.trainingDays(), quiet),
        other);
    JsonNode one = advise(city, "--json").json();
    JsonNode two = advise(other, "--json").json();
    assertThat(two.at("/today/lostTotal")).isNotEqualTo(one.at("/today/lostTotal"));
    assertThat(two.get("ranking").findValuesAsText("proposal"))
        .containsExactlyInAnyOrderElementsOf(one.get("ranking").findValuesAsText("proposal"));
    assertThat(two.at("/plan/proposal")).isEqualTo(one.at("/plan/proposal"));
    assertThat(two.findValues("planBikes")).isEqualTo(one.findValues("planBikes"));
  }

  @Test
  void sheetsStartFromARealEveningAndLimitsHold() throws IOException {
    Path status =
        file(
            "status.csv",
            "station_id,time,num_bikes_available;A,2021-03-05 23:00,1;B,2021-03-05 23:00,8");
    Path limits = file("limits.csv", "station,min,max;A,,6;*,1,");
    JsonNode advice =
        advise(
                Cities.twoStations(dir),
                "--evening",
                status,
                "--dock-limits",
                limits,
                "--night-trucks",
                1,
                "--json")
            .json();
    assertThat(advice.at("/night/stops").findValuesAsText("expect")).containsExactly("8", "1");
    assertThat(advice.at("/night/stops").findValuesAsText("drop")).containsExactly("0", "4");
    assertThat(advice.findValuesAsText("movedDocks")).containsExactly("6", "10");
    assertThat(advice.findValuesAsText("planDocks")).containsExactly("6", "10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--prices | {'crewHour':-1} | crewHour is -1",
        "--prices | {'bike':'dear'} | give a number",
        "--prices | {'crewhours':1} | Did you mean crewHour?",
        "--prices | {'writeOffDays':0} | from 1 to",
        "--prices | [] | prices by name",
        "--dock-limits | station,min,max;A,9,8 | input:2: min is 9, which is above max, 8",
        "--dock-limits | station,min,max;C,1,8 | give an id of the scenario",
        "--dock-limits | station,min,max;A,1,8;A,1,8 | only once",
        "--dock-limits | station,min,max;*,9, | but the city has 16",
        "--dock-limits | station,min,max;A,,5 | takes 3 moved docks to meet, but --move-docks allows 2",
        "--zones | {'features':[]} | No station lies in any zone",
        "--zones | {'features':[{'geometry':{'type':'Point'}}]} | a Polygon or a MultiPolygon"
      })
  void aBadFileIsRefusedAndNothingIsWritten(String flag, String text, String cause)
      throws IOException {
    Path out = dir.resolve("out");
    advise(Cities.twoStations(dir), flag, file("input", text), "--move-docks", 2, "--out", out)
        .refused(cause);
    assertThat(out).doesNotExist();
  }

  @Test
  void badFlagsAreRefused() {
    Path town = Cities.twoStations(dir);
    advise(town, "--move-docks", -1).refused("--move-docks is -1");
    advise(town, "--night-shift", "late").refused("--night-shift");
    advise(town, "--engine", "epoch").refused("--engine");
    advise(town, "--policy", "static").refused("--trucks 0");
  }

  @Test
  void theExampleFileHoldsTheExamplePrices() {
    PriceList file = PriceList.read(Path.of("../examples/prices.json"));
    assertThat(Price.values())
        .allMatch(
            price -> !file.isExample(price) && file.get(price) == PriceList.EXAMPLES.get(price));
  }
}
