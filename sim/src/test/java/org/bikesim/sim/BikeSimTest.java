package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.plugin;
import static org.bikesim.sim.Towns.rest;
import static org.bikesim.sim.Towns.started;
import static org.bikesim.sim.Towns.street;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bikesim.agents.CustomerAgent;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.NamedPolicy;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sim.engine.SimState;

class BikeSimTest {
  private static final PolicyProvider RANDOM = Towns.eitherWay(Towns::randomPlan);

  private static void step(SimState model, int steps) {
    IntStream.range(0, steps).forEach(step -> model.schedule.step(model));
  }

  private static SimState throughCheckpoint(SimState model)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    model.writeToCheckpoint(bytes);
    return SimState.readFromCheckpoint(new ByteArrayInputStream(bytes.toByteArray()));
  }

  /** Runs to some minute about a change of day, or to a decision, or just past its plan. */
  private static BikeSim underWay(long seed, PolicyProvider policy) {
    Random random = new Random(seed);
    BikeSim model = started(Towns.randomWeek(seed), policy, Towns.randomCrews(seed));
    step(model, Math.max(0, 1440 * random.nextInt(2) + random.nextInt(21) - 10));
    if (random.nextBoolean()) {
      model
          .advanceToDecision()
          .filter(snapshot -> random.nextBoolean())
          .map(Towns::randomPlan)
          .ifPresent(model::apply);
    }
    return model;
  }

  @Property(tries = 150, seed = "21")
  void aCopyPlaysOutLikeItsOriginal(@ForAll long seed) {
    BikeSim model = underWay(seed, RANDOM);
    BikeSim copy = model.copy();

    assertThat(rest(copy)).isEqualTo(rest(model));
    assertThat(copy.today().result().stock(0)).isEqualTo(model.today().result().stock(0));
  }

  @Property(tries = 25, seed = "22")
  void aMasonCheckpointPlaysOutLikeItsOriginal(@ForAll long seed) throws Exception {
    BikeSim model = underWay(seed, Catalogue.builtIn().policy("online"));
    model.today().field();

    assertThat(rest((BikeSim) throughCheckpoint(model))).isEqualTo(rest(model));
  }

  @Property(tries = 60, seed = "23")
  void plansFromOutsideGiveWhatThePolicyWouldHave(@ForAll long seed) {
    Scenario town = Towns.randomWeek(seed);
    List<String> pushed = new ArrayList<>();
    BikeSim planned = started(town, RANDOM, Towns.randomCrews(seed));
    planned.listen(event -> pushed.add(event.toString()));
    step(planned, 1440 * town.testDays().size());

    List<String> pulled = new ArrayList<>();
    BikeSim steered = started(town, Towns.eitherWay(Plan::idle), Towns.randomCrews(seed));
    steered.listen(event -> pulled.add(event.toString()));
    for (var next = steered.advanceToDecision();
        next.isPresent();
        next = steered.advanceToDecision()) {
      steered.apply(Towns.randomPlan(next.get()));
    }

    assertThat(pulled).isEqualTo(pushed);
  }

  @Test
  void anIllegalPlanIsRefusedAndTheDecisionStaysOpen() {
    BikeSim model =
        started(
            hour(street(9, 9), ints(2, 0)),
            Towns.IDLE,
            Settings.defaults().withFleet(Fleet.defaults().withTrucks(1, 20)));
    assertThatThrownBy(() -> model.apply(Plan.of(List.of(List.of()))))
        .isInstanceOf(IllegalStateException.class);
    model.advanceToDecision();

    assertThatThrownBy(() -> model.apply(Plan.of(List.of(List.of(new Stop(0, 3, 0))))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("(8)");
    model.apply(Plan.of(List.of(List.of(new Stop(0, 2, 0)))));
    assertThat(model.today().finish().closingBikesOnTrucks()).isEqualTo(2);
  }

  /** Takes one bike at the third tick that it sees. */
  private static final class Counting implements Policy {
    private int ticks;

    @Override
    public Policy forNewDay() {
      return new Counting();
    }

    @Override
    public Plan plan(Snapshot now) {
      return ++ticks == 3 ? Plan.of(List.of(List.of(new Stop(0, 1, 0)))) : Plan.idle(now);
    }
  }

  @Test
  void aCopyHasItsOwnPolicyWithTheSameMemory() {
    Settings settings =
        Settings.defaults().withFleet(Fleet.defaults().withTrucks(1, 20).withTickMinutes(10));
    BikeSim model = started(hour(street(9, 9), ints(2, 0)), plugin(new Counting()), settings);
    step(model, 15);

    assertThat(model.copy().today().finish().route(0)).last().isEqualTo(new Visit(21, 0, 1, 0));
    assertThat(model.today().finish().route(0)).last().isEqualTo(new Visit(21, 0, 1, 0));
  }

  private static final class Host extends SimState {
    private RunningDay day;

    Host() {
      super(3);
    }
  }

  @Test
  void aHostModelsCheckpointCarriesTheDayOn() throws Exception {
    Scenario city = Scenarios.generate(12, 150, 4, Window.MORNING, 1);
    Simulation simulation =
        Simulation.of(city, Catalogue.builtIn().policy("drrobust"), Settings.defaults());
    Host host = new Host();
    host.start();
    host.day = simulation.scheduleIn(host, city.testDays().get(0), event -> {});
    step(host, 100);

    DayResult restored = ((Host) throughCheckpoint(host)).day.finish();

    DayResult whole = simulation.run(city.testDays().get(0));
    assertThat(whole.truckKm()).isPositive();
    assertThat(List.of(restored.losses(), restored.route(0), restored.truckKm()))
        .isEqualTo(List.of(whole.losses(), whole.route(0), whole.truckKm()));
  }

  @Test
  void aPluginWithStateThatCannotBeSavedIsNamed() {
    BikeSim model = started(hour(street(9), ints(2)), RANDOM, Settings.defaults());

    assertThatThrownBy(() -> throughCheckpoint(model))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContainingAll("Towns", "Serializable");
  }

  @Test
  void masonsInspectorsShowEveryAgentAndCanChangeNone() {
    BikeSim model =
        started(
            hour(street(4, 4), ints(3, 0), new Trip(0, 0, 1, 9)), Towns.IDLE, Settings.defaults());
    step(model, 2);

    assertThat(properties(model))
        .containsEntry("Clock", "06:02")
        .containsEntry("Customers", 1)
        .containsEntry("EmptyStations", 1);
    assertThat(properties(model.stations().get(0)))
        .containsEntry("Bikes", 2)
        .containsEntry("FreeDocks", 2)
        .containsEntry("Name", "Stop 0");
    assertThat(properties(model.trucks().get(0)))
        .containsEntry("Load", 0)
        .containsEntry("OnShift", true);
    assertThat(properties(model.customers().get(0)))
        .containsEntry("State", CustomerAgent.State.RIDING)
        .containsEntry("Behaviour", "impatient");
    assertThat(properties(new BikeSim(1))).containsEntry("Customers", 0);
  }

  private static Map<String, Object> properties(Object agent) {
    sim.util.Properties found = sim.util.Properties.getProperties(agent);
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < found.numProperties(); i++) {
      if (!found.isHidden(i) && !found.getName(i).equals("Class")) {
        assertThat(found.isReadWrite(i)).as(found.getName(i)).isFalse();
        values.put(found.getName(i), found.getValue(i));
      }
    }
    return values;
  }

  @Test
  void doLoopResumesFromItsOwnCheckpoint(@TempDir Path folder) throws Exception {
    String whole = doLoop(folder, "-seed", "1", "-docheckpoint", "300");

    assertThat(whole).contains("12:00 under drrobust");
    assertThat(doLoop(folder, "-checkpoint", "300.0.BikeSim.checkpoint")).isEqualTo(whole);
  }

  private static String doLoop(Path folder, String... flags) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                BikeSim.class.getName(),
                "-quiet"));
    command.addAll(List.of(flags));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void anEqualFleetIsNotLearntAgain() {
    AtomicInteger lessons = new AtomicInteger();
    PolicyProvider counted =
        new NamedPolicy(
            "counted",
            "",
            Set.of(),
            (training, options) -> {
              lessons.incrementAndGet();
              return Plan::idle;
            });
    IntFunction<Settings> trucks =
        count -> Settings.defaults().withSeed(4).withFleet(Fleet.defaults().withTrucks(count, 20));
    Simulation simulation = Simulation.of(hour(street(9), ints(2)), counted, trucks.apply(2));

    simulation.withSettings(trucks.apply(2).withDriveVariation(0.1));
    assertThat(lessons).hasValue(1);
    simulation.withSettings(trucks.apply(1));
    assertThat(lessons).hasValue(2);
  }

  @Test
  void theOperatorsMovesAreReplayedAsFarAsBikesAndDocksAllow() {
    Day day =
        Day.of(Towns.DATE, List.of(new Trip(20, 1, 0, 50)))
            .withStartingBikes(ints(3, 0))
            .withMoves(List.of(new Move(10, 0, -4), new Move(20, 1, 5)));
    DayResult result =
        Towns.run(
                Towns.of(street(4, 4), Towns.HOUR, day),
                Catalogue.builtIn().policy("operator"),
                Settings.defaults())
            .result();

    assertThat(
            List.of(
                result.stock(0)[11], result.stock(1)[21], result.bikesMoved(), result.lostTotal()))
        .containsExactly(0, 3, 4, 0);
    assertThatThrownBy(
            () ->
                Simulation.of(
                    hour(street(4), ints(0)),
                    Catalogue.builtIn().policy("operator"),
                    Settings.defaults()))
        .hasMessageContaining("--status");
  }
}
