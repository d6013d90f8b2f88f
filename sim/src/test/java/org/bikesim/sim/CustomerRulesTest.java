package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.sim.Towns.IDLE;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.util.List;
import org.bikesim.agents.Event.Kind;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.Towns.Run;
import org.junit.jupiter.api.Test;

class CustomerRulesTest {
  private static Run idle(Scenario scenario) {
    return run(scenario, IDLE, Settings.defaults());
  }

  @Test
  void theEarlierCustomerGetsTheLastBike() {
    Run day =
        idle(hour(street(2, 2), ints(1, 0), new Trip(31, 0, 1, 7), new Trip(31, 0, 1, 2, true)));
    assertThat(day.minutesOf(Kind.RETURN)).containsExactly(38);
    assertThat(day.result().losses(1, 0)).isEqualTo(new Losses(0, 1, 0, 0));
    assertThat(day.result().lossesInTick(0)).isEqualTo(Losses.NONE);
    assertThat(day.result().customers(1, 0)).isEqualTo(2);
    assertThat(day.result().injectedCustomers()).isEqualTo(1);
    assertThat(day.result().emptyMinutes(0)).isEqualTo(29);
    assertThat(day.result().emptyMinutes(1)).isEqualTo(38);
  }

  @Test
  void returnsComeBeforePickupsInAMinute() {
    Run day = idle(hour(street(2, 2), ints(1, 0), new Trip(0, 0, 1, 5), new Trip(5, 1, 0, 5)));
    assertThat(day.result().lostTotal()).isZero();
  }

  @Test
  void aRiderTurnedAwayTwiceIsOneLostReturn() {
    // Station 1 is full at minute 5. Station 2 has room then, but fills at minute 8.
    Run day =
        idle(
            hour(street(0, 1, 1, 3), ints(0, 1, 0, 2), new Trip(0, 3, 1, 5), new Trip(0, 3, 2, 8)));
    assertThat(day.result().lossesAt(1)).isEqualTo(new Losses(0, 0, 1, 0));
    assertThat(day.result().lostTotal()).isEqualTo(1);
    assertThat(day.minutesOf(Kind.RETURN)).containsExactly(8, 15);
    assertThat(day.result().minutesDetoured()).isEqualTo(10);
    assertThat(day.result().fullMinutes()).isEqualTo(60 + 52);
  }

  @Test
  void aDetourLastsAMinuteEvenNextDoor() {
    Network twins = street(1, 1).withRoadKm(new double[2][2]);
    Run day = idle(hour(twins, ints(1, 1), new Trip(0, 0, 1, 5)));
    assertThat(day.minutesOf(Kind.RETURN)).containsExactly(6);
  }

  @Test
  void aRideThatOutlastsTheWindowIsNeitherDockedNorLost() {
    Run day = idle(hour(street(1, 1), ints(1, 1), new Trip(59, 0, 1, Integer.MAX_VALUE)));
    assertThat(day.of(Kind.RETURN)).isEmpty();
    assertThat(day.result().lostTotal()).isZero();
  }

  @Test
  void aDayThatDoesNotFitTheNetworkIsRefused() {
    Simulation simulation = Simulation.of(hour(street(1), ints(1)), IDLE, Settings.defaults());
    assertThatThrownBy(() -> simulation.run(Day.of(Towns.DATE, List.of(new Trip(0, 0, 9, 1)))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("unknown station");
  }
}
