package org.bikesim.optimizer.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;

/** Random problems small enough to enumerate, in which every constraint binds now and then. */
public final class Tiny {
  private Tiny() {}

  public static Problem problem(long seed) {
    // Neighbouring seeds of Random begin alike.
    Random random = new Random(new Random(seed).nextLong());
    int trucks = new int[] {0, 1, 1, 1, 2, 2, 2, 2, 2, 3}[random.nextInt(10)];
    int stops = 1 + random.nextInt(trucks == 3 ? 2 : 4);
    Network network = network(random, 2 + random.nextInt(trucks * stops > 6 ? 2 : 3));
    int[] bikes = new int[network.size()];
    int[][] demand = new int[network.size()][];
    int days = 1 + random.nextInt(6);
    for (int s = 0; s < bikes.length; s++) {
      int docks = network.station(s).capacity();
      boolean source = s == 0 || random.nextInt(4) == 0;
      bikes[s] = source ? docks - random.nextInt(1 + docks / 3) : random.nextInt(1 + docks / 3);
      demand[s] = random.ints(days, 0, source ? 3 : 8).toArray();
    }
    Fleet fleet =
        Fleet.defaults()
            .withStops(stops)
            .withHandlingSeconds(new int[] {0, 30, 120}[random.nextInt(3)])
            .withStopSeconds(random.nextInt(4) == 0 ? 90 : 0);
    List<TruckState> states = new ArrayList<>();
    for (int v = 0; v < trucks; v++) {
      int capacity = 1 + random.nextInt(3);
      int load = random.nextBoolean() ? 0 : random.nextInt(capacity + 1);
      int seconds = new int[] {1800, 1800, 1800, 1200, 700, 0}[random.nextInt(6)];
      states.add(new TruckState("t" + v, random.nextInt(bikes.length), capacity, load, 0, seconds));
    }
    return new Problem(Snapshot.of(network, fleet, 0, bikes, states), demand);
  }

  private static Network network(Random random, int size) {
    List<Station> stations = new ArrayList<>();
    for (int s = 0; s < size; s++) {
      boolean outOfReach = s > 1 && random.nextInt(5) == 0;
      double lat = outOfReach ? 1 : 0.02 * random.nextDouble();
      int docks = random.nextInt(12) == 0 ? 0 : 2 + random.nextInt(7);
      stations.add(new Station("s" + s, "", lat, 0.02 * random.nextDouble(), docks));
    }
    if (random.nextInt(4) > 0) {
      return Network.of(stations);
    }
    // One-way streets, on which going by way of a third station can be quicker.
    double[][] minutes = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        minutes[from][to] = from == to ? 0 : new int[] {1, 3, 8, 40}[random.nextInt(4)];
      }
    }
    return Network.of(stations).withRoadMinutes(minutes);
  }
}
