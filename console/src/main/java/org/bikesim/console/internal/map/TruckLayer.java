package org.bikesim.console.internal.map;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.optimizer.Stop;

/** Trucks with their loads, and what they will add to or take from each station ahead. */
final class TruckLayer implements Layer {
  private static final double RADIUS_FOR_TAGS = 4;

  @Override
  public String name() {
    return "Trucks";
  }

  @Override
  public void draw(Graphics2D g, View view) {
    view.depot().ifPresent(at -> Glyphs.depot(g, at));
    if (view.radius() >= RADIUS_FOR_TAGS) {
      drawChanges(g, view);
    }
    List<Point2D.Double> badges = view.badges();
    g.setStroke(Look.line(1.4));
    for (int truck = 0; truck < badges.size(); truck++) {
      g.setColor(Look.INK);
      g.draw(new Line2D.Double(view.truck(truck), badges.get(truck)));
    }
    for (Frame.TruckView truck : view.frame().trucks()) {
      Glyphs.truck(
          g,
          badges.get(truck.index()),
          truck.index() + 1,
          truck.isSwapVan() ? truck.cargo().batteries() : truck.load(),
          truck.capacity());
    }
  }

  private static void drawChanges(Graphics2D g, View view) {
    Map<Integer, Integer> changes = new TreeMap<>();
    for (Frame.TruckView truck : view.frame().trucks()) {
      for (Stop stop : truck.stopsAhead()) {
        changes.merge(stop.station(), stop.change(), Integer::sum);
      }
    }
    changes.values().removeIf(change -> change == 0);
    g.setFont(Glyphs.SMALL_BOLD);
    changes.forEach(
        (station, change) -> {
          Point2D.Double at = view.camera().station(station);
          String text = (change > 0 ? "+" : "−") + Math.abs(change);
          Glyphs.tag(g, text, at.x, at.y + view.radius(station) + 11, Look.TRUCK, Look.INK);
        });
  }

  @Override
  public Stream<Target> targets(View view) {
    List<Point2D.Double> badges = view.badges();
    return IntStream.range(0, badges.size())
        .mapToObj(t -> new Target(Subject.truck(t), badges.get(t), Glyphs.BADGE_WIDTH / 2 - 7));
  }
}
