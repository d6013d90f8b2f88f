package org.bikesim.experiments.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.bikesim.agents.Decision;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.internal.NamedPolicy;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.junit.jupiter.api.Test;

/** Three idle trucks ask for a job every five minutes: 18 times a tick. */
class DecisionTimesTest {
  private static final Settings ON_ARRIVAL =
      Settings.defaults().withFleet(Fleet.defaults().withDispatch(Dispatch.ARRIVAL));

  private static DayResult day() {
    Scenario city = Scenarios.generate(12, 50, 3, Window.MORNING, 3);
    ArrivalPolicy idle = (snapshot, truck) -> List.of();
    return Simulation.of(city, new NamedPolicy("idle", "", Set.of(), (a, b) -> idle), ON_ARRIVAL)
        .run(city.testDays().get(0));
  }

  @Test
  void aTickHasTheTimeOfAllItsDecisions() {
    DayResult day = day();
    double second = day.decisions().subList(18, 36).stream().mapToDouble(Decision::millis).sum();
    assertThat(DayDetail.inTotal(day).millisByTick()).hasSize(12);
    assertThat(DayDetail.inTotal(day).millisByTick().get(1)).isCloseTo(second, within(1e-9));
  }

  @Test
  void aSweepKeepsFewTimesWithTheMedianAndTheLongest() {
    DayResult day = day();
    List<Double> all = DayFigures.of(day).decisionMillis().stream().sorted().toList();
    List<Double> kept = DayFigures.brief(day).decisionMillis();
    assertThat(all).hasSize(216);
    assertThat(kept).hasSize(25).endsWith(all.get(215));
    assertThat(kept.get(12)).isEqualTo(all.get(107));
  }

  @Test
  void theHeadingSaysWhomTheTicksBind() {
    assertThat(Words.settings(ON_ARRIVAL))
        .contains("dispatched on arrival (policies that keep ticks: 3 stops every 30 minutes)");
  }
}
