package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.satisficing.Branch.Limit;

/** Watches a market that does not settle, and picks where to split its branch. */
final class Disputes {
  /** Later trades count for more, since their prices are better. */
  private static final double GROWTH = 1.002;

  private final Snapshot snapshot;

  /** How often each side chose each change, as {@code [truck][station][bikes left]}. */
  private final double[][][] chosen;

  private double weight = 1;

  Disputes(Snapshot snapshot) {
    this.snapshot = snapshot;
    chosen = new double[snapshot.trucks().size()][snapshot.network().size()][];
    for (double[][] ofTruck : chosen) {
      for (int station = 0; station < ofTruck.length; station++) {
        ofTruck[station] = new double[snapshot.network().station(station).capacity() + 1];
      }
    }
  }

  void note(Market market) {
    weight = Math.min(1e100, weight * GROWTH);
    for (int truck = 0; truck < chosen.length; truck++) {
      for (int station = 0; station < chosen[truck].length; station++) {
        chosen[truck][station][market.sold[truck][station]] += weight;
        chosen[truck][station][market.stations[station].bought[truck]] += weight;
      }
    }
  }

  /** Returns limits that between them allow every legal plan; none if nothing is in dispute. */
  List<Limit> split(Market market, boolean agreed) {
    List<Limit> onHandling = splitOnHandling(market.routes());
    List<Limit> onChange = agreed && !onHandling.isEmpty() ? List.of() : splitOnChange(market);
    return onChange.isEmpty() ? onHandling : onChange;
  }

  private List<Limit> splitOnChange(Market market) {
    List<Limit> parts = List.of();
    double highest = 0;
    for (int truck = 0; truck < chosen.length; truck++) {
      for (int station = 0; station < chosen[truck].length; station++) {
        StationChoice choice = market.stations[station];
        double[] counts = chosen[truck][station];
        double total = 0;
        for (int left = choice.least[truck]; left <= choice.most[truck]; left++) {
          total += counts[left];
        }
        double below = 0;
        for (int left = choice.least[truck]; left < choice.most[truck]; left++) {
          below += counts[left];
          double score = Math.min(below, total - below) * choice.stake();
          if (score > highest) {
            highest = score;
            int change = left - snapshot.bikes(station);
            parts =
                List.of(
                    Limit.onChange(truck, station, -Branch.UNLIMITED, change),
                    Limit.onChange(truck, station, change + 1, Branch.UNLIMITED));
          }
        }
      }
    }
    return parts;
  }

  /** Stations see net changes only, so a truck that both takes and leaves can hide a clash. */
  private List<Limit> splitOnHandling(List<List<Stop>> routes) {
    List<Limit> parts = new ArrayList<>();
    for (int station = 0; station < snapshot.network().size() && parts.isEmpty(); station++) {
      boolean tooManyPickups = total(routes, station, Stop::pickup) > snapshot.bikes(station);
      boolean tooManyDrops = total(routes, station, Stop::drop) > snapshot.freeDocks(station);
      for (int truck = 0; truck < routes.size(); truck++) {
        List<List<Stop>> own = List.of(routes.get(truck));
        int pickups = total(own, station, Stop::pickup);
        int drops = total(own, station, Stop::drop);
        if (tooManyPickups && pickups > 0) {
          parts.add(Limit.onHandling(truck, station, pickups - 1, Branch.UNLIMITED));
        } else if (!tooManyPickups && tooManyDrops && drops > 0) {
          parts.add(Limit.onHandling(truck, station, Branch.UNLIMITED, drops - 1));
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
