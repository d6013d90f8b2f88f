package org.bikesim.console.internal.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bikesim.agents.CustomerAgent.State;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.optimizer.Features;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.Losses;
import org.jspecify.annotations.Nullable;

/** The clock, the scale bar and the legend, which stay put while the map moves. */
final class LegendLayer implements Layer {
  private static final Color PLATE = Look.faded(Color.WHITE, 0.92);
  private static final Font CLOCK = Look.font(Font.BOLD, 26);
  private static final int MARGIN = 10;
  private static final int ROW = 24;

  private record Entry(String label, double width, Consumer<Point2D.Double> symbol) {}

  private @Nullable Setup checked;
  private boolean anyInjected;

  @Override
  public String name() {
    return "Clock, scale and legend";
  }

  @Override
  public void draw(Graphics2D g, View view) {
    drawClock(g, view);
    drawScale(g, view.camera(), drawLegend(g, view));
  }

  private static void drawClock(Graphics2D g, View view) {
    Setup setup = view.recording().setup();
    Losses losses = view.frame().totals().losses();
    String where = Wording.city(setup.scenario()) + " · " + Wording.date(setup.day());
    String what = Wording.policy(setup) + " · " + Wording.whole(losses.total()) + " lost";
    g.setFont(Glyphs.SMALL_BOLD);
    double width = 112 + Math.max(Glyphs.width(g, where), Glyphs.width(g, what));
    Glyphs.fill(g, new RoundRectangle2D.Double(MARGIN, MARGIN, width, 44, 10, 10), PLATE);
    g.setColor(Look.INK);
    g.drawString(where, MARGIN + 100, MARGIN + 18);
    g.setFont(CLOCK);
    g.drawString(view.recording().window().clock(view.frame().minute()), MARGIN + 11, MARGIN + 31);
    g.setFont(Glyphs.SMALL);
    g.setColor(Look.MUTED);
    g.drawString(what, MARGIN + 100, MARGIN + 34);
  }

  private static void drawScale(Graphics2D g, Camera camera, double above) {
    double length = camera.gridKm() * camera.pixelsPerKm();
    double right = camera.width() - 2.0 * MARGIN;
    double y = above - 12;
    Glyphs.fill(
        g, new RoundRectangle2D.Double(right - length - 6, y - 19, length + 12, 25, 8, 8), PLATE);
    Path2D bar = new Path2D.Double();
    bar.moveTo(right - length, y - 5);
    bar.lineTo(right - length, y);
    bar.lineTo(right, y);
    bar.lineTo(right, y - 5);
    g.setColor(Look.INK);
    g.setStroke(Look.line(1.4));
    g.draw(bar);
    Glyphs.centred(g, Wording.distance(camera.gridKm()), right - length / 2, y - 9);
  }

  /** Draws as many rows as the width calls for, and returns where they start. */
  private double drawLegend(Graphics2D g, View view) {
    g.setFont(Glyphs.SMALL);
    List<Entry> entries = entries(g, view.recording().setup());
    List<Point2D.Double> places = new ArrayList<>();
    Point2D.Double next = new Point2D.Double(MARGIN, 0);
    for (Entry entry : entries) {
      double width = entry.width() + 4 + Glyphs.width(g, entry.label());
      if (next.x > MARGIN && next.x + width > view.camera().width() - MARGIN) {
        next = new Point2D.Double(MARGIN, next.y + ROW);
      }
      places.add(next);
      next = new Point2D.Double(next.x + width + 12, next.y);
    }
    double height = next.y + ROW + 8;
    double top = view.camera().height() - height;
    Glyphs.fill(g, new Rectangle2D.Double(0, top, view.camera().width(), height), PLATE);
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      double left = places.get(i).x;
      double y = top + 4 + places.get(i).y + ROW / 2.0;
      entry.symbol().accept(new Point2D.Double(left + entry.width() / 2, y));
      g.setFont(Glyphs.SMALL);
      g.setColor(Look.INK);
      g.drawString(entry.label(), (float) (left + entry.width() + 4), (float) y + 4);
    }
    return top;
  }

  private List<Entry> entries(Graphics2D g, Setup setup) {
    List<Entry> entries = new ArrayList<>();
    entries.add(new Entry("Station's fill", 16, at -> Glyphs.station(g, at, 6.5, 3, 5)));
    entries.add(new Entry("Empty", 20, at -> Glyphs.station(g, at, 5.5, 0, 5)));
    entries.add(new Entry("Full", 20, at -> Glyphs.station(g, at, 5.5, 5, 5)));
    Features features = setup.settings().fleet().features();
    if (features.ebikes()) {
      entries.add(new Entry("No e-bike", 10, at -> Glyphs.noEbike(g, at, 6)));
    }
    if (features.ebikes() || features.breakdowns()) {
      entries.add(new Entry("Flat or broken bikes", 12, at -> Glyphs.outOfUse(g, at, 6)));
    }
    if (features.ebikes() && features.swapVans() > 0) {
      entries.add(new Entry("Swap van and batteries", 52, at -> Glyphs.truck(g, at, 4, 30, 0)));
    }
    entries.add(person(g, "Rider", State.RIDING));
    entries.add(person(g, "Seeking a dock", State.SEEKING_DOCK));
    if (!setup.settings().population().isImpatient()) {
      entries.add(person(g, "Walking", State.WALKING));
      entries.add(person(g, "Waiting", State.WAITING_FOR_BIKE));
    }
    if (hasInjected(setup)) {
      entries.add(new Entry("Injected", 16, at -> Glyphs.injected(g, at, 7)));
    }
    entries.add(new Entry("Lost pickup", 12, at -> Glyphs.loss(g, at, 5.5, true)));
    entries.add(new Entry("Lost return", 12, at -> Glyphs.loss(g, at, 5, false)));
    if (!setup.settings().fleet().trucks().isEmpty()) {
      entries.add(new Entry("Truck and load", 52, at -> Glyphs.truck(g, at, 1, 8, 20)));
      entries.add(new Entry("Bikes to leave or take", 28, at -> drawChange(g, at)));
    }
    if (setup.settings().fleet().depot().isPresent()) {
      entries.add(new Entry("Depot", 16, at -> Glyphs.depot(g, at)));
    }
    return entries;
  }

  private static void drawChange(Graphics2D g, Point2D.Double at) {
    g.setFont(Glyphs.SMALL_BOLD);
    Glyphs.tag(g, "±4", at.x, at.y, Look.TRUCK, Look.INK);
  }

  private static Entry person(Graphics2D g, String label, State state) {
    return new Entry(label, 10, at -> Glyphs.person(g, at, 3.4, state, false));
  }

  private boolean hasInjected(Setup setup) {
    if (!setup.equals(checked)) {
      checked = setup;
      anyInjected = setup.day().trips().stream().anyMatch(Trip::injected);
    }
    return anyInjected;
  }
}
