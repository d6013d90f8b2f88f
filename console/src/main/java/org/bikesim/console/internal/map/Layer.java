package org.bikesim.console.internal.map;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.console.internal.replay.Subject;

/** One part of the map, which can be hidden. */
public interface Layer {
  /** A circle in which a click finds a subject. */
  record Target(Subject subject, Point2D centre, double radius) {}

  String name();

  void draw(Graphics2D g, View view);

  default Stream<Target> targets(View view) {
    return Stream.empty();
  }

  /** Returns every layer from the ground up. They keep a cache, so each thread needs its own. */
  static List<Layer> all(Backdrop backdrop) {
    return List.of(
        new GroundLayer(backdrop),
        new RouteLayer(),
        new StationLayer(),
        new CustomerLayer(),
        new LossLayer(),
        new TruckLayer(),
        new NameLayer(),
        new LegendLayer());
  }
}
