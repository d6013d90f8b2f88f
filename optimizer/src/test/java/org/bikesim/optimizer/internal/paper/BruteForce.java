package org.bikesim.optimizer.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.optimizer.internal.satisficing.Alpha;

/** Tries every plan. It shares no code with the planners, the validator or the scorer. */
public final class BruteForce {
  /** The least shortfall, and the greatest log-likelihood among plans that have it. */
  record Optimum(int shortfall, double logLikelihood) {}

  private final Snapshot snapshot;
  private final int stations;

  private BruteForce(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.stations = snapshot.network().size();
  }

  /** Hands over each station's bikes after every legal plan. */
  public static void forEachSupply(Snapshot snapshot, Consumer<int[]> action) {
    BruteForce search = new BruteForce(snapshot);
    // A tally holds the bikes picked up at each station, then the bikes dropped at each.
    Set<List<Integer>> tallies = Set.of(Collections.nCopies(2 * search.stations, 0));
    for (TruckState truck : snapshot.trucks()) {
      Set<List<Integer>> next = new LinkedHashSet<>();
      for (List<Integer> tally : tallies) {
        search.drive(truck, truck.station(), truck.load(), 0, 0, new ArrayList<>(tally), next);
      }
      tallies = next;
    }
    for (List<Integer> tally : tallies) {
      int[] supply = new int[search.stations];
      Arrays.setAll(supply, s -> snapshot.bikes(s) - tally.get(s) + tally.get(supply.length + s));
      action.accept(supply);
    }
  }

  private void drive(
      TruckState truck,
      int at,
      int load,
      int stops,
      double seconds,
      List<Integer> tally,
      Set<List<Integer>> found) {
    found.add(List.copyOf(tally));
    for (int s = 0; s < stations && stops < snapshot.fleet().stops(); s++) {
      for (int after = 0; after <= truck.capacity(); after++) {
        int bikes = Math.abs(after - load);
        int cell = after > load ? s : stations + s;
        int most = after > load ? snapshot.bikes(s) : snapshot.freeDocks(s);
        double work = bikes * snapshot.fleet().handlingSeconds() + snapshot.fleet().stopSeconds();
        double then = seconds + snapshot.driveSeconds(at, s) + (bikes == 0 ? 0 : work);
        if (tally.get(cell) + bikes <= most && then <= truck.availableSeconds() + 1e-9) {
          tally.set(cell, tally.get(cell) + bikes);
          drive(truck, s, after, stops + 1, then, tally, found);
          tally.set(cell, tally.get(cell) - bikes);
        }
      }
    }
  }

  static Optimum optimum(Problem problem, Alpha alpha) {
    int[][] demand = problem.demand();
    List<Optimum> all = new ArrayList<>();
    forEachSupply(problem.snapshot(), supply -> all.add(score(demand, supply, alpha)));
    int least = all.stream().mapToInt(Optimum::shortfall).min().orElseThrow();
    return new Optimum(
        least,
        all.stream()
            .filter(score -> score.shortfall() == least)
            .mapToDouble(Optimum::logLikelihood)
            .max()
            .orElseThrow());
  }

  private static Optimum score(int[][] demand, int[] supply, Alpha alpha) {
    int shortfall = 0;
    double sum = 0;
    for (int s = 0; s < supply.length; s++) {
      int bikes = Math.max(supply[s], Arrays.stream(demand[s]).min().orElseThrow());
      shortfall += bikes - supply[s];
      double best = logShareMet(demand[s], bikes);
      for (int low : alpha == Alpha.RELAXED ? demand[s] : new int[0]) {
        for (int high : demand[s]) {
          if (low < bikes && bikes < high) {
            double mix =
                (high - bikes) * logShareMet(demand[s], low)
                    + (bikes - low) * logShareMet(demand[s], high);
            best = Math.max(best, mix / (high - low));
          }
        }
      }
      sum += best;
    }
    return new Optimum(shortfall, sum);
  }

  private static double logShareMet(int[] days, int bikes) {
    return Math.log((double) Arrays.stream(days).filter(day -> day <= bikes).count() / days.length);
  }
}
