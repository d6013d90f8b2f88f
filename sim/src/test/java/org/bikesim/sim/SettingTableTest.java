package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.street;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.internal.settings.Cautions;
import org.bikesim.sim.internal.settings.SettingTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTableTest {
  private static final Catalogue CATALOGUE = Catalogue.builtIn();

  private static Settings read(String flags) {
    Map<String, String> values = new HashMap<>();
    Stream.of(flags.split(" "))
        .map(flag -> flag.split("=", 2))
        .forEach(sides -> values.put(sides[0], sides[1]));
    return SettingTable.read(values, 1, CATALOGUE);
  }

  private static List<String> changed(Settings settings) {
    return SettingTable.changed(settings).stream()
        .map(setting -> SettingTable.asFlag(setting, settings))
        .toList();
  }

  @Test
  void aCrewStandsForThreeValuesAndAFlagBesideItWins() {
    Fleet street = Fleet.defaults().withTruckKmh(12.5).withStopSeconds(180).withHandlingSeconds(33);

    assertThat(read("crew=street").fleet()).isEqualTo(street);
    assertThat(read("truck-kmh=20 crew=street").fleet()).isEqualTo(street.withTruckKmh(20));
    assertThat(changed(read("crew=street"))).containsExactly("--crew street");
    assertThat(changed(read("truck-kmh=20 crew=street")))
        .containsExactly("--handling-seconds 33", "--stop-seconds 180");
    assertThat(changed(read("crew=paper"))).isEmpty();
  }

  @Test
  void everySettingIsReadBackAsItIsShown() {
    Settings settings =
        read(
            "truck-capacity=8,9 shifts=06:00-07:00 stops=2 tick=7 crew=street start-at=a,b depot=1.5,2 spare-bikes=4 drive-variation=0.2"
                + " carry-over=true behaviour=wait:3=1,walk=2 engine=epoch km-price=0.1 solver=choco time-limit=0.007 parameters=b=2,a=x=y");
    Settings again = SettingTable.read(SettingTable.show(settings), 1, CATALOGUE);

    assertThat(again.fleet()).isEqualTo(settings.fleet());
    assertThat(again.policyOptions()).isEqualTo(settings.policyOptions());
    assertThat(again.policyOptions().parameters()).isEqualTo(Map.of("a", "x=y", "b", "2"));
    assertThat(changed(again))
        .isEqualTo(changed(settings))
        .contains(
            "--trucks 2", "--carry-over", "--time-limit 0.007", "--behaviour wait:3=1,walk=2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      drrobust  | tick=5 stop-seconds=300                 | true  | No stop fits a tick
      drrobust  | shifts=13:00-15:00                      | true  | No truck has time for a stop
      drrobust  | shifts=06:00-06:20 depot=0,-0.04        | true  | after the drives from and to --depot
      drrobust  | shifts=06:00-07:00,13:00-15:00          | false | Truck 2 has no time
      drrobust  | tick=2 trucks=1                         | false | No truck can ever reach 4 of the 5 stations
      drrobust  | tick=4 trucks=1                         | false | 3 of the 5 stations lie beyond a tick's drive
      drrobust  | km-price=1                              | false | --km-price has no effect on drrobust
      lookahead | solver=choco                            | false | --solver has no effect on lookahead
      static    | shifts=13:00-15:00                      | false | --shifts has no effect on static
      lookahead | parameters=margin=2                     | false | margin has no effect on lookahead
      """)
  void aFleetThatCannotWorkAndAFlagWithoutEffectAreNamed(
      String policy, String flags, boolean cannotWork, String message) {
    Scenario town = hour(street(9, 8, 8, 8, 8), ints(0, 0, 0, 0, 0));
    Cautions cautions = Cautions.of(town, List.of(CATALOGUE.policy(policy)), read(flags));

    assertThat(cautions.messages()).singleElement().asString().contains(message);
    assertThat(cautions.cannotWork()).isEqualTo(cannotWork);
  }

  @Test
  void aFlagThatOnePolicyHeedsNeedsNoCaution() {
    assertThat(
            Cautions.of(
                    Scenarios.builtIn(),
                    List.of(CATALOGUE.policy("static"), CATALOGUE.policy("lookahead")),
                    read("km-price=1 crew=street"))
                .messages())
        .isEmpty();
  }
}
