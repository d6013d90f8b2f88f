package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;

/** One truck's routes met so far. Pricing these is far quicker than searching all routes. */
final class KnownRoutes {
  /** A route as what it sells: for each station that it changes, the bikes before and after. */
  static final class Offer {
    final List<Stop> route;
    final int[] stations;
    final int[] before;
    final int[] after;

    Offer(Snapshot snapshot, List<Stop> route) {
      this.route = route;
      Map<Integer, Integer> changes = new TreeMap<>();
      route.forEach(stop -> changes.merge(stop.station(), stop.change(), Integer::sum));
      stations = changes.keySet().stream().mapToInt(Integer::intValue).toArray();
      before = changes.keySet().stream().mapToInt(snapshot::bikes).toArray();
      after =
          changes.entrySet().stream()
              .mapToInt(change -> snapshot.bikes(change.getKey()) + change.getValue())
              .toArray();
    }

    /** Returns what it earns over idling, at prices held as {@code [station][bikes left]}. */
    double earnings(double[][] prices) {
      double sum = 0;
      for (int i = 0; i < stations.length; i++) {
        double[] price = prices[stations[i]];
        sum += price[after[i]] - price[before[i]];
      }
      return sum;
    }
  }

  private final Snapshot snapshot;
  private final Set<List<Stop>> seen = new HashSet<>();
  private final List<Offer> offers = new ArrayList<>();

  KnownRoutes(Snapshot snapshot) {
    this.snapshot = snapshot;
    add(List.of());
  }

  Offer add(List<Stop> route) {
    Offer offer = new Offer(snapshot, route);
    if (seen.add(route)) {
      offers.add(offer);
    }
    return offer;
  }

  /** Returns the offers, the idle one first, that keep to this truck's limits on handling. */
  List<Offer> within(List<Branch.Limit> limits) {
    List<Offer> allowed = new ArrayList<>(offers);
    limits.forEach(limit -> allowed.removeIf(offer -> !limit.allowsHandling(offer.route)));
    return allowed;
  }
}
