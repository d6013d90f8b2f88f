package org.bikesim.optimizer.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.paper.BruteForce;
import org.bikesim.optimizer.internal.paper.Tiny;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;

class BaselinePropertiesTest {
  private static final PolicyOptions OPTIONS = PolicyOptions.defaults();
  private static final int SEEDS = 200;

  @Test
  void theAdversaryFindsTheWorstOfAllDemandsInItsBounds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      int[][] pickups = new int[1 + random.nextInt(5)][];
      Arrays.setAll(pickups, s -> random.ints(3, 0, 1 + random.nextInt(7)).toArray());
      int[] supply = random.ints(pickups.length, 0, 5).toArray();
      int[] demand = new Adversary(pickups).worstDemand(supply);
      assertThat(Adversary.loss(demand, supply)).isEqualTo(worstLoss(pickups, supply));
      assertThat(Arrays.stream(demand).sum()).isLessThanOrEqualTo(busiestDay(pickups));
      for (int s = 0; s < demand.length; s++) {
        var seen = Arrays.stream(pickups[s]).summaryStatistics();
        assertThat(demand[s]).isBetween(seen.getMin(), seen.getMax());
      }
    }
  }

  @Test
  void robustReportsItsTrueWorstCaseAndNearlyAlwaysFindsTheLeast() {
    int optimal = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Tiny.problem(seed);
      int[][] pickups = problem.demand();
      List<Integer> losses = new ArrayList<>();
      BruteForce.forEachSupply(problem.snapshot(), bikes -> losses.add(worstLoss(pickups, bikes)));
      int least = Collections.min(losses);
      Plan plan = new RobustPolicy(problem.asTraining(), OPTIONS).plan(problem.snapshot());
      int loss = worstLoss(pickups, Routing.stockAfter(problem.snapshot(), plan.routes()));
      PlanReport report = plan.report().orElseThrow();
      assertThat(report.objective()).as("seed %d", seed).isEqualTo(-loss);
      assertThat(report.bound().orElseThrow()).as("seed %d", seed).isGreaterThanOrEqualTo(-least);
      assertThat(report.provenOptimal() && loss > least).as("seed %d", seed).isFalse();
      optimal += loss == least ? 1 : 0;
    }
    assertThat(optimal).isGreaterThanOrEqualTo(SEEDS * 95 / 100);
  }

  @Test
  void everyPlanOfATinyProblemIsLegal() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Tiny.problem(seed);
      for (PolicyProvider provider : Baselines.providers()) {
        Plan plan = provider.learn(problem.asTraining(), OPTIONS).plan(problem.snapshot());
        assertThat(PlanValidator.violations(problem.snapshot(), plan))
            .as("%s, seed %d", provider.name(), seed)
            .isEmpty();
      }
    }
  }

  @Test
  void daysOfSurprisesGetLegalPlansThatRepeatOnAnyThread() {
    Scenario city = Scenarios.generate(15, 400, 6, Window.parse("07:00-09:10"), 1);
    Training training = Training.of(city, Fleet.defaults().withStopSeconds(45));
    for (PolicyProvider provider : Baselines.providers()) {
      Policy first = provider.learn(training, OPTIONS);
      Policy second = provider.learn(training, OPTIONS);
      var inTurn = IntStream.range(0, 4).mapToObj(day -> surprise(first, training, day)).toList();
      var atOnce =
          IntStream.range(0, 4).parallel().mapToObj(day -> surprise(second, training, day));
      assertThat(atOnce.toList()).isEqualTo(inTurn);
      assertThat(inTurn.stream().flatMap(List::stream)).anyMatch(stop -> stop.change() != 0);
    }
  }

  /** Returns a day's stops, with stock, trucks and time left drawn afresh at every tick. */
  private static List<Stop> surprise(Policy learnt, Training training, int day) {
    Random random = new Random(day);
    Network network = training.network();
    Policy policy = learnt.forNewDay();
    List<Stop> stops = new ArrayList<>();
    for (int minute = 0; minute < training.window().minutes(); minute += 30) {
      int[] bikes =
          network.stations().stream().mapToInt(s -> random.nextInt(s.capacity() + 1)).toArray();
      List<TruckState> trucks = new ArrayList<>();
      for (int v = 0; v < 3; v++) {
        int at = random.nextInt(bikes.length);
        trucks.add(new TruckState("t" + v, at, 20, random.nextInt(21), 0, 600 * random.nextInt(4)));
      }
      Snapshot snapshot = Snapshot.of(network, training.fleet(), minute, bikes, trucks);
      Plan plan = policy.plan(snapshot);
      assertThat(PlanValidator.violations(snapshot, plan)).isEmpty();
      plan.routes().forEach(stops::addAll);
    }
    return stops;
  }

  private static int busiestDay(int[][] pickups) {
    return IntStream.range(0, pickups[0].length)
        .map(day -> Arrays.stream(pickups).mapToInt(days -> days[day]).sum())
        .max()
        .orElseThrow();
  }

  private static int worstLoss(int[][] pickups, int[] supply) {
    return worstLoss(pickups, supply, 0, busiestDay(pickups));
  }

  private static int worstLoss(int[][] pickups, int[] supply, int station, int left) {
    int worst = Integer.MIN_VALUE;
    if (station == supply.length) {
      return left >= 0 ? 0 : worst;
    }
    var seen = Arrays.stream(pickups[station]).summaryStatistics();
    for (int demand = seen.getMin(); demand <= seen.getMax(); demand++) {
      int elsewhere = worstLoss(pickups, supply, station + 1, left - demand);
      worst = Math.max(worst, Math.max(0, demand - supply[station]) + elsewhere);
    }
    return worst;
  }
}
