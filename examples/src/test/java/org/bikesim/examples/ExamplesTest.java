package org.bikesim.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  private final Scenario city = Scenarios.builtIn();
  private final Day day = city.testDays().get(0);
  private final Catalogue catalogue = Catalogue.load(getClass().getClassLoader());
  private final Simulation halfFull = simulation("half-full");

  private Simulation simulation(String policy) {
    return Simulation.of(city, catalogue.policy(policy), Settings.defaults());
  }

  @Test
  void thePolicyIsFoundByNameAndBeatsIdleTrucks() {
    assertThat(halfFull.run(day).lostTotal()).isLessThan(simulation("static").run(day).lostTotal());
  }

  @Test
  void theHostSurveysEveryHourAndLeavesTheFiguresAlone() {
    List<String> surveys = new ArrayList<>();
    DayResult hosted = HostModel.runDay(halfFull, surveys::add);
    assertThat(hosted.losses()).isEqualTo(halfFull.run(day).losses());
    assertThat(surveys)
        .map(survey -> survey.substring(0, 5))
        .containsExactly("06:00", "07:00", "08:00", "09:00", "10:00", "11:00");
  }
}
