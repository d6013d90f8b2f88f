package org.bikesim.console.internal.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.bikesim.agents.CustomerAgent.State;

/** The map's symbols, which the legend draws too. */
final class Glyphs {
  static final double BADGE_WIDTH = 50;
  static final double BADGE_HEIGHT = 20;
  static final Font SMALL = Look.font(Font.PLAIN, 11);
  static final Font SMALL_BOLD = Look.font(Font.BOLD, 11);

  private Glyphs() {}

  static void station(Graphics2D g, Point2D.Double at, double radius, int bikes, int docks) {
    double edge = Math.min(1.2, radius / 4);
    if (docks == 0) {
      paint(g, circle(at, radius / 2), Look.GRID, Look.MUTED, edge);
    } else if (bikes == 0) {
      fill(g, circle(at, radius * 1.75), Look.faded(Look.EMPTY, 0.2));
      paint(g, circle(at, radius), Color.WHITE, Look.EMPTY, 2.4 * edge);
    } else if (bikes == docks) {
      fill(g, square(at, radius * 1.6), Look.faded(Look.FULL, 0.18));
      fill(g, square(at, radius), Look.FULL);
    } else {
      double rise = Math.toDegrees(Math.asin(2.0 * bikes / docks - 1));
      Ellipse2D outline = circle(at, radius);
      fill(g, outline, Color.WHITE);
      fill(
          g,
          new Arc2D.Double(outline.getFrame(), 180 - rise, 180 + 2 * rise, Arc2D.CHORD),
          Look.BIKES);
      g.setColor(Look.MUTED);
      g.setStroke(Look.line(edge));
      g.draw(outline);
    }
  }

  /** Draws a bolt. */
  static void noEbike(Graphics2D g, Point2D.Double at, double size) {
    double[][] corners = {
      {0.45, -1.3}, {-0.75, 0.2}, {-0.1, 0.2}, {-0.45, 1.3}, {0.75, -0.2}, {0.1, -0.2}
    };
    Path2D bolt = new Path2D.Double();
    bolt.moveTo(at.x + size * corners[0][0], at.y + size * corners[0][1]);
    for (double[] corner : corners) {
      bolt.lineTo(at.x + size * corner[0], at.y + size * corner[1]);
    }
    bolt.closePath();
    paint(g, bolt, Look.EMPTY, Color.WHITE, size / 8);
  }

  /** Draws a bar, as on a road sign. */
  static void outOfUse(Graphics2D g, Point2D.Double at, double size) {
    fill(g, circle(at, 0.8 * size), Look.MUTED);
    fill(
        g, new Rectangle2D.Double(at.x - size / 2, at.y - size / 7, size, size / 3.5), Color.WHITE);
  }

  static Color colour(State state) {
    return switch (state) {
      case WALKING -> Look.WALKER;
      case WAITING_FOR_BIKE, WAITING_FOR_DOCK -> Look.WAITING;
      case SEEKING_DOCK -> Look.ACCENT;
      default -> Look.INK;
    };
  }

  static void person(
      Graphics2D g, Point2D.Double at, double radius, State state, boolean injected) {
    if (injected) {
      injected(g, at, radius * 2.3);
    }
    Color colour = colour(state);
    switch (state) {
      case WALKING -> fill(g, polygon(at, radius * 1.55, 3), colour);
      case WAITING_FOR_BIKE, WAITING_FOR_DOCK ->
          paint(g, square(at, radius * 1.05), colour, Look.INK, 0.6);
      case SEEKING_DOCK -> paint(g, circle(at, radius), Color.WHITE, colour, radius * 0.7);
      default -> fill(g, circle(at, radius), colour);
    }
  }

  /** Marks whatever is drawn next, at the same place, as an injected customer's. */
  static void injected(Graphics2D g, Point2D.Double at, double radius) {
    paint(g, polygon(at, radius, 4), Look.faded(Look.INJECTED, 0.45), Look.INJECTED, 1.2);
  }

  /** Draws a cross for a lost pickup and a plus for a lost return. */
  static void loss(Graphics2D g, Point2D.Double at, double radius, boolean pickup) {
    Path2D strokes = new Path2D.Double();
    for (int arm = 0; arm < 2; arm++) {
      double angle = Math.PI / 2 * (arm + (pickup ? 0.5 : 0));
      strokes.moveTo(at.x - radius * Math.cos(angle), at.y - radius * Math.sin(angle));
      strokes.lineTo(at.x + radius * Math.cos(angle), at.y + radius * Math.sin(angle));
    }
    g.setColor(Color.WHITE);
    g.setStroke(Look.line(radius * 0.5 + 2));
    g.draw(strokes);
    g.setColor(pickup ? Look.EMPTY : Look.FULL);
    g.setStroke(Look.line(radius * 0.5));
    g.draw(strokes);
  }

  /** Draws a truck's number beside its load, in a hold that fills up. A van has no capacity. */
  static void truck(Graphics2D g, Point2D.Double at, int number, int load, int capacity) {
    double left = at.x - BADGE_WIDTH / 2;
    double top = at.y - BADGE_HEIGHT / 2;
    Shape body = new RoundRectangle2D.Double(left, top, BADGE_WIDTH, BADGE_HEIGHT, 7, 7);
    paint(g, body, Look.TRUCK, Look.INK, 1.2);
    Rectangle2D hold = new Rectangle2D.Double(at.x - 1, top + 3, 23, BADGE_HEIGHT - 6);
    fill(g, hold, Color.WHITE);
    double filled = capacity == 0 ? 0 : hold.getWidth() * load / capacity;
    fill(g, new Rectangle2D.Double(hold.getX(), hold.getY(), filled, hold.getHeight()), Look.BIKES);
    g.setStroke(Look.line(0.6));
    g.setColor(Look.INK);
    g.draw(hold);
    g.setFont(SMALL_BOLD);
    centred(
        g,
        number < 100 ? (capacity == 0 ? "V" : "T") + number : String.valueOf(number),
        left + 12.5,
        at.y);
    g.setFont(SMALL);
    centred(g, String.valueOf(load), hold.getCenterX(), at.y);
  }

  /** Draws words on a plate, so that they can be read over anything. */
  static void tag(Graphics2D g, String text, double x, double y, Color plate, Color ink) {
    double width = width(g, text) + 10;
    double height = g.getFont().getSize() + 6.0;
    fill(g, new RoundRectangle2D.Double(x - width / 2, y - height / 2, width, height, 8, 8), plate);
    g.setColor(ink);
    centred(g, text, x, y);
  }

  static void centred(Graphics2D g, String text, double x, double y) {
    g.drawString(
        text, (float) (x - width(g, text) / 2), (float) (y + 0.36 * g.getFont().getSize()));
  }

  static double width(Graphics2D g, String text) {
    return g.getFontMetrics().getStringBounds(text, g).getWidth();
  }

  static Ellipse2D circle(Point2D.Double at, double radius) {
    return new Ellipse2D.Double(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
  }

  private static Shape square(Point2D.Double at, double half) {
    return new RoundRectangle2D.Double(
        at.x - half, at.y - half, 2 * half, 2 * half, 0.7 * half, 0.7 * half);
  }

  private static Shape polygon(Point2D.Double at, double radius, int corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(at.x, at.y - radius);
    for (int corner = 1; corner < corners; corner++) {
      double angle = 2 * Math.PI * corner / corners;
      path.lineTo(at.x + radius * Math.sin(angle), at.y - radius * Math.cos(angle));
    }
    path.closePath();
    return path;
  }

  static void fill(Graphics2D g, Shape shape, Color colour) {
    g.setColor(colour);
    g.fill(shape);
  }

  private static void paint(Graphics2D g, Shape shape, Color inside, Color edge, double width) {
    fill(g, shape, inside);
    g.setColor(edge);
    g.setStroke(Look.line(width));
    g.draw(shape);
  }

  /** Draws a shed. */
  static void depot(Graphics2D g, Point2D.Double at) {
    Path2D shed = new Path2D.Double();
    shed.moveTo(at.x - 7, at.y + 6);
    shed.lineTo(at.x - 7, at.y - 2);
    shed.lineTo(at.x, at.y - 8);
    shed.lineTo(at.x + 7, at.y - 2);
    shed.lineTo(at.x + 7, at.y + 6);
    shed.closePath();
    fill(g, shed, Look.TRUCK);
    g.setColor(Look.INK);
    g.setStroke(Look.line(1.4));
    g.draw(shed);
  }
}
