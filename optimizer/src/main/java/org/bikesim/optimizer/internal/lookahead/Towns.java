package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.scenarios.Network;

/**
 * Groups of stations too far apart for a tour to weigh. On arrival, a truck leaves its town for one
 * where its share of the losses left after the drive is clearly greater.
 */
final class Towns {
  /** Stations this close by truck are in one town. */
  private static final double NEIGHBOURLY_SECONDS = 20 * 60;

  /** How many times as much a move must promise, so that trucks do not shuttle. */
  private static final double MARGIN = 1.5;

  private final LookaheadPolicy learnt;
  private final int[] townOf;
  private int towns;

  Towns(LookaheadPolicy learnt) {
    this.learnt = learnt;
    Network network = learnt.training.network();
    double kmh = learnt.training.fleet().truckKmh();
    townOf = new int[network.size()];
    List<Integer> unplaced = new ArrayList<>(IntStream.range(0, townOf.length).boxed().toList());
    for (; !unplaced.isEmpty(); towns++) {
      Deque<Integer> reached = new ArrayDeque<>(List.of(unplaced.remove(0)));
      while (!reached.isEmpty()) {
        int from = reached.remove();
        townOf[from] = towns;
        unplaced.removeIf(
            to -> network.driveSeconds(from, to, kmh) <= NEIGHBOURLY_SECONDS && reached.add(to));
      }
    }
  }

  /** Returns the neediest station of a town that the truck should move to, if there is one. */
  OptionalInt betterTown(Snapshot snapshot, int truck, Rates rates, float[] levels) {
    if (towns == 1) {
      return OptionalInt.empty();
    }
    TruckState state = snapshot.trucks().get(truck);
    int[] others = new int[towns];
    for (int other = 0; other < snapshot.trucks().size(); other++) {
      List<Stop> ahead = snapshot.stopsAhead(other);
      int station =
          ahead.isEmpty()
              ? snapshot.trucks().get(other).station()
              : ahead.get(ahead.size() - 1).station();
      others[townOf[station]] +=
          other != truck && snapshot.trucks().get(other).availableSeconds() > 0 ? 1 : 0;
    }
    int home = townOf[state.station()];
    double[] away = learnt.roads.at(snapshot).secondsFrom(state.station());
    double[] losses = lossesAfterDrive(snapshot, state, rates, levels);
    double[] byTown = new double[towns];
    int[] neediest = new int[towns];
    Arrays.fill(neediest, -1);
    for (int station = 0; station < losses.length; station++) {
      int town = townOf[station];
      byTown[town] += losses[station] / (1 + others[town]);
      neediest[town] =
          neediest[town] < 0 || losses[station] > losses[neediest[town]] ? station : neediest[town];
    }
    double best = MARGIN * byTown[home] + 1;
    int chosen = -1;
    for (int town = 0; town < towns; town++) {
      double net =
          byTown[town]
              - learnt.options.kmPrice() * learnt.roads.km(state.station(), neediest[town]);
      // What lies well within the horizon is the tour's to weigh.
      if (net > best && away[neediest[town]] > 60 * learnt.tuning.get(Knob.HORIZON) / 2) {
        best = net;
        chosen = neediest[town];
      }
    }
    return chosen < 0 ? OptionalInt.empty() : OptionalInt.of(chosen);
  }

  /**
   * Returns what each station would lose without trucks, from the truck's arrival to its shift's
   * end.
   */
  private double[] lossesAfterDrive(
      Snapshot snapshot, TruckState truck, Rates rates, float[] levels) {
    int now = Rates.steps(snapshot.minute());
    int until =
        (int) Math.min(rates.steps(), now + truck.availableSeconds() / Horizon.STEP_SECONDS);
    LossTable.Terms terms =
        new LossTable.Terms(
            rates,
            LossWeights.withoutTrucks(rates, Math.max(1, until)),
            (float) learnt.options.returnWeight(),
            0,
            learnt.tuning,
            now,
            Math.max(1, until - now));
    double[] away = learnt.roads.at(snapshot).secondsFrom(truck.station());
    double[] losses = new double[away.length];
    for (int station = 0; station < losses.length; station++) {
      int arrives = now + (int) Math.ceil(away[station] / Horizon.STEP_SECONDS);
      if (arrives < until) {
        LossTable table =
            new LossTable(
                terms, station, snapshot.network().station(station).capacity(), levels[station]);
        float bikes = snapshot.bikes(station);
        for (int step = now; step < arrives; step++) {
          bikes = table.stockAfter(step, bikes);
        }
        losses[station] = LossTable.between(table.lossesFrom(arrives), bikes);
      }
    }
    return losses;
  }
}
