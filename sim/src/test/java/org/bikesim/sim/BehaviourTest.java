package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bikesim.sim.Towns.IDLE;
import static org.bikesim.sim.Towns.firstRoute;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.Towns.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BehaviourTest {
  private static Settings as(String behaviour) {
    return Settings.defaults().withPopulation(Catalogue.builtIn().population(behaviour));
  }

  /** So many customers at an empty station 0, with bikes for all at station 1. */
  private static Scenario crowd(int size, double km, Trip... others) {
    List<Trip> trips = new ArrayList<>(List.of(others));
    trips.addAll(Collections.nCopies(size, new Trip(1, 0, 2, 99)));
    double[][] roads = {{0, km, 9}, {km, 0, 9}, {9, 9, 0}};
    return hour(street(1, 1000, 1).withRoadKm(roads), ints(0, 1000, 0), trips.toArray(Trip[]::new));
  }

  @ParameterizedTest
  @CsvSource({"wait:3, 1, 3", "wait:4, 0, 4", "wait, 0, 4", "wait:0, 1, 0", "dock-wait, 1, 0"})
  void aCustomerWaitsForABikeThatIsFourMinutesAway(String behaviour, int lost, int waited) {
    Scenario town = hour(street(2, 2), ints(0, 1), new Trip(0, 1, 0, 6), new Trip(2, 0, 1, 5));
    DayResult result = run(town, IDLE, as(behaviour)).result();
    assertThat(result.lostPickups()).isEqualTo(lost);
    assertThat(result.minutesWaited()).isEqualTo(waited);
  }

  @Test
  void theQueueIsServedBeforeNewcomers() {
    Scenario town =
        hour(
            street(2, 2),
            ints(0, 1),
            new Trip(0, 1, 0, 4),
            new Trip(1, 0, 1, 5),
            new Trip(2, 0, 1, 5),
            new Trip(4, 0, 1, 5));
    assertThat(run(town, IDLE, as("wait")).of(Kind.LOST_PICKUP))
        .extracting(Event::agent)
        .containsExactly(2, 3);
  }

  @ParameterizedTest
  @CsvSource({"dock-wait:3, 0, 3, 0", "dock-wait:2, 1, 2, 5", "impatient, 1, 0, 5"})
  void aRiderWaitsForADockThatFreesInThreeMinutes(
      String behaviour, int lost, int waited, int detoured) {
    Scenario town = hour(street(2, 1), ints(1, 1), new Trip(0, 0, 1, 5), new Trip(7, 1, 0, 5));
    DayResult result = run(town, IDLE, as(behaviour)).result();
    assertThat(result.lostReturns()).isEqualTo(lost);
    assertThat(result.minutesWaited()).isEqualTo(waited);
    assertThat(result.minutesDetoured()).isEqualTo(detoured);
  }

  @ParameterizedTest
  @CsvSource({"walk:100000, 1, 12", "app:100000, 0, 24", "wait:2+app:100000, 0, 24", "app:0, 1, 0"})
  void onlyTheAppKnowsThatTheNextStationIsEmptyToo(String behaviour, int lost, int walked) {
    Scenario town = hour(street(2, 2, 2, 2), ints(0, 0, 1, 0), new Trip(0, 0, 3, 5));
    DayResult result = run(town, IDLE, as(behaviour)).result();
    assertThat(result.lossesAt(0).pickups()).isEqualTo(lost);
    assertThat(result.minutesWalked()).isEqualTo(walked);
  }

  @ParameterizedTest
  @CsvSource({"0.1", "0.4", "1.0"})
  void fewerWalkTheFurtherItIs(double km) {
    Run day = run(crowd(1000, km), IDLE, as("walk"));
    assertThat(day.of(Kind.PICKUP).size() / 1000.0).isCloseTo(Math.exp(-km / 0.4), within(0.045));
  }

  @Test
  void sharesSetTheMix() {
    Run day = run(crowd(1000, 0.001), IDLE, as("impatient=70,walk:100000=30"));
    assertThat(day.of(Kind.WALK).size()).isCloseTo(300, within(45));
  }

  @Test
  void drawsDependOnTheSeedAndTheCustomerAlone() {
    Settings mix = as("impatient=0.3,walk=0.7");
    List<Integer> alone = walkers(run(crowd(50, 0.3), IDLE, mix), 0);
    Scenario busier = crowd(50, 0.3, new Trip(0, 2, 1, 9), new Trip(1, 2, 0, 9, true));
    assertThat(walkers(run(busier, firstRoute(), mix.withFleet(oneTruck())), 2)).isEqualTo(alone);
    assertThat(walkers(run(crowd(50, 0.3), IDLE, mix.withSeed(1 + (1L << 32))), 0))
        .isNotEqualTo(alone);
  }

  private static Fleet oneTruck() {
    return Fleet.defaults().withTrucks(1, 5);
  }

  private static List<Integer> walkers(Run day, int othersBefore) {
    return day.of(Kind.WALK).stream().map(event -> event.agent() - othersBefore).toList();
  }

  @Test
  void whoeverStillWaitsAtClosingIsLost() {
    Scenario town =
        hour(street(1, 1, 1), ints(1, 1, 0), new Trip(0, 0, 1, 9), new Trip(9, 2, 0, 1));
    DayResult result = run(town, IDLE, as("wait:999+dock-wait:999")).result();
    assertThat(result.losses()).isEqualTo(new Losses(1, 0, 1, 0));
    assertThat(result.minutesWaited()).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dawdle|choose from impatient, wait",
        "wait:soon|not a number",
        "wait:-1|whole minutes",
        "wait:2.5|whole minutes",
        "walk:NaN|not a number",
        "impatient:3|takes no parameter",
        "wait,walk|has no share",
        "wait=0.3|leaves out the other customers",
        "wait=0,walk=0|above 0",
        "wait=1,walk=-1|share of walk",
        "wait+|no behaviour \"\""
      })
  void aSenselessMixIsRefused(String spelling, String reason) {
    assertThatThrownBy(() -> as(spelling))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aMixSpellsItself() {
    assertThat(as("app=0, impatient = .5, walk:300 + dock-wait=0.50").population())
        .hasToString("impatient=0.5,walk:300+dock-wait=0.5");
  }
}
