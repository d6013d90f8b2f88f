package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.sim.Towns.IDLE;
import static org.bikesim.sim.Towns.firstRoute;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.Population;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.Towns.Run;
import org.junit.jupiter.api.Test;

class EpochModelTest {
  private static final Settings EPOCH = Settings.defaults().withEngine(Engine.EPOCH);

  @Test
  void scarceBikesAreSharedByLargestRemainder() {
    // 4 bikes for flows of 1, 2 and 4 give shares of 0.57, 1.14 and 2.29: so 1, 1 and 2.
    Trip[] trips =
        IntStream.of(3, 3, 3, 3, 2, 2, 1)
            .mapToObj(to -> new Trip(0, 0, to, 5))
            .toArray(Trip[]::new);
    Run day = run(hour(street(9, 9, 9, 9), ints(4, 0, 0, 0), trips), IDLE, EPOCH);
    assertThat(IntStream.range(0, 4).map(day::bikesAtEnd)).containsExactly(0, 1, 1, 2);
    assertThat(day.result().lostPickups()).isEqualTo(3);
  }

  @Test
  void aBikeServesOneCustomerATickAndArrivesAsItEnds() {
    Scenario town =
        hour(
            street(2, 2),
            ints(1, 0),
            new Trip(0, 0, 1, 500),
            new Trip(29, 1, 0, 1),
            new Trip(30, 1, 0, 1));
    assertThat(run(town, IDLE, EPOCH).minutesOf(Kind.PICKUP)).containsExactly(0, 30);
  }

  @Test
  void overflowGoesToTheNearestDockLeftByEveryoneElse() {
    Scenario town =
        hour(
            street(1, 1, 1, 3), ints(1, 0, 0, 3), new Trip(0, 3, 0, 5, true), new Trip(9, 3, 1, 5));
    Run day = run(town, IDLE, EPOCH);
    assertThat(IntStream.range(0, 4).map(day::bikesAtEnd)).containsExactly(1, 1, 1, 1);
    assertThat(day.result().losses(0, 0)).isEqualTo(new Losses(0, 0, 0, 1));
    assertThat(day.result().lostTotal()).isEqualTo(1);
  }

  @Test
  void aPlanTakesEffectBeforeItsTicksCustomers() {
    Run day =
        run(
            hour(street(9, 2), ints(3, 0), new Trip(0, 1, 0, 5)),
            firstRoute(new Stop(0, 2, 0), new Stop(1, 0, 1)),
            EPOCH.withFleet(Fleet.defaults().withTrucks(1, 20)));
    assertThat(day.result().lostTotal()).isZero();
    assertThat(day.result().truckKm()).isEqualTo(1);
    assertThat(day.result().decisions().get(1).snapshot().trucks())
        .containsExactly(new TruckState("1", 1, 20, 1, 0, 1800));
  }

  @Test
  void settingsThatItWouldIgnoreAreRefused() {
    Scenario town = hour(street(1), ints(1));
    Population waiting = Catalogue.builtIn().population("wait");
    for (Settings bad : List.of(EPOCH.withPopulation(waiting), EPOCH.withDriveVariation(0.1))) {
      assertThatThrownBy(() -> run(town, IDLE, bad)).hasMessageContaining("epoch engine");
    }
  }
}
