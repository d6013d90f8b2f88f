package org.bikesim.console.internal.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Subject;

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
        Glyphs.station(g, at, view.radius(station), bikes, docks);
        if (view.radius() >= RADIUS_FOR_FIGURES && docks > 0) {
          g.setColor(bikes == docks ? Color.WHITE : Look.INK);
          Glyphs.centred(g, String.valueOf(bikes), at.x, at.y);
        }
      }
    }
  }

  @Override
  public Stream<Target> targets(View view) {
    return IntStream.range(0, view.recording().network().size())
        .mapToObj(s -> new Target(Subject.station(s), view.camera().station(s), view.radius(s)));
  }
}
