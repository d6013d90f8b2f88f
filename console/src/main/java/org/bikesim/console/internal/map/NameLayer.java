package org.bikesim.console.internal.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.console.internal.replay.Wording;

/** Names whatever is selected or pointed at and, when there is room, every station. */
final class NameLayer implements Layer {
  private static final double SPACING_FOR_NAMES = 75;

  @Override
  public String name() {
    return "Names";
  }

  @Override
  public void draw(Graphics2D g, View view) {
    if (view.camera().spacing() >= SPACING_FOR_NAMES) {
      nameStations(g, view);
    }
    for (Subject subject : view.marked()) {
      view.find(subject).filter(view.camera()::shows).ifPresent(at -> mark(g, view, subject, at));
    }
  }

  private static void nameStations(Graphics2D g, View view) {
    g.setFont(Glyphs.SMALL);
    g.setColor(Look.MUTED);
    List<Rectangle2D> taken = new ArrayList<>();
    for (int station = 0; station < view.recording().network().size(); station++) {
      Point2D.Double at = view.camera().station(station);
      if (view.camera().shows(at) && !view.marked().contains(Subject.station(station))) {
        String name = Wording.name(Subject.station(station), view.recording().network());
        double left = at.x + view.radius(station) + 6;
        Rectangle2D box = new Rectangle2D.Double(left, at.y - 7, Glyphs.width(g, name), 14);
        if (taken.stream().noneMatch(box::intersects)) {
          taken.add(box);
          Glyphs.centred(g, name, box.getCenterX(), at.y);
        }
      }
    }
  }

  private static void mark(Graphics2D g, View view, Subject subject, Point2D.Double at) {
    double ring =
        switch (subject.kind()) {
          case STATION -> view.radius(subject.index()) + 6;
          case CUSTOMER -> 2 * view.personRadius() + 5;
          case TRUCK -> Glyphs.BADGE_WIDTH / 2 + 5;
        };
    g.setColor(Look.INK);
    g.setStroke(Look.line(1.6));
    g.draw(Glyphs.circle(at, ring));
    if (subject.kind() == Subject.Kind.CUSTOMER) {
      view.frame().person(subject.index()).ifPresent(person -> drawWayAhead(g, view, person, at));
    }
    String name = Wording.name(subject, view.recording().network());
    g.setFont(Glyphs.SMALL_BOLD);
    double half = Glyphs.width(g, name) / 2 + 5;
    boolean fitsRight = at.x + ring + 4 + 2 * half < view.camera().width();
    double x = at.x + (fitsRight ? 1 : -1) * (ring + 4 + half);
    Glyphs.tag(g, name, x, at.y, Look.INK, Color.WHITE);
  }

  private static void drawWayAhead(
      Graphics2D g, View view, Frame.Person person, Point2D.Double at) {
    g.setStroke(Look.dashes(1));
    g.draw(new Line2D.Double(at, view.camera().station(person.leg().to())));
  }
}
