package org.bikesim.console.internal.map;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import sim.util.Double2D;

/**
 * The part of the city that a picture of some size shows.
 *
 * @param zoom 1 when the whole city just fits
 * @param panX pixels by which the city's centre is moved to the right
 * @param panY pixels by which it is moved down
 */
public record Camera(
    CityLayout city, int width, int height, double zoom, double panX, double panY) {
  /** Room for the clock above and for the legend below, which leaves the city centred. */
  private static final int VERTICAL_MARGIN = 80;

  private static final int SIDE_MARGIN = 40;

  public static Camera fitting(CityLayout city, int width, int height) {
    return new Camera(city, width, height, 1, 0, 0);
  }

  double pixelsPerKm() {
    double across = Math.max(1, width - 2 * SIDE_MARGIN) / city.widthKm();
    double down = Math.max(1, height - 2 * VERTICAL_MARGIN) / city.heightKm();
    return zoom * Math.min(across, down);
  }

  Point2D.Double point(Double2D km) {
    double scale = pixelsPerKm();
    return new Point2D.Double(
        width / 2.0 + panX + km.x * scale, height / 2.0 + panY + km.y * scale);
  }

  AffineTransform toPixels() {
    double scale = pixelsPerKm();
    return new AffineTransform(scale, 0, 0, scale, width / 2.0 + panX, height / 2.0 + panY);
  }

  Rectangle2D shownKm() {
    double scale = pixelsPerKm();
    return new Rectangle2D.Double(
        -(width / 2.0 + panX) / scale,
        -(height / 2.0 + panY) / scale,
        width / scale,
        height / scale);
  }

  /** Widens a line's box by a street's width: one without area would intersect nothing. */
  static Rectangle2D padded(Rectangle2D km) {
    return new Rectangle2D.Double(
        km.getX() - 0.01, km.getY() - 0.01, km.getWidth() + 0.02, km.getHeight() + 0.02);
  }

  public Point2D.Double station(int station) {
    return point(city.place(station));
  }

  /** Returns the usual distance between neighbouring stations, in pixels. */
  double spacing() {
    return city.spacingKm() * pixelsPerKm();
  }

  /** Returns the round distance that the scale bar and the grid show. */
  double gridKm() {
    double most = 140 / pixelsPerKm();
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }

  /** Returns whether a point is clear of the edges, the clock and the legend. */
  boolean showsWell(Point2D point) {
    return Math.abs(point.getX() - width / 2.0) <= width / 2.0 - SIDE_MARGIN / 2.0
        && Math.abs(point.getY() - height / 2.0) <= height / 2.0 - VERTICAL_MARGIN * 0.75;
  }

  public boolean shows(Point2D point) {
    return point.getX() > -SIDE_MARGIN
        && point.getX() < width + SIDE_MARGIN
        && point.getY() > -SIDE_MARGIN
        && point.getY() < height + SIDE_MARGIN;
  }
}
