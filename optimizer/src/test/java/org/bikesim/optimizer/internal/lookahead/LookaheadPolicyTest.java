package org.bikesim.optimizer.internal.lookahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.forecast.Tuning;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.optimizer.internal.paper.Tiny;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;

/**
 * The small cases have three stations of 10 docks, 2 km apart, one empty truck at A and one
 * training day, whose customers are the means of Poisson arrivals.
 */
class LookaheadPolicyTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final int PAST_THE_WINDOW = 500;
  private static final Tuning PLAIN =
      Tuning.CHOSEN
          .with(Knob.SMOOTHING, 0)
          .with(Knob.NEIGHBOUR_DAYS, 0)
          .with(Knob.UNSEEN_SHARE, 0)
          .with(Knob.PAIRS, 0)
          .with(Knob.HALF_LIFE, 1e9)
          .with(Knob.VISIT_CHANCE, 0)
          .with(Knob.AFTER_CLOSE, 0)
          .with(Knob.BLUR, 0);

  private final List<Trip> trips = new ArrayList<>();
  private double kmApart = 2;
  private PolicyOptions options = PolicyOptions.defaults();
  private Tuning tuning = PLAIN;

  private void rides(int count, int minute, int origin, int destination, int rideMinutes) {
    trips.addAll(Collections.nCopies(count, new Trip(minute, origin, destination, rideMinutes)));
  }

  private Plan plan(int... bikes) {
    double km = kmApart;
    Network network =
        Network.of(
                List.of(
                    new Station("A", "", 0, 0, 10),
                    new Station("B", "", 0, 0.01, 10),
                    new Station("C", "", 0, 0.02, 10)))
            .withRoadKm(new double[][] {{0, km, km}, {km, 0, km}, {km, km, 0}});
    List<Day> days = List.of(Day.of(LocalDate.EPOCH, trips));
    List<Day> unused = List.of(Day.of(LocalDate.EPOCH.plusDays(1), List.of()));
    Fleet fleet = Fleet.defaults().withTrucks(1, 20);
    Training training =
        Training.of(Scenario.of("town", network, Window.MORNING, days, unused), fleet);
    List<TruckState> trucks = List.of(new TruckState("1", A, 20, 0, 0, 1800));
    return new LookaheadPolicy(training, options, tuning)
        .plan(Snapshot.of(network, fleet, 0, bikes, trucks));
  }

  private List<Stop> route(int... bikes) {
    return plan(bikes).routes().get(0);
  }

  @Test
  void stocksAStationForCustomersWhoComeHoursLater() {
    rides(6, 200, B, C, PAST_THE_WINDOW);

    Plan plan = plan(10, 2, 0);

    assertThat(plan.routes().get(0)).containsExactly(new Stop(A, 8, 0), new Stop(B, 0, 8));
    // Of Poisson(6) customers, 4.02 find none of 2 bikes and 0.08 none of 10. The drop is made
    // three steps from now, and is credited as such.
    double credit = Math.pow(PLAIN.get(Knob.LATER_STOP), 3.0 / Horizon.HALF_HOUR);
    assertThat(plan.report().orElseThrow().objective()).isCloseTo(3.94 * credit, within(0.1));
  }

  @Test
  void weighsOnlyTheNearestStations() {
    rides(6, 200, C, B, PAST_THE_WINDOW);
    assertThat(route(10, 5, 0)).extracting(Stop::station).contains(C);

    tuning = PLAIN.with(Knob.CANDIDATES, 2);
    assertThat(route(10, 5, 0)).extracting(Stop::station).doesNotContain(C);
  }

  @Test
  void freesDocksForReturnsUnlessTheyCountForNothing() {
    rides(5, 10, C, B, 30);
    assertThat(route(0, 8, 10)).first().isEqualTo(new Stop(B, 8, 0));

    options = options.withReturnWeight(0);
    assertThat(route(0, 8, 10)).isEmpty();
  }

  @Test
  void leavesAloneCustomersItCannotReachInTime() {
    rides(6, 1, B, C, PAST_THE_WINDOW);

    assertThat(route(10, 0, 0)).isEmpty();
  }

  @Test
  void fetchesBikesNowThatItCanDeliverOnlyInTheNextTick() {
    kmApart = 7;
    rides(5, 65, B, A, PAST_THE_WINDOW);

    assertThat(route(0, 0, 10)).containsExactly(new Stop(C, 10, 0));
  }

  @Test
  void drivesOnlyWhileTheCustomersSavedAreWorthTheKilometres() {
    rides(4, 200, B, C, PAST_THE_WINDOW);

    options = options.withKmPrice(1.9);
    assertThat(route(10, 0, 0)).hasSize(2);
    options = options.withKmPrice(2.1);
    assertThat(route(10, 0, 0)).isEmpty();
  }

  @Test
  void movesABikeOnlyWhileItsChanceOfBeingNeededExceedsItsPrice() {
    rides(4, 200, B, C, PAST_THE_WINDOW);

    // Four or more customers come with a chance near 0.6, and five or more near 0.35.
    options = options.withBikePrice(0.5);
    assertThat(route(10, 0, 0)).containsExactly(new Stop(A, 4, 0), new Stop(B, 0, 4));
  }

  @Test
  void preparesForTheRidesBackAfterTheClose() {
    rides(6, 0, A, B, 1);
    assertThat(route(4, 0, 5)).isEmpty();

    tuning = PLAIN.with(Knob.AFTER_CLOSE, 1);
    assertThat(route(4, 0, 5)).anyMatch(stop -> stop.station() == B && stop.drop() > 0);
  }

  @Test
  void everyPlanOfATinyProblemIsLegal() {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = Tiny.problem(seed);
      Plan plan =
          new LookaheadPolicy(problem.asTraining(), PolicyOptions.defaults(), Tuning.CHOSEN)
              .plan(problem.snapshot());
      assertThat(PlanValidator.violations(problem.snapshot(), plan)).as("%d", seed).isEmpty();
    }
  }

  @Test
  void oddFleetsInAnyStateGetLegalPlansAndTrucksOffShiftGetNone() {
    Scenario city = Scenarios.generate(60, 900, 3, Window.parse("07:00-09:10"), 1);
    int stops = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Fleet fleet =
          Fleet.defaults()
              .withStops(1 + random.nextInt(6))
              .withTickMinutes(List.of(1, 7, 30, 200).get(seed % 4))
              .withHandlingSeconds(30 * random.nextInt(3))
              .withStopSeconds(60 * random.nextInt(2));
      Policy policy =
          new LookaheadPolicy(Training.of(city, fleet), PolicyOptions.defaults(), Tuning.CHOSEN);
      Snapshot snapshot = anyState(city, fleet, random);
      Plan plan = policy.plan(snapshot);
      assertThat(PlanValidator.violations(snapshot, plan)).as("%d", seed).isEmpty();
      for (int truck = 0; truck < plan.routes().size(); truck++) {
        stops += plan.routes().get(truck).size();
        if (snapshot.trucks().get(truck).availableSeconds() == 0) {
          assertThat(plan.routes().get(truck)).as("%d", seed).isEmpty();
        }
      }
    }
    assertThat(stops).isGreaterThan(20);
  }

  private static Snapshot anyState(Scenario city, Fleet fleet, Random random) {
    Network network = city.network();
    int[] bikes =
        network.stations().stream().mapToInt(s -> random.nextInt(s.capacity() + 1)).toArray();
    double tick = 60.0 * fleet.tickMinutes();
    List<TruckState> trucks = new ArrayList<>();
    for (int left = random.nextInt(6); left > 0; left--) {
      int capacity = 1 + random.nextInt(40);
      double ready = tick * random.nextInt(4) / 3;
      int at = random.nextInt(bikes.length);
      int load = random.nextInt(capacity + 1);
      trucks.add(new TruckState("t" + left, at, capacity, load, ready, tick - ready));
    }
    return Snapshot.of(network, fleet, random.nextInt(city.window().minutes()), bikes, trucks);
  }
}
