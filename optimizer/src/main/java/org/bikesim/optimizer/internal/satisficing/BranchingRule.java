package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.satisficing.Branch.Restriction;

/**
 * Picks what to branch on: the net change of one truck at one station that varied most over the
 * subgradient steps, weighted by the station's importance.
 */
final class BranchingRule {
  /** Later steps count for more, since their multipliers are better. */
  private static final double GROWTH = 1.002;

  private final Snapshot snapshot;

  /** How often the subproblems chose each change, as {@code [truck][station][bikes left]}. */
  private final double[][][] chosen;

  private double weight = 1;

  BranchingRule(Snapshot snapshot) {
    this.snapshot = snapshot;
    chosen = new double[snapshot.trucks().size()][snapshot.network().size()][];
    for (double[][] ofTruck : chosen) {
      for (int station = 0; station < ofTruck.length; station++) {
        ofTruck[station] = new double[snapshot.network().station(station).capacity() + 1];
      }
    }
  }

  void observe(LagrangianRelaxation relaxation) {
    weight = Math.min(1e100, weight * GROWTH);
    for (int truck = 0; truck < chosen.length; truck++) {
      for (int station = 0; station < chosen[truck].length; station++) {
        chosen[truck][station][relaxation.truckChoice[truck][station]] += weight;
        chosen[truck][station][relaxation.stations[station].stationChoice[truck]] += weight;
      }
    }
  }

  /**
   * Returns a restriction for each child. Together they allow every legal plan. There are none if
   * the subproblems agree on a legal plan.
   */
  List<Restriction> split(LagrangianRelaxation relaxation, boolean agreed) {
    List<Restriction> onHandling = splitOnHandling(relaxation.routes());
    List<Restriction> onChange =
        agreed && !onHandling.isEmpty() ? List.of() : splitOnChange(relaxation);
    return onChange.isEmpty() ? onHandling : onChange;
  }

  private List<Restriction> splitOnChange(LagrangianRelaxation relaxation) {
    List<Restriction> parts = List.of();
    double highest = 0;
    for (int truck = 0; truck < chosen.length; truck++) {
      for (int station = 0; station < chosen[truck].length; station++) {
        StationSubproblem choice = relaxation.stations[station];
        double[] counts = chosen[truck][station];
        double total = 0;
        for (int left = choice.least[truck]; left <= choice.most[truck]; left++) {
          total += counts[left];
        }
        double below = 0;
        for (int left = choice.least[truck]; left < choice.most[truck]; left++) {
          below += counts[left];
          double score = Math.min(below, total - below) * choice.importance();
          if (score > highest) {
            highest = score;
            int change = left - snapshot.bikes(station);
            parts =
                List.of(
                    Restriction.onChange(truck, station, -Branch.UNLIMITED, change),
                    Restriction.onChange(truck, station, change + 1, Branch.UNLIMITED));
          }
        }
      }
    }
    return parts;
  }

  /**
   * The station subproblems see net changes only, so routes that pick up and drop at one station
   * can agree with them and still break (8) or (9).
   */
  private List<Restriction> splitOnHandling(List<List<Stop>> routes) {
    List<Restriction> parts = new ArrayList<>();
    for (int station = 0; station < snapshot.network().size() && parts.isEmpty(); station++) {
      boolean tooManyPickups = total(routes, station, Stop::pickup) > snapshot.bikes(station);
      boolean tooManyDrops = total(routes, station, Stop::drop) > snapshot.freeDocks(station);
      for (int truck = 0; truck < routes.size(); truck++) {
        List<List<Stop>> own = List.of(routes.get(truck));
        int pickups = total(own, station, Stop::pickup);
        int drops = total(own, station, Stop::drop);
        if (tooManyPickups && pickups > 0) {
          parts.add(Restriction.onHandling(truck, station, pickups - 1, Branch.UNLIMITED));
        } else if (!tooManyPickups && tooManyDrops && drops > 0) {
          parts.add(Restriction.onHandling(truck, station, Branch.UNLIMITED, drops - 1));
        }
      }
    }
    return parts;
  }

  private static int total(List<List<Stop>> routes, int station, ToIntFunction<Stop> amount) {
    return routes.stream()
        .flatMap(List::stream)
        .filter(stop -> stop.station() == station)
        .mapToInt(amount)
        .sum();
  }
}
