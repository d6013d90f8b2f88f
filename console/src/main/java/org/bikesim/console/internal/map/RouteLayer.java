package org.bikesim.console.internal.map;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.optimizer.Stop;

/** What is left of each truck's route. */
final class RouteLayer implements Layer {
  @Override
  public String name() {
    return "Routes";
  }

  @Override
  public void draw(Graphics2D g, View view) {
    for (Frame.TruckView truck : view.frame().trucks()) {
      Point2D.Double start = view.truck(truck.index());
      Path2D route = new Path2D.Double();
      // From the far end, so that the dashes stand still while the truck moves.
      for (int i = truck.stopsAhead().size() - 1; i >= -1; i--) {
        Point2D.Double next = i < 0 ? start : place(view, truck.stopsAhead().get(i));
        if (route.getCurrentPoint() == null) {
          route.moveTo(next.x, next.y);
        } else {
          route.lineTo(next.x, next.y);
        }
      }
      g.setColor(Look.faded(Look.TRUCK, 0.7));
      g.setStroke(Look.line(5));
      g.draw(route);
      g.setColor(Look.INK);
      g.setStroke(Look.dashes(1.1));
      g.draw(route);
    }
  }

  private static Point2D.Double place(View view, Stop stop) {
    return view.camera().station(stop.station());
  }
}
