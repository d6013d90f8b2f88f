package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.internal.settings.SettingTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeedByHourTest {
  private static final Catalogue CATALOGUE = Catalogue.builtIn();
  private static final Scenario CITY =
      Scenarios.generate(16, 500, 4, Window.parse("07:00-09:00"), 1);

  private static Settings read(Map<String, String> flags) {
    return SettingTable.read(flags, 1, CATALOGUE);
  }

  private static DayResult day(String policy, Map<String, String> flags) {
    return Simulation.of(CITY, CATALOGUE.policy(policy), read(flags)).run(CITY.testDays().get(0));
  }

  private static List<List<Visit>> routes(String policy, Map<String, String> flags) {
    return IntStream.range(0, 3).mapToObj(day(policy, flags)::route).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "drrobust, engine, agents",
    "drrobust, engine, epoch",
    "offline, engine, agents",
    "online, depot, '45.01,-30'",
    "lookahead, depot, '45.01,-30'",
    "lookahead, dispatch, arrival",
    "greedy, dispatch, arrival"
  })
  void aQuarterOfTheSpeedAllDayIsASlowerFleet(String policy, String flag, String value) {
    List<List<Visit>> slow = routes(policy, Map.of(flag, value, "truck-kmh", "5"));

    assertThat(routes(policy, Map.of(flag, value, "speed-by-hour", "22:00-10:00=0.25")))
        .isEqualTo(slow)
        .isNotEqualTo(routes(policy, Map.of(flag, value)));
  }

  @Test
  void eachDecisionSeesTheSpeedOfItsHour() {
    DayResult day = day("drrobust", Map.of("speed-by-hour", "07:30-08:30=0.5"));
    double usual = CITY.network().driveSeconds(0, 1, 20);

    assertThat(day.decisions())
        .extracting(decision -> decision.snapshot().driveSeconds(0, 1) / usual)
        .containsExactly(1.0, 2.0, 2.0, 1.0);
  }

  @Test
  void theTableIsShownInOrder() {
    assertThat(SettingTable.show(read(Map.of("speed-by-hour", "16:00-18:00=.8, 7:00-9:00=0.7"))))
        .containsEntry("speed-by-hour", "07:00-09:00=0.7,16:00-18:00=0.8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.7 | not a span and a factor",
        "07:00-09:00=70 | give 0.1 to 3",
        "07:00-09:00=1,07:00-09:00=2 | listed twice",
        "23:00-08:00=2,07:00-09:00=0.5 | overlap"
      })
  void aBadTableIsRefused(String table, String cause) {
    assertThatThrownBy(() -> read(Map.of("speed-by-hour", table)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("speed-by-hour", cause);
  }
}
