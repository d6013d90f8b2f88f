package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  @TempDir Path folder;

  @Test
  void theDefaultsWriteTheBuiltInCityAndNeverOverwrite() {
    assertThat(Cli.run("generate", "--out", folder).succeeded().out())
        .contains("synthetic", "95 stations");
    Cli.run("generate", "--stations", 5, "--out", folder).refused("not empty");
    assertThat(Scenarios.checksum(Scenarios.load(folder)))
        .isEqualTo(Scenarios.checksum(Scenarios.builtIn()));
  }

  @Test
  void everyFlagReachesTheCity() {
    JsonNode printed =
        Cli.run(
                "generate",
                "--stations=7",
                "--trips-per-day=40",
                "--days=4",
                "--window=22:00-01:00",
                "--seed=9",
                "--json",
                "--out",
                folder)
            .json();
    assertThat(printed.at("/scenario/trainDays").asInt()).isEqualTo(2);
    assertThat(Scenarios.load(folder).synthetic()).isTrue();
    assertThat(Scenarios.checksum(Scenarios.load(folder)))
        .isEqualTo(
            Scenarios.checksum(Scenarios.generate(7, 40, 4, Window.parse("22:00-01:00"), 9)));
  }

  @Test
  void consecutiveDaysHaveNoGapAndAQuietWeekendMorning() {
    Cli.run("generate", "--consecutive", "--days=9", "--window=07:00-09:00", "--out", folder)
        .succeeded();
    Scenario city = Scenarios.load(folder);
    assertThat(city.testDays())
        .extracting(day -> day.date().getDayOfMonth())
        .containsExactly(4, 5, 6, 7, 8, 9);
    assertThat(city.testDays().get(2).trips().size()).isBetween(50, 350);
  }

  @ParameterizedTest
  @CsvSource({
    "--stations, 0",
    "--stations, many",
    "--trips-per-day, -5",
    "--days, 1",
    "--window, noon"
  })
  void aSenselessFlagIsNamedAndNothingIsWritten(String flag, String value) {
    Cli.run("generate", flag, value, "--out", folder.resolve("city")).refused(flag);
    assertThat(folder).isEmptyDirectory();
  }
}
