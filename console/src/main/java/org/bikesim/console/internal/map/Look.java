package org.bikesim.console.internal.map;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.util.function.IntUnaryOperator;
import javax.swing.text.StyleContext;

/** Colours and type. Hues are Okabe and Ito's, and each meaning also has a shape of its own. */
public final class Look {
  public static final Color LAND = new Color(0xF7F6F2);
  public static final Color GRID = new Color(0xE9E7E0);
  public static final Color INK = new Color(0x1F2933);
  public static final Color MUTED = new Color(0x66707B);
  public static final Color BIKES = new Color(0x56B4E9);
  public static final Color ACCENT = new Color(0x0072B2);
  public static final Color EMPTY = new Color(0xD55E00);
  public static final Color FULL = new Color(0x0B3D75);
  public static final Color FAULT = new Color(0xB3261E);
  public static final Color WALKER = new Color(0x009E73);
  public static final Color WAITING = new Color(0xE69F00);
  public static final Color TRUCK = new Color(0xF0E442);
  public static final Color INJECTED = new Color(0xCC79A7);

  static {
    FlatInterFont.installBasic();
  }

  private Look() {}

  /** A method, since using a constant would not install the font. */
  public static String fontFamily() {
    return FlatInterFont.FAMILY;
  }

  /** Returns the bundled font, with the system's fonts behind it for other scripts. */
  public static Font font(int style, int size) {
    return StyleContext.getDefaultStyleContext().getFont(fontFamily(), style, size);
  }

  public static Color faded(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  /** Returns the colour thinned with white. Unlike a faded one, it stays even where lines cross. */
  public static Color pale(Color colour) {
    IntUnaryOperator thin = level -> 255 - (255 - level) * 2 / 5;
    return new Color(
        thin.applyAsInt(colour.getRed()),
        thin.applyAsInt(colour.getGreen()),
        thin.applyAsInt(colour.getBlue()));
  }

  public static Stroke line(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  public static Stroke dashes(double width) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
  }

  public static void smooth(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }
}
