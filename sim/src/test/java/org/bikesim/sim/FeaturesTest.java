package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.bikesim.sim.FeatureFigure.BATTERY_SWAPS;
import static org.bikesim.sim.FeatureFigure.CLOSING_BROKEN_BIKES;
import static org.bikesim.sim.FeatureFigure.MISSED_EBIKES;
import static org.bikesim.sim.FeatureFigure.NO_EBIKE_MINUTES;
import static org.bikesim.sim.FeatureFigure.REWARDS_PAID;
import static org.bikesim.sim.Towns.IDLE;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.StationState;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.sim.Towns.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeaturesTest {
  private static final Features EBIKES = Features.none().withEbikes(true);
  private static final Features ALL_ELECTRIC = EBIKES.withEbikeShare(1);
  private static final Fleet ONE_TRUCK =
      Fleet.defaults().withTrucks(1, 4).withStartAt(List.of("S0"));

  private static Settings with(Features features) {
    return Settings.defaults().withFleet(ONE_TRUCK.withFeatures(features));
  }

  private static Settings behaving(String behaviour, Features features) {
    return with(features).withPopulation(Catalogue.builtIn().population(behaviour));
  }

  private static Scenario withKinds(
      Scenario town, int[] ebikes, int[] broken, int... electricTrips) {
    BitSet electric = new BitSet();
    IntStream.of(electricTrips).forEach(electric::set);
    return Days.map(
        town,
        day -> day.withKinds(BikeKinds.of(new BitSet(), ebikes, broken)),
        day -> day.withKinds(BikeKinds.of(electric, ebikes, broken)));
  }

  private static PolicyProvider firstStop(Stop stop, Service service) {
    return Towns.plugin(
        now ->
            now.minute() == 0
                ? Plan.of(List.of(List.of(stop))).withServices(List.of(List.of(service)))
                : Plan.idle(now));
  }

  @Test
  void aCustomerWantsTheKindTheyRodeAndMayTakeTheOther() {
    Scenario town =
        withKinds(
            hour(
                street(4, 4),
                ints(3, 0),
                new Trip(10, 0, 1, 5),
                new Trip(20, 0, 1, 5),
                new Trip(30, 0, 1, 5)),
            ints(1, 0),
            ints(0, 0),
            1,
            2);

    Run loyal = run(town, IDLE, with(EBIKES.withSwitchShare(0)));
    Run easy = run(town, IDLE, with(EBIKES.withSwitchShare(1)));

    assertThat(loyal.of(Kind.PICKUP)).extracting(Event::ebike).containsExactly(false, true);
    assertThat(loyal.minutesOf(Kind.LOST_PICKUP)).containsExactly(30);
    assertThat(easy.of(Kind.PICKUP)).extracting(Event::ebike).containsExactly(false, true, false);
    for (Run day : List.of(loyal, easy)) {
      assertThat(day.result().figure(MISSED_EBIKES)).hasValue(1);
      assertThat(day.result().figure(NO_EBIKE_MINUTES)).hasValue(40 + 25);
    }
    assertThat(run(town, IDLE, with(Features.none())).result().figure(MISSED_EBIKES)).isEmpty();
  }

  /**
   * A 10 km battery locks under 2 km. The first ride, of 9 km, leaves any opening charge locked. A
   * van that stands there swaps it, after which rides of 1 km leave 9, 8 ... 2 and then 1 km.
   */
  @Test
  void oneBatteryAgreesWithPaper() {
    List<Trip> trips = new ArrayList<>(List.of(new Trip(0, 0, 9, 1)));
    IntStream.range(0, 10).forEach(i -> trips.add(new Trip(20 + 2 * i, 9 - i % 2, 8 + i % 2, 1)));
    Scenario town =
        hour(
            street(1, 0, 0, 0, 0, 0, 0, 0, 1, 2),
            ints(1, 0, 0, 0, 0, 0, 0, 0, 0, 0),
            trips.toArray(Trip[]::new));
    Features oneSpare = ALL_ELECTRIC.withBatteryKm(10).withSwapVans(1).withBatteries(1);

    Run day = run(town, IDLE, with(oneSpare));

    assertThat(day.minutesOf(Kind.BATTERY_LOCKED)).containsExactly(1, 20 + 2 * 8 + 1);
    // Idle, the van looks again at minute 5, and a swap takes 3.
    assertThat(day.minutesOf(Kind.BATTERY_UNLOCKED)).containsExactly(8);
    assertThat(day.minutesOf(Kind.LOST_PICKUP)).containsExactly(38);
    assertThat(day.result().figure(BATTERY_SWAPS)).hasValue(1);
  }

  /** A flat battery needs a fifth of the four hours that a whole charge takes. */
  @Test
  void aChargingStationUnlocksAFlatBikeIn48Minutes() {
    Scenario town = hour(street(1, 0, 0, 1), ints(1, 0, 0, 0), new Trip(0, 0, 3, 5));
    Features tiny = ALL_ELECTRIC.withBatteryKm(2.4);

    assertThat(
            run(town, IDLE, with(tiny.withCharging(List.of("S3"))))
                .minutesOf(Kind.BATTERY_UNLOCKED))
        .containsExactly(5 + 47);
    assertThat(run(town, IDLE, with(tiny.withCharging(List.of("S0")))).result().fullMinutes(3))
        .isEqualTo(55);
  }

  /**
   * The truck loads 3 broken bikes at 30 s each, and takes them the 3 minutes to the depot, by
   * minute 7.5. From minute 8 the workshop finishes one every 10 minutes.
   */
  @Test
  void theRepairQueueAgreesWithPaper() {
    Scenario town = withKinds(hour(street(2, 4), ints(0, 1)), ints(0, 0), ints(0, 3));
    Features features = Features.none().withBreakdowns(true).withRepairMinutes(10);
    Settings settings =
        Settings.defaults()
            .withFleet(ONE_TRUCK.withDepot(new Depot(0, 0, 0)).withFeatures(features));

    Run day = run(town, firstStop(new Stop(1, 0, 0), new Service(0, 0, 0, 3)), settings);

    assertThat(day.minutesOf(Kind.BROKEN_PICKUP)).containsExactly(4, 4, 5);
    assertThat(day.of(Kind.BROKEN_DELIVERY))
        .extracting(Event::minute, Event::bikes)
        .containsExactly(tuple(8, 3));
    assertThat(day.minutesOf(Kind.REPAIR)).containsExactly(17, 27, 37);
    assertThat(day.result().fullMinutes(1)).isEqualTo(4);
    assertThat(day.result().figure(CLOSING_BROKEN_BIKES)).hasValue(0);
  }

  @Test
  void disabledBikesOpenAsBrokenOrAsFlatEbikes() {
    Scenario town = withKinds(hour(street(9), ints(1), new Trip(50, 0, 0, 1)), ints(1), ints(4), 0);
    Features both = EBIKES.withBreakdowns(true).withBreakdownRate(0).withFlatShare(0.75);

    DayResult left = run(town, IDLE, with(both)).result();
    Run swapped = run(town, IDLE, with(both.withSwapVans(1)));

    assertThat(left.decisions().get(0).snapshot().station(0))
        .isEqualTo(new StationState(1, 3, 3, 1, 0));
    assertThat(swapped.minutesOf(Kind.BATTERY_UNLOCKED)).containsExactly(3, 6, 9);
    assertThat(run(town, IDLE, with(EBIKES)).result().decisions().get(0).snapshot().freeDocks(0))
        .isEqualTo(8);
  }

  /** S0 has both kinds and its customers want e-bikes; S1 is empty, and its want classic ones. */
  @Test
  void lookaheadMovesTheKindThatIsWanted() {
    List<Trip> trips =
        IntStream.range(0, 8).mapToObj(i -> new Trip(40 + i, i < 4 ? 0 : 1, 2, 60)).toList();
    BikeKinds kinds = BikeKinds.of(BitSet.valueOf(new long[] {15}), ints(6, 0, 0), ints(0, 0, 0));
    List<Day> days =
        Stream.of(Towns.DATE.minusDays(1), Towns.DATE)
            .map(date -> Day.of(date, trips).withStartingBikes(ints(16, 0, 0)).withKinds(kinds))
            .toList();
    Scenario town =
        Scenario.of("town", street(20, 20, 20), Towns.HOUR, days.subList(0, 1), days.subList(1, 2));
    Fleet fleet = ONE_TRUCK.withTrucks(1, 6).withFeatures(EBIKES.withSwitchShare(0));

    Run day =
        run(town, Catalogue.builtIn().policy("lookahead"), Settings.defaults().withFleet(fleet));

    assertThat(day.of(Kind.TRUCK_PICKUP))
        .filteredOn(first -> first.minute() < 30)
        .hasSize(6)
        .noneMatch(Event::ebike);
    assertThat(day.result().figure(MISSED_EBIKES)).hasValue(0);
    assertThat(day.result().lostTotal()).isZero();
  }

  @Test
  void aBrokenBikeBlocksItsDock() {
    Scenario town =
        hour(
            street(2, 1),
            ints(2, 0),
            new Trip(0, 0, 1, 5),
            new Trip(10, 1, 0, 5),
            new Trip(20, 0, 1, 5));

    Run day = run(town, IDLE, with(Features.none().withBreakdowns(true).withBreakdownRate(1)));

    assertThat(day.minutesOf(Kind.LOST_PICKUP)).containsExactly(10);
    assertThat(day.minutesOf(Kind.LOST_RETURN)).containsExactly(25);
    assertThat(day.result().decisions().get(1).snapshot().freeDocks(1)).isZero();
  }

  @Test
  void aCrewTakesTheKindAskedForOrElseTheCommoner() {
    Scenario town = withKinds(hour(street(9), ints(5), new Trip(50, 0, 0, 1)), ints(1), ints(0), 0);
    Stop two = new Stop(0, 2, 0);

    assertThat(
            run(town, firstStop(two, new Service(1, 0, 0, 0)), with(EBIKES)).of(Kind.TRUCK_PICKUP))
        .extracting(Event::ebike)
        .containsExactly(true, false);
    assertThat(run(town, Towns.firstRoute(two), with(EBIKES)).of(Kind.TRUCK_PICKUP))
        .extracting(Event::ebike)
        .containsExactly(false, false);
    assertThatThrownBy(() -> run(town, firstStop(two, new Service(0, 0, 41, 3)), with(EBIKES)))
        .hasMessageContainingAll(
            "swaps 41 batteries but carries 40", "5 bikes with the broken ones", "(12)");
  }

  @Test
  void aReservedBikeWaitsForItsCustomer() {
    Scenario town = hour(street(1, 2), ints(1, 0), new Trip(30, 0, 1, 5));

    Run day = run(town, IDLE, behaving("reserve:12", Features.none()));

    assertThat(day.minutesOf(Kind.BIKE_RESERVED)).containsExactly(18);
    assertThat(day.minutesOf(Kind.PICKUP)).containsExactly(30);
    assertThat(List.of(day.result().emptyMinutes(0), day.result().fullMinutes(0)))
        .containsExactly(42, 30);
  }

  @Test
  void aReservedDockTurnsAwayAnEarlierRider() {
    Scenario town = hour(street(2, 1), ints(2, 0), new Trip(0, 0, 1, 20), new Trip(12, 0, 1, 3));

    Run day = run(town, IDLE, behaving("dock-reserve", Features.none()));

    assertThat(day.minutesOf(Kind.DOCK_RESERVED)).containsExactly(10);
    assertThat(day.of(Kind.LOST_RETURN)).extracting(Event::agent).containsExactly(1);
  }

  @Test
  void rewardsMoveStartsAndEndsUntilTheBudgetIsSpent() {
    Trip[] trips = {new Trip(0, 0, 2, 5), new Trip(20, 1, 3, 5), new Trip(40, 0, 2, 5)};
    Scenario town = hour(street(9, 20, 9, 9), ints(2, 14, 2, 9), trips);

    Run day = run(town, IDLE, behaving("reward:100000", Features.none().withRewardBudget(2)));

    assertThat(day.of(Kind.REWARD))
        .extracting(Event::agent, Event::station)
        .containsExactly(tuple(0, 1), tuple(1, 2));
    assertThat(day.of(Kind.PICKUP))
        .extracting(Event::minute, Event::station)
        .containsExactly(tuple(12, 1), tuple(20, 1), tuple(40, 0));
    assertThat(day.result().figure(REWARDS_PAID)).hasValue(2);
    assertThat(day.result().minutesWalked()).isEqualTo(24);
    assertThat(day.result().lostTotal()).isZero();
  }

  /**
   * Whoever rides under both policies wants the same kind, and breaks a bike under both or neither.
   */
  @Property(tries = 100, seed = "21")
  void drawsStayPairedAcrossPolicies(@ForAll long seed) {
    Scenario town = Towns.random(seed);
    Features features =
        Towns.randomFeatures(new Random(seed))
            .withEbikes(true)
            .withBreakdowns(true)
            .withBreakdownRate(0.3);
    Settings settings =
        Settings.defaults()
            .withSeed(seed)
            .withFleet(Towns.randomFleet(seed).withFeatures(features));
    Run idle = run(town, IDLE, settings);
    Run busy = run(town, Towns.plugin(Towns::randomPlan), settings);

    assertThat(busy.of(Kind.DEMAND))
        .map(Event::toString)
        .isEqualTo(idle.of(Kind.DEMAND).stream().map(Event::toString).toList());
    Set<Integer> rodeTwice = agents(idle, Kind.RETURN);
    rodeTwice.retainAll(agents(busy, Kind.RETURN));
    assertThat(rodeTwice)
        .allMatch(
            c ->
                agents(idle, Kind.BREAKDOWN).contains(c)
                    == agents(busy, Kind.BREAKDOWN).contains(c));
    assertThat(switched(idle)).noneMatch(refused(busy)::contains);
  }

  private static Set<Integer> agents(Run day, Kind kind) {
    return day.of(kind).stream().map(Event::agent).collect(Collectors.toCollection(HashSet::new));
  }

  /** Returns those who missed an e-bike and rode a classic one. */
  private static Set<Integer> switched(Run day) {
    Set<Integer> missed = agents(day, Kind.MISSED_EBIKE);
    missed.retainAll(agents(day, Kind.PICKUP));
    return missed;
  }

  /** Returns those who left a station that ended the minute with a bike. */
  private static List<Integer> refused(Run day) {
    return day.of(Kind.LOST_PICKUP).stream()
        .filter(
            e ->
                e.minute() < day.result().stock(0).length - 2
                    && day.result().stock(e.station())[e.minute() + 1] > 0)
        .map(Event::agent)
        .toList();
  }

  /** The validator checks every plan, so this fails on any that is illegal. */
  @Property(tries = 24, seed = "22")
  void everyPolicyPlansLegallyAmongLockedAndBrokenBikes(@ForAll long seed) {
    Scenario random = Towns.random(seed);
    Scenario town =
        Days.map(random, day -> Day.of(day.date(), random.testDays().get(0).trips()), day -> day);
    Features features =
        Towns.randomFeatures(new Random(seed)).withEbikes(true).withBreakdowns(true);
    Fleet fleet =
        Towns.randomFleet(seed)
            .withDepot(new Depot(50, 0, 3))
            .withDispatch(seed % 2 == 0 ? Dispatch.TICK : Dispatch.ARRIVAL);
    Settings settings =
        behaving("impatient=1,reserve+dock-reserve=1", features)
            .withFleet(fleet.withFeatures(features));

    for (String policy : List.of("lookahead", "greedy", "drrobust", "offline", "online")) {
      assertThat(run(town, Catalogue.builtIn().policy(policy), settings).result().customers())
          .isEqualTo(town.testDays().get(0).trips().size());
    }
  }

  /** S1 has bikes enough but no e-bike, and a broken bike; S0's e-bikes are idle. */
  @ParameterizedTest
  @CsvSource({"lookahead,TICK", "lookahead,ARRIVAL", "greedy,TICK", "greedy,ARRIVAL"})
  void plannersBringEbikesAndCollectBrokenBikes(String policy, Dispatch dispatch) {
    List<Trip> trips = IntStream.range(0, 3).mapToObj(i -> new Trip(40 + i, 1, 2, 60)).toList();
    BikeKinds kinds = BikeKinds.of(BitSet.valueOf(new long[] {7}), ints(10, 0, 0), ints(0, 1, 0));
    Day test = Day.of(Towns.DATE, trips).withKinds(kinds);
    Day training = Day.of(Towns.DATE.minusDays(1), trips).withKinds(kinds);
    Scenario town =
        Scenario.of("town", street(20, 20, 20), Towns.HOUR, List.of(training), List.of(test));
    Fleet fleet =
        ONE_TRUCK
            .withTrucks(1, 10)
            .withDispatch(dispatch)
            .withDepot(new Depot(0, 0, 0))
            .withFeatures(EBIKES.withBreakdowns(true));

    DayResult day =
        run(town, Catalogue.builtIn().policy(policy), Settings.defaults().withFleet(fleet))
            .result();

    assertThat(day.figure(MISSED_EBIKES)).hasValue(0);
    assertThat(day.figure(CLOSING_BROKEN_BIKES)).hasValue(0);
  }

  @Test
  void dataWithoutKindsIsRefusedWithTheFlagThatSetsAShare() {
    assertThatThrownBy(() -> Simulation.of(hour(street(1), ints(1)), IDLE, with(EBIKES)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--ebike-share");
    assertThatThrownBy(
            () ->
                Simulation.of(
                    hour(street(1), ints(1)),
                    IDLE,
                    with(ALL_ELECTRIC.withCharging(List.of("nowhere")))))
        .hasMessageContainingAll("--charging", "nowhere");
  }
}
