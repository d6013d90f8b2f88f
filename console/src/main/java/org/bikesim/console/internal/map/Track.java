package org.bikesim.console.internal.map;

import java.util.ArrayList;
import java.util.List;
import sim.util.Double2D;

/** The line along which a truck drives from one place to the next, in kilometres. */
record Track(List<Double2D> points) {
  /** Returns what lies ahead of a truck that has come this share of the way, from where it is. */
  List<Double2D> ahead(double share) {
    double behind = 0;
    for (int i = 1; i < points.size(); i++) {
      behind += share * points.get(i - 1).distance(points.get(i));
    }
    for (int i = 1; i < points.size(); i++) {
      Double2D from = points.get(i - 1);
      double length = from.distance(points.get(i));
      if (behind < length) {
        List<Double2D> ahead = new ArrayList<>(points.subList(i - 1, points.size()));
        ahead.set(0, from.add(points.get(i).subtract(from).multiply(behind / length)));
        return ahead;
      }
      behind -= length;
    }
    return points.subList(points.size() - 1, points.size());
  }
}
