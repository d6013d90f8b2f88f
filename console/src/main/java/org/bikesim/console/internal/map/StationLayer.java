package org.bikesim.console.internal.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.optimizer.StationState;

/** Stations with their fill and, when there is room, their number of bikes. */
final class StationLayer implements Layer {
  private static final double RADIUS_FOR_FIGURES = 11;

  @Override
  public String name() {
    return "Stations";
  }

  @Override
  public void draw(Graphics2D g, View view) {
    Frame frame = view.frame();
    g.setFont(Glyphs.SMALL);
    for (int station = 0; station < view.recording().network().size(); station++) {
      Point2D.Double at = view.camera().station(station);
      int docks = view.recording().network().station(station).capacity();
      int bikes = frame.bikes(station);
      if (view.camera().shows(at)) {
        StationState detail = frame.detail(station);
        // The fill is of the docks that work, so that a station without a free one shows as full.
        int working = docks == 0 ? 0 : Math.max(1, docks - detail.blockedDocks());
        Glyphs.station(g, at, view.radius(station), bikes, working);
        drawMarks(g, view, station, detail);
        if (view.radius() >= RADIUS_FOR_FIGURES && docks > 0) {
          g.setColor(bikes == working ? Color.WHITE : Look.INK);
          Glyphs.centred(g, String.valueOf(bikes), at.x, at.y);
        }
      }
    }
  }

  private static void drawMarks(Graphics2D g, View view, int station, StationState detail) {
    Point2D.Double at = view.camera().station(station);
    double size = Math.max(2.5, 0.55 * view.radius());
    double off = view.radius(station) + 0.3 * size;
    boolean lacksEbikes =
        view.recording().setup().settings().fleet().features().ebikes()
            && detail.ebikes() == 0
            && view.frame().bikes(station) > 0;
    if (lacksEbikes) {
      Glyphs.noEbike(g, new Point2D.Double(at.x + off, at.y - 0.7 * off), size);
    }
    if (detail.locked() + detail.broken() > 0) {
      Glyphs.outOfUse(g, new Point2D.Double(at.x - off, at.y + 0.7 * off), size);
    }
  }

  @Override
  public Stream<Target> targets(View view) {
    return IntStream.range(0, view.recording().network().size())
        .mapToObj(s -> new Target(Subject.station(s), view.camera().station(s), view.radius(s)));
  }
}
