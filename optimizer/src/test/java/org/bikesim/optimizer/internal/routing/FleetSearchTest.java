package org.bikesim.optimizer.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.solver.Budget;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;

class FleetSearchTest {
  private static final Network NETWORK = Scenarios.generate(30, 50, 2, Window.MORNING, 1).network();

  /** Each station wants a random stock, and loses by the square of its distance from it. */
  private static FleetProblem anyDecision(Random random) {
    int[] bikes = NETWORK.stations().stream().mapToInt(s -> random.nextInt(s.capacity())).toArray();
    double[][] curves = new double[bikes.length][];
    for (int station = 0; station < bikes.length; station++) {
      curves[station] = new double[NETWORK.station(station).capacity() + 1];
      int wanted = random.nextInt(curves[station].length);
      Arrays.setAll(curves[station], stock -> -(stock - wanted) * (stock - wanted));
    }
    List<TruckState> trucks =
        IntStream.range(0, 3).mapToObj(t -> new TruckState("t" + t, t, 20, 0, 0, 1800)).toList();
    Snapshot snapshot = Snapshot.of(NETWORK, Fleet.defaults(), 0, bikes, trucks);
    return new FleetProblem(snapshot, new Roads(NETWORK, 20), station -> curves[station]);
  }

  @Test
  void shakingKeepsThePlanLegalNeverWorsensItAndSometimesImprovesIt() {
    int improved = 0;
    for (int seed = 0; seed < 10; seed++) {
      FleetProblem fleetProblem = anyDecision(new Random(seed));
      FleetSearch search = new FleetSearch(fleetProblem, seed).improve(1, Budget.unlimited());
      double before = fleetProblem.gain(search.best());
      for (int shake = 0; shake < 5; shake++) {
        search.shake(Budget.unlimited());
      }
      assertThat(PlanValidator.violations(fleetProblem.snapshot(), Plan.of(search.best())))
          .isEmpty();
      assertThat(fleetProblem.gain(search.best())).isGreaterThanOrEqualTo(before);
      improved += fleetProblem.gain(search.best()) > before ? 1 : 0;
    }
    assertThat(improved).isPositive();
  }
}
