package org.bikesim.experiments.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.experiments.internal.sweep.Study;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Truck;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.sim.Engine;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Setting;
import org.bikesim.sim.internal.settings.SettingTable;

/** Numbers and settings as people read them, the same in every locale. */
public final class Words {
  private static final String UNDEFINED = "n/a";

  private Words() {}

  public static String whole(double value) {
    return format("%,.0f", value);
  }

  public static String tenths(double value) {
    return format("%,.1f", value);
  }

  public static String signed(double value) {
    return format("%+,.1f", value);
  }

  public static String percent(double share) {
    return format("%.1f%%", 100 * share);
  }

  /** Returns a share that the user chose, with the digits that they gave. */
  public static String exactPercent(double share) {
    return format("%.4f", 100 * share).replaceFirst("\\.?0*$", "") + "%";
  }

  /** Returns the sum that a cost is, as in "lost pickups + 0.2 x lost returns". */
  public static String cost(Prices prices) {
    return "lost pickups"
        + term(prices.lostReturn(), "lost returns")
        + term(prices.bike(), "bikes moved")
        + term(prices.km(), "truck km");
  }

  private static String term(double price, String thing) {
    String factor = BigDecimal.valueOf(price).stripTrailingZeros().toPlainString() + " x ";
    return price == 0 ? "" : " + " + (price == 1 ? "" : factor) + thing;
  }

  public static String signedPercent(double share) {
    return format("%+.1f%%", 100 * share);
  }

  private static String format(String pattern, double value) {
    if (Double.isNaN(value)) {
      return UNDEFINED;
    }
    String text = String.format(Locale.ROOT, pattern, value);
    // What rounds to zero is not negative.
    return text.matches("-[0.]+%?") ? String.format(Locale.ROOT, pattern, 0.0) : text;
  }

  /** Returns the interval's ends, each written by {@code number}. */
  public static String interval(Estimate estimate, DoubleFunction<String> number) {
    return estimate.hasInterval()
        ? number.apply(estimate.low()) + " to " + number.apply(estimate.high())
        : UNDEFINED;
  }

  /** Returns the figure and, in brackets, its interval if it has one. */
  public static String withInterval(Estimate estimate, DoubleFunction<String> number) {
    return number.apply(estimate.value())
        + (estimate.hasInterval() ? " (" + interval(estimate, number) + ")" : "");
  }

  public static String count(long count, String thing) {
    return whole((double) count) + " " + thing + (count == 1 ? "" : "s");
  }

  /** Returns the scenario's name, which says so if the city is made up. */
  public static String name(Scenario scenario) {
    boolean saysSo = scenario.name().toLowerCase(Locale.ROOT).contains("synthetic");
    return scenario.name() + (scenario.synthetic() && !saysSo ? " (synthetic)" : "");
  }

  public static String name(Station station) {
    return station.name().isBlank() ? "Station " + station.id() : station.name();
  }

  public static String size(Scenario scenario) {
    return "%s, %s, %s, %s, %s"
        .formatted(
            count(scenario.network().size(), "station"),
            scenario.window(),
            count(scenario.trainingDays().size(), "training day"),
            count(scenario.testDays().size(), "test day"),
            count(trips(scenario), "trip"));
  }

  public static String size(Study study) {
    int cells = study.cells().size();
    return "%s of settings, %s and %s: %s"
        .formatted(
            count(cells, "combination"),
            count(study.seeds().size(), "seed"),
            count(study.days().size(), "test day"),
            count((long) cells * study.seeds().size() * study.days().size(), "run"));
  }

  static long trips(Scenario scenario) {
    return Stream.concat(scenario.trainingDays().stream(), scenario.testDays().stream())
        .mapToLong(day -> day.trips().size())
        .sum();
  }

  public static String settings(Settings settings) {
    Fleet fleet = settings.fleet();
    List<Integer> sizes = fleet.trucks().stream().map(Truck::capacity).distinct().toList();
    String ofSize = sizes.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    String flags =
        SettingTable.changed(settings).stream()
            .filter(setting -> !isSaid(setting, sizes))
            .map(setting -> " " + SettingTable.asFlag(setting, settings))
            .collect(Collectors.joining());
    String ticks = count(fleet.stops(), "stop") + " every " + fleet.tickMinutes() + " minutes";
    return "%s%s, %s; %s; seed %d%s"
        .formatted(
            count(fleet.trucks().size(), "truck"),
            sizes.isEmpty() ? "" : " of " + ofSize + " bikes",
            fleet.dispatch() == Dispatch.ARRIVAL
                ? "dispatched on arrival (policies that keep ticks: " + ticks + ")"
                : ticks,
            settings.engine() == Engine.EPOCH
                ? "epoch engine"
                : "agent engine; behaviour " + settings.population(),
            settings.seed(),
            flags.isEmpty() ? "" : "; with" + flags);
  }

  /** Returns whether the sentence of {@link #settings} has words of its own for a setting. */
  private static boolean isSaid(Setting setting, List<Integer> truckSizes) {
    return Set.of("trucks", "stops", "tick", "dispatch", "engine", "behaviour")
            .contains(setting.key())
        || (setting.key().equals("truck-capacity") && truckSizes.size() == 1);
  }
}
