package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bikesim.sim.Towns.IDLE;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.plugin;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.TruckAgent;
import org.bikesim.agents.internal.Customer;
import org.bikesim.agents.internal.Dock;
import org.bikesim.agents.internal.World;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Towns.Run;
import org.bikesim.sim.internal.AgentDay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.util.Double2D;

class ModelPropertiesTest {
  private static final PolicyProvider RANDOM = plugin(Towns::randomPlan);

  private static Settings everything(long seed) {
    return Settings.defaults()
        .withSeed(seed)
        .withFleet(Towns.randomFleet(seed))
        .withDriveVariation(seed % 2 == 0 ? 0 : 0.6)
        .withPopulation(
            Catalogue.builtIn().population("impatient=2,wait=1,walk=1,app+dock-wait=1"));
  }

  @Property(tries = 200, seed = "1")
  void bikesAreConservedAndCapacitiesHoldEveryMinute(@ForAll long seed) {
    Scenario town = Towns.random(seed);
    Day day = town.testDays().get(0);
    int fleet = Arrays.stream(day.startingBikes(town.network())).sum();
    List<Event> events = new ArrayList<>();
    RunningDay running = Simulation.of(town, RANDOM, everything(seed)).start(day, events::add);
    World agents = ((AgentDay) running).run().world();
    while (!running.isOver()) {
      running.runUntil(running.minute() + 1);
      long bikes = agents.customersPresent().stream().filter(Customer::isRiding).count();
      for (Dock dock : agents.docks()) {
        assertThat(dock.getBikes())
            .isBetween(0, dock.getDocks())
            .isEqualTo(running.result().stock(dock.getIndex())[running.minute()]);
        bikes += dock.getBikes();
      }
      for (TruckAgent truck : agents.trucks()) {
        assertThat(truck.getLoad()).isBetween(0, truck.getCapacity());
        bikes += truck.getLoad();
      }
      assertThat(bikes).isEqualTo(fleet);
    }
    int served = new Run(running.result(), events).of(Kind.PICKUP).size();
    assertThat(served + running.result().lostPickups()).isEqualTo(day.trips().size());
  }

  @Property(tries = 200, seed = "2")
  void theEpochEngineConservesBikesToo(@ForAll long seed) {
    Scenario town = Towns.random(seed);
    Settings epoch =
        Settings.defaults().withEngine(Engine.EPOCH).withFleet(Towns.randomFleet(seed));
    DayResult result = run(town, RANDOM, epoch).result();
    int fleet = Arrays.stream(town.testDays().get(0).startingBikes(town.network())).sum();
    for (Decision decision : result.decisions()) {
      int bikes = decision.snapshot().trucks().stream().mapToInt(TruckState::load).sum();
      for (int s = 0; s < town.network().size(); s++) {
        assertThat(result.stock(s)[decision.minute()]).isEqualTo(decision.snapshot().bikes(s));
        bikes += decision.snapshot().bikes(s);
      }
      assertThat(bikes).isEqualTo(fleet);
    }
    assertThat(
            IntStream.range(0, result.ticks())
                .mapToObj(result::lossesInTick)
                .reduce(Losses.NONE, Losses::plus))
        .isEqualTo(result.losses());
  }

  @Property(tries = 300, seed = "3")
  void undisturbedTrucksCarryOutEveryLegalPlanWithinItsTick(@ForAll long seed) {
    Scenario busy = Towns.random(seed);
    Scenario quiet = Towns.of(busy.network(), busy.window(), Day.of(Towns.DATE, List.of()));
    Run day = run(quiet, RANDOM, Settings.defaults().withFleet(Towns.randomFleet(seed)));
    // Work that takes no time is legal even off shift, but no crew is there to do it.
    int planned =
        day.result().decisions().stream()
            .flatMap(
                decision ->
                    IntStream.range(0, decision.plan().routes().size())
                        .filter(
                            truck -> decision.snapshot().trucks().get(truck).availableSeconds() > 0)
                        .boxed()
                        .flatMap(truck -> decision.plan().routes().get(truck).stream()))
            .mapToInt(Stop::drop)
            .sum();
    assertThat(day.result().lateRoutes()).isZero();
    assertThat(day.result().bikesSkipped()).isZero();
    assertThat(day.result().bikesMoved()).isEqualTo(planned);
  }

  @Property(tries = 50, seed = "4")
  void aDayIsTheSameOnAnyThreadAndInAnyHost(@ForAll long seed) {
    Scenario town = Towns.random(seed);
    Simulation simulation = Simulation.of(town, RANDOM, everything(seed));
    List<String> alone = run(town, RANDOM, everything(seed)).story();
    Function<Integer, List<String>> hosted =
        hostSeed -> {
          SimState host = new SimState(hostSeed);
          host.start();
          host.schedule.scheduleRepeating(0, (Steppable) state -> state.random.nextInt(), 0.4);
          IntStream.range(0, hostSeed).forEach(step -> host.schedule.step(host));
          List<String> story = new ArrayList<>();
          simulation.scheduleIn(host, town.testDays().get(0), e -> story.add("" + e)).finish();
          return story;
        };
    assertThat(IntStream.range(0, 4).parallel().boxed().map(hosted).toList()).containsOnly(alone);
  }

  @Test
  void theFieldFollowsARider() {
    Scenario town = hour(street(1, 1), ints(1, 0), new Trip(0, 0, 1, 4));
    Settings noTrucks = Settings.defaults().withFleet(Fleet.defaults().withTrucks(0, 1));
    RunningDay day = Simulation.of(town, IDLE, noTrucks).start(town.testDays().get(0), e -> {});
    assertThat(day.field().size()).isEqualTo(2);
    day.runUntil(1);
    assertThat(day.field().getNeighborsExactlyWithinDistance(new Double2D(0.25, 0), 0.01).toArray())
        .singleElement()
        .isInstanceOf(Customer.class);
    day.runUntil(5);
    assertThat(day.field().size()).isEqualTo(2);
  }

  /** With Poisson pickups and returns at rates 1 and r, stock k has probability r^k / sum(r^j). */
  @ParameterizedTest
  @CsvSource({"1.0, 3", "0.7, 4", "1.5, 2"})
  void aLoneStationAgreesWithTheBirthDeathFormula(double ratio, int docks) {
    double pickupsPerMinute = 0.05;
    int warmUp = 480;
    Window wholeDay = new Window(0, 1440);
    Network network = street(docks, 1000);
    Settings settings = Settings.defaults().withFleet(Fleet.defaults().withTickMinutes(warmUp));
    Random random = new Random(5);
    double[] pickups = new double[2];
    double[] returns = new double[2];
    for (int sample = 0; sample < 1000; sample++) {
      List<Trip> trips = new ArrayList<>();
      for (int origin = 0; origin < 2; origin++) {
        double rate = pickupsPerMinute * (origin == 0 ? 1 : ratio);
        for (double t = random.nextExponential() / rate; t < 1440; ) {
          trips.add(new Trip((int) t, origin, 1 - origin, 1));
          t += random.nextExponential() / rate;
        }
      }
      DayResult result =
          run(Towns.of(network, wholeDay, Day.of(Towns.DATE, trips)), IDLE, settings).result();
      for (int tick = 1; tick < result.ticks(); tick++) {
        pickups[0] += result.losses(tick, 0).pickups();
        pickups[1] += result.customers(tick, 0);
        returns[0] += result.losses(tick, 0).returns();
        returns[1] += result.customers(tick, 1);
      }
    }
    double empty = 1 / IntStream.rangeClosed(0, docks).mapToDouble(k -> Math.pow(ratio, k)).sum();
    assertThat(pickups[0] / pickups[1]).isCloseTo(empty, within(0.015));
    assertThat(returns[0] / returns[1]).isCloseTo(empty * Math.pow(ratio, docks), within(0.015));
  }
}
