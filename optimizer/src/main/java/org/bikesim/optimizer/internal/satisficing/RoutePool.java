package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;

/** One truck's routes generated so far. Pricing these is far quicker than searching all routes. */
final class RoutePool {
  /** A route, and for each station that it changes, the bikes before and after. */
  static final class PooledRoute {
    final List<Stop> route;
    final int[] stations;
    final int[] before;
    final int[] after;

    PooledRoute(Snapshot snapshot, List<Stop> route) {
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

    /** Returns its gain over idling, at prices held as {@code [station][bikes left]}. */
    double value(double[][] prices) {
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
  private final List<PooledRoute> routes = new ArrayList<>();

  RoutePool(Snapshot snapshot) {
    this.snapshot = snapshot;
    add(List.of());
  }

  PooledRoute add(List<Stop> route) {
    PooledRoute pooled = new PooledRoute(snapshot, route);
    if (seen.add(route)) {
      routes.add(pooled);
    }
    return pooled;
  }

  /**
   * Returns the routes, the empty one first, that keep to the restrictions on pickups and drops.
   */
  List<PooledRoute> within(List<Branch.Restriction> restrictions) {
    List<PooledRoute> allowed = new ArrayList<>(routes);
    restrictions.forEach(
        restriction -> allowed.removeIf(pooled -> !restriction.allowsHandling(pooled.route)));
    return allowed;
  }
}
