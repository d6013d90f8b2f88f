package org.bikesim.console.internal.map;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.stream.Stream;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Subject;

/** Riders, walkers and queues. A tail shows where each came from. */
final class CustomerLayer implements Layer {
  private static final double TAIL_MINUTES = 1.5;

  @Override
  public String name() {
    return "Customers";
  }

  @Override
  public void draw(Graphics2D g, View view) {
    double radius = view.personRadius();
    for (Frame.Person person : view.frame().people()) {
      Point2D.Double at = view.person(person, view.time());
      if (view.camera().shows(at)) {
        Point2D.Double before = view.person(person, view.time() - TAIL_MINUTES);
        double share = Math.min(1, 6 * radius / Math.max(1, at.distance(before)));
        g.setColor(Look.faded(Glyphs.colour(person.state()), 0.25));
        g.setStroke(Look.line(0.8 * radius));
        g.draw(new Line2D.Double(at, View.between(at, before, share)));
        Glyphs.person(g, at, radius, person.state(), person.injected());
      }
    }
  }

  @Override
  public Stream<Target> targets(View view) {
    return view.frame().people().stream()
        .map(
            person ->
                new Target(
                    Subject.customer(person.index()),
                    view.person(person, view.time()),
                    view.personRadius()));
  }
}
