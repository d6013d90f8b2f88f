package org.bikesim.console.internal.panels;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.bikesim.console.internal.map.Look;
import org.bikesim.console.internal.replay.Film;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.scenarios.Window;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.ui.HorizontalAlignment;
import org.jfree.ui.RectangleInsets;

/** A small chart of step lines. */
final class StepChart {
  private static final double MILLIS_PER_MINUTE = 60_000;
  private static final double ROWS_TO_A_SCREEN = 5.5;
  private static final int TALLEST = 200;

  private final DefaultXYDataset lines = new DefaultXYDataset();
  private final XYStepRenderer renderer = new XYStepRenderer();
  private final NumberAxis upward = new NumberAxis();
  private final TextTitle title = new TextTitle("", font(Font.BOLD));
  private final ValueAxis across;
  private final XYPlot plot;
  private final ChartPanel panel;

  private StepChart(String name, ValueAxis across) {
    this.across = across;
    plot = new XYPlot(lines, across, upward, renderer);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(Look.GRID);
    plot.setRangeGridlineStroke(Look.line(1));
    plot.setInsets(new RectangleInsets(4, 2, 0, UIScale.scale(16)));
    for (ValueAxis axis : List.of(across, upward)) {
      axis.setTickLabelFont(font(Font.PLAIN));
      axis.setTickLabelPaint(Look.MUTED);
      axis.setAxisLinePaint(Look.GRID);
      axis.setTickMarksVisible(false);
    }
    upward.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    JFreeChart chart = new JFreeChart(plot);
    chart.setBackgroundPaint(Color.WHITE);
    title.setPaint(Look.INK);
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setPadding(6, 10, 0, 0);
    chart.setTitle(title);
    chart.getLegend().setItemFont(font(Font.PLAIN));
    chart.getLegend().setItemPaint(Look.MUTED);
    chart.getLegend().setFrame(BlockBorder.NONE);
    // Drawn at its real size, with no menu: that would offer printers and libraries not shipped.
    panel =
        new ChartPanel(
            chart,
            0,
            0,
            0,
            0,
            Integer.MAX_VALUE,
            Integer.MAX_VALUE,
            true,
            false,
            false,
            false,
            false,
            false,
            false);
    panel.setName(name);
    panel.setMouseZoomable(false);
  }

  /** Returns a chart over the window's time of day. */
  static StepChart overDay(String name, Window window) {
    TimeZone noOffset = TimeZone.getTimeZone("UTC");
    SimpleDateFormat clock = new SimpleDateFormat("HH:mm", Locale.ROOT);
    clock.setTimeZone(noOffset);
    DateAxis axis = new DateAxis(null, noOffset, Locale.ROOT);
    axis.setDateFormatOverride(clock);
    axis.setRange(timeOfDay(window, 0), timeOfDay(window, window.minutes()));
    return new StepChart(name, axis);
  }

  static StepChart overCounts(String name) {
    NumberAxis axis = new NumberAxis();
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    return new StepChart(name, axis);
  }

  private static double timeOfDay(Window window, int minute) {
    return (window.opensAt() + minute) * MILLIS_PER_MINUTE;
  }

  private static Font font(int style) {
    return Look.font(style, UIScale.scale(11));
  }

  /** Sets two charts side by side, lower on a small screen so that text keeps some room. */
  static JComponent row(StepChart left, StepChart right) {
    JPanel row = new JPanel(new GridLayout(1, 0));
    row.add(left.panel);
    row.add(right.panel);
    int share = (int) (row.getToolkit().getScreenSize().height / ROWS_TO_A_SCREEN);
    row.setPreferredSize(new Dimension(0, Math.min(share, UIScale.scale(TALLEST))));
    return row;
  }

  /** Wipes the chart for new lines. */
  void begin(String heading) {
    title.setText(heading);
    plot.clearDomainMarkers();
    while (lines.getSeriesCount() > 0) {
      lines.removeSeries(lines.getSeriesKey(0));
    }
  }

  /** Adds a figure's course so far, and faintly behind it the same on the day without trucks. */
  void compare(Player player, String label, Color colour, ToIntFunction<Frame> figure) {
    Recording recording = player.recording();
    String otherLabel = label.isEmpty() ? "without trucks" : label + " without trucks";
    String ownLabel = label.isEmpty() ? recording.setup().policy().name() : label;
    double[] times =
        IntStream.rangeClosed(0, player.minute())
            .mapToDouble(minute -> timeOfDay(recording.window(), minute))
            .toArray();
    line(ownLabel, colour, 1.6, times, course(recording.film(), times.length, figure));
    renderer.setSeriesVisibleInLegend(lines.getSeriesCount(), label.isEmpty());
    Color faint = Look.pale(label.isEmpty() ? Look.MUTED : colour);
    line(otherLabel, faint, 1.2, times, course(recording.withoutTrucks(), times.length, figure));
  }

  private static double[] course(Film film, int frames, ToIntFunction<Frame> figure) {
    return IntStream.range(0, frames).mapToDouble(m -> figure.applyAsInt(film.frame(m))).toArray();
  }

  void line(String label, Color colour, double width, double[] x, double[] y) {
    renderer.setSeriesPaint(lines.getSeriesCount(), colour);
    renderer.setSeriesStroke(lines.getSeriesCount(), Look.line(UIScale.scale((float) width)));
    lines.addSeries(label, new double[][] {x, y});
  }

  void mark(double x) {
    plot.addDomainMarker(new ValueMarker(x, Look.INK, Look.dashes(1)));
  }

  void spanAcross(double most) {
    across.setRange(0, most);
  }

  /** Shows 0 to this value at least, and more if a line goes higher. */
  void spanUpward(double least) {
    double most = Math.max(1, least);
    for (int line = 0; line < lines.getSeriesCount(); line++) {
      for (int point = 0; point < lines.getItemCount(line); point++) {
        most = Math.max(most, lines.getYValue(line, point));
      }
    }
    upward.setRange(-0.02 * most, 1.05 * most);
  }
}
