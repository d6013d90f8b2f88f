package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bikesim.sim.Towns.firstRoute;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.plugin;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.util.List;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Towns.Run;
import org.junit.jupiter.api.Test;

class DepotTest {
  private static final Scenario QUIET = hour(street(20, 30, 20), ints(0, 20, 0));

  /** Just under 2 km west of the first station: 6 minutes by truck. */
  private static final Fleet FROM_DEPOT =
      Fleet.defaults().withTrucks(1, 20).withDepot(new Depot(0, -1.999 / 111.195, 7));

  private static Settings with(Fleet fleet) {
    return Settings.defaults().withFleet(fleet);
  }

  @Test
  void aShiftLeavesWithSpareBikesAndIsBackAsItEnds() {
    Fleet fleet = FROM_DEPOT.withTrucks(List.of(new Truck(20, Window.parse("06:05-06:50"))));
    Run day = run(QUIET, firstRoute(new Stop(2, 0, 7)), with(fleet));

    TruckState planned = day.result().decisions().get(0).snapshot().trucks().get(0);
    assertThat(List.of(planned.station(), planned.load())).containsExactly(0, 7);
    assertThat(planned.readySeconds()).isCloseTo(11 * 60, within(1.0));
    assertThat(day.minutesOf(Kind.TRUCK_ARRIVAL)).containsExactly(11, 17);
    assertThat(day.bikesAtEnd(2)).isEqualTo(7);
    // From the third station the way back takes 12 minutes, so it turns back at 06:38.
    assertThat(day.result().decisions().get(1).snapshot().trucks().get(0).availableSeconds())
        .isCloseTo(8 * 60, within(1.0));
    assertThat(day.minutesOf(Kind.DEPOT_ARRIVAL)).containsExactly(50);
    assertThat(day.result().truckKm()).isCloseTo(8, within(0.01));
    assertThat(day.result().lateRoutes()).isZero();
  }

  @Test
  void trucksShareTheStoreAndTakeHalfALoadEach() {
    Fleet fleet = FROM_DEPOT.withTrucks(3, 10);
    Run day = run(QUIET, Towns.IDLE, with(fleet));

    assertThat(day.result().decisions().get(0).snapshot().trucks())
        .extracting(TruckState::load)
        .containsExactly(5, 2, 0);
    assertThat(day.result().closingBikesOnTrucks()).isEqualTo(7);
  }

  @Test
  void aRouteIsCutWhereItWouldLeaveNoTimeToGetBack() {
    // At 06:33 it reaches a station 9 minutes from the depot, with 18 minutes left for bikes.
    PolicyProvider late =
        plugin(
            now ->
                now.minute() == 30
                    ? Plan.of(List.of(List.of(new Stop(1, 20, 0))))
                    : Plan.idle(now));
    Run day =
        run(
            QUIET,
            late,
            with(FROM_DEPOT.withDepot(new Depot(0, -1.999 / 111.195, 0)).withHandlingSeconds(60)));

    assertThat(day.of(Kind.TRUCK_PICKUP)).hasSize(18);
    assertThat(day.of(Kind.TRUCK_LATE)).extracting(Event::bikes).containsExactly(2);
    assertThat(day.of(Kind.DEPOT_ARRIVAL)).hasSize(1);
  }

  @Test
  void withoutADepotASlowDriveStillEndsWithTheShift() {
    Fleet fleet = Fleet.defaults().withTrucks(List.of(new Truck(20, Window.parse("06:00-06:08"))));
    int cutShort = 0;
    for (int seed = 0; seed < 40; seed++) {
      Run day =
          run(
              QUIET,
              firstRoute(new Stop(1, 5, 0), new Stop(2, 0, 5)),
              with(fleet).withDriveVariation(0.5).withSeed(seed));

      assertThat(day.events()).filteredOn(e -> e.kind().byTruck()).allMatch(e -> e.minute() <= 8);
      cutShort += day.result().lateRoutes();
    }
    assertThat(cutShort).isBetween(8, 28);
  }

  @Test
  void startingStationsCanBeChosen() {
    Fleet fleet = Fleet.defaults().withTrucks(2, 20).withStartAt(List.of("S2", "S0"));

    assertThat(run(QUIET, Towns.IDLE, with(fleet)).result().decisions().get(0).snapshot().trucks())
        .extracting(TruckState::station)
        .containsExactly(2, 0);
    assertThatThrownBy(() -> run(QUIET, Towns.IDLE, with(fleet.withStartAt(List.of("S9")))))
        .hasMessageContainingAll("--start-at", "S9");
  }

  @Test
  void aDepotWithSwappedCoordinatesIsRefused() {
    assertThatThrownBy(
            () -> run(QUIET, Towns.IDLE, with(FROM_DEPOT.withDepot(new Depot(-71, 42, 0)))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("--depot", "latitude");
  }
}
