package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.Summary;
import org.bikesim.scenarios.internal.streets.LatLon;
import org.jspecify.annotations.Nullable;

/** The data of a chart. charts.js has a function for each kind, under the same name. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
public sealed interface Chart {
  String title();

  /** How an axis writes its values. */
  enum Scale {
    NUMBER,
    /** Marks only where there are points. */
    STEPS,
    /** Minutes after midnight. */
    CLOCK,
    /** Days since 1970. */
    DATE,
    /** From 0 to 100; the axis need not start at 0. */
    PERCENT
  }

  record Axis(String label, Scale scale) {
    public static Axis number(String label) {
      return new Axis(label, Scale.NUMBER);
    }
  }

  /** A point, with NaN ends where it has no interval, and a label to print beside it or "". */
  record Point(double x, double y, double low, double high, String label) {
    public static Point at(double x, double y) {
      return new Point(x, y, Double.NaN, Double.NaN, "");
    }

    public static Point at(double x, Estimate y) {
      return new Point(x, y.value(), y.low(), y.high(), "");
    }

    public Point labelled(String text) {
      return new Point(x, y, low, high, text);
    }
  }

  /** A line. A name has the same colour throughout a page. */
  record Series(String name, List<Point> points) {}

  /** A dashed level, such as a target or a capacity. */
  record Level(String label, double y) {}

  record Lines(String title, Axis x, Axis y, List<Series> series, @Nullable Level level)
      implements Chart {}

  /**
   * A bar's value with its interval, and, if stacked, how much of it is lost pickups. Its text is
   * made here, since a browser rounds halves differently from the tables.
   */
  record Bar(String name, Estimate total, double pickups, String text) {
    public static Bar ofLosses(String name, Summary summary) {
      Estimate total = summary.mean(Metric.LOST_TOTAL);
      return new Bar(
          name, total, summary.mean(Metric.LOST_PICKUPS).value(), Words.tenths(total.value()));
    }

    static Bar ofChange(String name, Estimate change) {
      return new Bar(name, change, 0, Words.signed(change.value()));
    }
  }

  /** Bars of lost pickups and returns, or points on either side of zero. */
  record Bars(String title, String label, boolean stacked, List<Bar> bars) implements Chart {}

  /** Each station's mean losses; {@code most} is the largest on any map, so that sizes compare. */
  record LossMap(String title, List<Double> pickups, List<Double> returns, double most)
      implements Chart {}

  /** How many bikes or docks each station gains or, if negative, gives up. */
  record ChangeMap(String title, String things, List<Integer> changes) implements Chart {}

  /** Two named figures of each station, a day. */
  record PieMap(String title, List<String> names, List<Double> first, List<Double> second)
      implements Chart {}

  record Call(int station, String time, int pickedUp, int dropped) {}

  /** With a depot, every route begins and ends there. */
  record RouteMap(String title, List<List<Call>> trucks, @Nullable LatLon depot) implements Chart {}
}
