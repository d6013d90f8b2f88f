package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.plugin;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bikesim.agents.Event.Kind;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.RideUnderWay;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.NamedPolicy;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.Towns.Run;
import org.junit.jupiter.api.Test;

class ArrivalTest {
  private static final Fleet ONE =
      Fleet.defaults().withTrucks(1, 20).withDispatch(Dispatch.ARRIVAL);
  private static final Settings ON_ARRIVAL = Settings.defaults().withFleet(ONE);

  /** Drives to the second station, and there takes whatever it finds. */
  private static final ArrivalPolicy FETCH =
      (now, truck) ->
          now.trucks().get(truck).station() != 1
              ? List.of(new Stop(1, 0, 0))
              : now.bikes(1) > 0 ? List.of(new Stop(1, now.bikes(1), 0)) : List.of();

  @Test
  void aJobOutlastsTicksAndItsBikesAreSettledAtTheStation() {
    Network far = street(30, 20).withRoadMinutes(new double[][] {{0, 40.5}, {40.5, 0}});
    Run day =
        run(
            hour(far, ints(5, 2), new Trip(3, 0, 1, 20)),
            plugin(FETCH),
            ON_ARRIVAL.withFleet(ONE.withStopSeconds(60)));

    // It arrives at 40:30 and parks; bikes are on board at 42:00, 42:30 and 43:00.
    assertThat(day.minutesOf(Kind.TRUCK_PICKUP)).containsExactly(42, 43, 43);
    assertThat(day.result().route(0))
        .containsExactly(new Visit(0, 0, 0, 0), new Visit(41, 1, 3, 0));
    assertThat(day.minutesOf(Kind.DECISION)).containsExactly(0, 41, 43, 48, 53, 58);
    assertThat(day.result().lateRoutes()).isZero();
  }

  @Test
  void aPolicySeesTheDaySoFarButNoDestination() {
    Run day =
        run(
            hour(
                street(30, 20),
                ints(1, 0),
                new Trip(1, 0, 1, 20),
                new Trip(2, 0, 1, 20),
                new Trip(3, 0, 1, 1)),
            plugin(FETCH),
            ON_ARRIVAL);
    Snapshot second = day.result().decisions().get(1).snapshot();

    assertThat(second.minute()).isEqualTo(3);
    assertThat(second.date()).contains(Towns.DATE);
    assertThat(second.customersSoFar(0)).isEqualTo(2);
    assertThat(second.ridesUnderWay()).containsExactly(new RideUnderWay(0, 1));
  }

  @Test
  void aPolicyOfTicksKeepsThemAndOneOfArrivalsNeedsTheFlag() {
    Scenario town = hour(street(30, 20), ints(5, 2));

    assertThat(run(town, Towns.IDLE, ON_ARRIVAL).minutesOf(Kind.DECISION)).containsExactly(0, 30);
    assertThatThrownBy(() -> run(town, plugin(FETCH), Settings.defaults()))
        .hasMessageContainingAll("Policy mine", "--dispatch arrival");
  }

  @Test
  void aJobIsStillBoundByTheLoad() {
    ArrivalPolicy generous = (now, truck) -> List.of(new Stop(1, 0, 1));

    assertThatThrownBy(() -> run(hour(street(30, 20), ints(5, 2)), plugin(generous), ON_ARRIVAL))
        .hasMessageContaining("(6)");
  }

  @Test
  void aRollingPolicyLearnsFromEveryEarlierDayAndNoLaterOne() {
    Scenario city = Scenarios.generate(4, 10, 6, Towns.HOUR, 1);
    Map<LocalDate, List<Integer>> lessons = new TreeMap<>();
    PolicyProvider pupil =
        new NamedPolicy(
            "pupil",
            "",
            Set.of(),
            (training, options) -> {
              lessons.put(
                  training.date().orElseThrow(),
                  training.days().stream().map(day -> day.date().getDayOfMonth()).toList());
              return Plan::idle;
            });

    city.testDays()
        .forEach(Simulation.of(city, pupil, Settings.defaults().withRollingLearning(true))::run);

    assertThat(lessons.values())
        .containsExactly(List.of(1), List.of(1, 2), List.of(1, 2, 3, 4), List.of(1, 2, 3, 4, 5));
  }
}
