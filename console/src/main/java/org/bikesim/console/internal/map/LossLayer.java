package org.bikesim.console.internal.map;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.stream.Stream;
import org.bikesim.agents.Event;
import org.bikesim.console.internal.replay.Subject;

/** A fading mark for each customer lost in the last few minutes. */
final class LossLayer implements Layer {
  @Override
  public String name() {
    return "Lost customers";
  }

  @Override
  public void draw(Graphics2D g, View view) {
    for (Event loss : view.recentLosses()) {
      double age = (view.time() - loss.minute()) / (View.MARK_MINUTES + 1);
      Point2D.Double at = view.loss(loss);
      g.setComposite(AlphaComposite.SrcOver.derive((float) Math.min(1, 2 * (1 - age))));
      if (loss.injected()) {
        Glyphs.injected(g, at, 1.9 * radius(view));
      }
      Glyphs.loss(g, at, radius(view), loss.kind() == Event.Kind.LOST_PICKUP);
    }
    g.setComposite(AlphaComposite.SrcOver);
  }

  private static double radius(View view) {
    return 1 + 1.6 * view.personRadius();
  }

  @Override
  public Stream<Target> targets(View view) {
    return view.recentLosses().stream()
        .map(loss -> new Target(Subject.customer(loss.agent()), view.loss(loss), radius(view)));
  }
}
