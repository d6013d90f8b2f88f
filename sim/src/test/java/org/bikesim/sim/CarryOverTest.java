package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.sim.Towns.DATE;
import static org.bikesim.sim.Towns.IDLE;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.plugin;
import static org.bikesim.sim.Towns.street;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bikesim.agents.CustomerAgent;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.StationAgent;
import org.bikesim.agents.TruckAgent;
import org.bikesim.agents.internal.WorldState;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.internal.AgentDay;
import org.junit.jupiter.api.Test;

class CarryOverTest {
  private static final PolicyProvider RANDOM = Towns.eitherWay(Towns::randomPlan);
  private static final Window WHOLE_DAY = Window.parse("03:00-03:00");
  private static final Settings IN_A_ROW =
      Settings.defaults().withCarryOver(true).withFleet(Fleet.defaults().withTrucks(1, 20));

  private static Day day(int offset, Trip... trips) {
    return Day.of(DATE.plusDays(offset), List.of(trips));
  }

  /** Returns all classic bikes and all e-bikes, wherever they are and whatever their state. */
  private static List<Integer> bikes(BikeSim model) {
    WorldState world = ((AgentDay) model.today()).run().world().state();
    List<WorldState.StockState> stocks = new ArrayList<>(world.stations());
    stocks.add(world.store());
    world.trucks().forEach(truck -> stocks.add(truck.load()));
    int classic = stocks.stream().mapToInt(s -> s.classic() + s.brokenClassic()).sum();
    int electric = stocks.stream().mapToInt(s -> s.charges().size() + s.brokenElectric()).sum();
    if (world.customers().stream().allMatch(customer -> customer.rental() == null)) {
      classic += (int) model.customers().stream().filter(CustomerAgent::isRiding).count();
    } else {
      classic += (int) world.customers().stream().filter(c -> c.rental().bike() == -1).count();
      electric += (int) world.customers().stream().filter(c -> c.rental().bike() >= 0).count();
    }
    return List.of(classic, electric);
  }

  /** Returns whether the events have counted the locked and broken bikes and the full stations. */
  private static boolean statesAgree(BikeSim model) {
    DayResult day = model.today().result();
    List<StationAgent> stations = model.stations();
    return day.figure(FeatureFigure.CLOSING_LOCKED_EBIKES).orElse(0)
            == stations.stream().mapToInt(StationAgent::getLockedEbikes).sum()
        && day.figure(FeatureFigure.CLOSING_BROKEN_BIKES).orElse(0)
            == stations.stream().mapToInt(StationAgent::getBrokenBikes).sum()
        && day.closingFullStations()
            == stations.stream().filter(s -> s.getDocks() > 0 && s.getFreeDocks() == 0).count();
  }

  @Property(tries = 100, seed = "11")
  void bikesOfEachKindAndStateAreConservedAcrossMidnightsDepotsAndClosures(@ForAll long seed) {
    Scenario town = Towns.randomWeek(seed);
    BikeSim model = Towns.started(town, RANDOM, Towns.randomCrews(seed));
    List<Integer> fleet = bikes(model);
    int steps = 0;
    while (model.schedule.step(model)) {
      steps++;
      RunningDay today = model.today();
      int[] docks = today.day().docks(town.network());
      boolean sound =
          model.stations().stream()
              .allMatch(
                  s ->
                      s.getDocks() == docks[s.getIndex()]
                          && s.getBikes() >= 0
                          && s.getFreeDocks() >= 0
                          && s.getBikes() == today.bikes(s.getIndex()));
      int loads = model.trucks().stream().mapToInt(TruckAgent::getLoad).sum();
      assertThat(List.of(sound, statesAgree(model), bikes(model), loads))
          .isEqualTo(List.of(true, true, fleet, model.getBikesOnTrucks()));
    }
    assertThat(steps).isEqualTo(1440 * town.testDays().size());
  }

  /** A swap van works the first truck's shift. */
  private static Truck shiftOf(Settings settings, int vehicle) {
    List<Truck> trucks = settings.fleet().trucks();
    return trucks.isEmpty() ? new Truck(1) : trucks.get(vehicle < trucks.size() ? vehicle : 0);
  }

  @Property(tries = 100, seed = "12")
  void noTruckWorksOutsideItsShiftAndEachEndsAtTheDepot(@ForAll long seed) {
    Scenario town = Towns.randomWeek(seed);
    Settings settings = Towns.randomCrews(seed);
    BikeSim model = Towns.started(town, RANDOM, settings);
    boolean depot = settings.fleet().depot().isPresent();
    model.listen(
        event -> {
          if (event.kind() == Kind.TRUCK_PICKUP
              || event.kind() == Kind.TRUCK_DROP
              || event.kind() == Kind.BATTERY_SWAP
              || event.km() > 0) {
            // What ends within a minute is reported when the next begins.
            Truck truck = shiftOf(settings, event.agent());
            assertThat(
                    truck.onShift(town.window(), event.minute() - 1)
                        || truck.onShift(town.window(), event.minute()))
                .as("%s", event)
                .isTrue();
          }
        });
    while (model.schedule.step(model)) {
      int lastMinute = model.today().minute() - 1;
      for (TruckAgent truck : model.trucks()) {
        if (!shiftOf(settings, truck.getIndex()).onShift(town.window(), lastMinute)
            && !truck.isOnShift()) {
          assertThat(!truck.isDriving() && (truck.getStation() == -1) == depot).isTrue();
        }
      }
    }
    assertThat(model.trucks())
        .allMatch(truck -> !depot || (truck.getStation() == -1 && !truck.isDriving()));
  }

  @Property(tries = 60, seed = "13")
  void aCheckpointOfAnyDayResumesAsTheDayWentOn(@ForAll long seed) throws IOException {
    Scenario town = Towns.randomWeek(seed);
    BikeSim model =
        Towns.started(town, Catalogue.builtIn().policy("online"), Towns.randomCrews(seed));
    RunningDay second = model.today().next().orElseThrow();
    second.runUntil(new Random(seed).nextInt(60));
    Path file = Files.createTempFile("day", ".checkpoint");
    try {
      second.checkpoint().write(file);
      RunningDay resumed = Checkpoint.read(file).resume(town, Catalogue.builtIn(), event -> {});

      assertThat(Towns.rest((BikeSim) ((AgentDay) resumed).run().model()))
          .isEqualTo(Towns.rest(model));
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void aRideUnderWayEndsOnTheNextDay() {
    Scenario town =
        Towns.week(
            street(2, 2),
            WHOLE_DAY,
            List.of(day(0, new Trip(1430, 0, 1, 25)), day(1, new Trip(5, 0, 1, 30))));
    List<Event> events = new ArrayList<>();

    DayResult second = Simulation.of(town, IDLE, IN_A_ROW).run(town.testDays().get(1), events::add);

    assertThat(second.lostPickups()).isEqualTo(1);
    assertThat(second.stock(1)[15]).isEqualTo(1);
    assertThat(second.stock(1)[16]).isEqualTo(2);
    assertThat(events)
        .filteredOn(e -> e.kind() == Kind.RETURN)
        .extracting(Event::minute, Event::agent)
        .containsExactly(org.assertj.core.api.Assertions.tuple(15, 1));
    assertThat(List.of(second.closingEmptyStations(), second.closingFullStations()))
        .containsExactly(1, 1);
  }

  @Test
  void aTruckOpensTheDayWhereAndAsItClosedTheLast() {
    Scenario town = Towns.week(street(20, 10), WHOLE_DAY, List.of(day(0), day(1)));
    PolicyProvider lastTick =
        plugin(
            now ->
                now.minute() == 1410
                    ? Plan.of(List.of(List.of(new Stop(1, 2, 0))))
                    : Plan.idle(now));

    RunningDay first =
        Simulation.of(town, lastTick, IN_A_ROW).start(town.testDays().get(0), e -> {});
    RunningDay second = first.next().orElseThrow();

    assertThat(second.finish().decisions().get(0).snapshot().trucks())
        .containsExactly(new TruckState("1", 1, 20, 2, 0, 1800));
    assertThat(first.result().closingBikesOnTrucks()).isEqualTo(2);
    assertThat(first.bikes(1)).isEqualTo(3);
    assertThat(second.next()).isEmpty();
  }

  @Test
  void bikesOfAClosedStationGoNextDoorOrThroughTheDepotToANewOne() {
    Scenario town =
        Towns.week(
            street(8, 8, 8),
            WHOLE_DAY,
            List.of(day(0).withDocks(ints(8, 8, 0)), day(1).withDocks(ints(0, 6, 8))));
    Settings depot = IN_A_ROW.withFleet(IN_A_ROW.fleet().withDepot(new Depot(0, 0, 1)));
    PolicyProvider none = Catalogue.builtIn().policy("static");

    RunningDay plain = Simulation.of(town, none, IN_A_ROW).start(town.testDays().get(1), e -> {});
    RunningDay stored = Simulation.of(town, none, depot).start(town.testDays().get(1), e -> {});

    assertThat(IntStream.range(0, 3).map(plain::bikes)).containsExactly(0, 6, 2);
    assertThat(IntStream.range(0, 3).map(stored::bikes)).containsExactly(0, 4, 4);
    DayResult result = stored.finish();
    assertThat(result.emptyMinutes(0)).isZero();
    assertThat(result.truckKm()).isZero();
    assertThat(result.decisions().get(0).snapshot().freeDocks(0)).isZero();
  }

  @Test
  void gapsAndShortWindowsAreRefusedWithTheFlagsThatMendThem() {
    Scenario gap = Towns.week(street(2), WHOLE_DAY, List.of(day(0), day(2)));
    Scenario mornings = Towns.week(street(2), Window.MORNING, List.of(day(0), day(1)));

    assertThatThrownBy(() -> Simulation.of(gap, IDLE, IN_A_ROW))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "2024-05-07 is followed by 2024-05-09", "--days all --split chronological")
        .hasMessageNotContaining("--window");
    assertThatThrownBy(() -> Simulation.of(mornings, IDLE, IN_A_ROW))
        .hasMessageContaining("--window 03:00-03:00")
        .hasMessageNotContaining("--split");
  }
}
