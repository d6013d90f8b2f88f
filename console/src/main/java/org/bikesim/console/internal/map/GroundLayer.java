package org.bikesim.console.internal.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import sim.util.Double2D;

/**
 * The scenario's streets and the user's backdrop or, without either, a grid of the scale bar's
 * size.
 */
final class GroundLayer implements Layer {
  private static final Font CREDIT = Look.font(Font.PLAIN, 10);

  private record Drawn(Camera camera, double density, BufferedImage image) {}

  private final Backdrop backdrop;
  private @Nullable Drawn drawn;

  GroundLayer(Backdrop backdrop) {
    this.backdrop = backdrop;
  }

  @Override
  public String name() {
    return "Backdrop";
  }

  @Override
  public void draw(Graphics2D g, View view) {
    Camera camera = view.camera();
    StreetPicture streets = camera.city().ground().picture();
    if (streets.isEmpty() && backdrop.isEmpty()) {
      drawGrid(g, camera);
      return;
    }
    // A city's streets take far longer to draw than a frame lasts.
    double density = g.getTransform().getScaleX();
    if (drawn == null || !drawn.camera().equals(camera) || drawn.density() != density) {
      drawn =
          new Drawn(
              camera,
              density,
              MapImages.paint(
                  camera,
                  density,
                  on -> {
                    streets.draw(on, camera);
                    backdrop.draw(on, camera);
                  }));
    }
    g.drawImage(drawn.image(), AffineTransform.getScaleInstance(1 / density, 1 / density), null);
    drawCredit(g, camera);
  }

  /** It belongs to this layer, so that no picture has the streets without it. */
  private static void drawCredit(Graphics2D g, Camera camera) {
    String credit = camera.city().ground().credit();
    if (!credit.isEmpty()) {
      g.setFont(CREDIT);
      double left = camera.width() - Glyphs.width(g, credit) - 12;
      Glyphs.fill(
          g, new Rectangle2D.Double(left, 0, camera.width(), 17), Look.faded(Color.WHITE, 0.8));
      g.setColor(Look.MUTED);
      g.drawString(credit, (float) left + 6, 12);
    }
  }

  private static void drawGrid(Graphics2D g, Camera camera) {
    double step = camera.gridKm() * camera.pixelsPerKm();
    Point2D.Double centre = camera.point(new Double2D(0, 0));
    g.setColor(Look.GRID);
    g.setStroke(Look.line(1));
    for (double x = centre.x % step; x < camera.width(); x += step) {
      g.draw(new Line2D.Double(Math.floor(x) + 0.5, 0, Math.floor(x) + 0.5, camera.height()));
    }
    for (double y = centre.y % step; y < camera.height(); y += step) {
      g.draw(new Line2D.Double(0, Math.floor(y) + 0.5, camera.width(), Math.floor(y) + 0.5));
    }
  }
}
