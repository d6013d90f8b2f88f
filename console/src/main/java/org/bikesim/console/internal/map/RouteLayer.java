package org.bikesim.console.internal.map;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.bikesim.console.internal.replay.Frame;

/** What is left of each truck's route. */
final class RouteLayer implements Layer {
  @Override
  public String name() {
    return "Routes";
  }

  @Override
  public void draw(Graphics2D g, View view) {
    for (Frame.TruckView truck : view.frame().trucks()) {
      List<Point2D.Double> points = view.route(truck);
      Path2D route = new Path2D.Double();
      // From the far end, so that the dashes stand still while the truck moves.
      route.moveTo(points.get(points.size() - 1).x, points.get(points.size() - 1).y);
      for (int i = points.size() - 2; i >= 0; i--) {
        route.lineTo(points.get(i).x, points.get(i).y);
      }
      g.setColor(Look.faded(Look.TRUCK, 0.7));
      g.setStroke(Look.line(5));
      g.draw(route);
      g.setColor(Look.INK);
      g.setStroke(Look.dashes(1.1));
      g.draw(route);
    }
  }
}
