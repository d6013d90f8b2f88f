package org.bikesim.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.TestDays;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.NamedPolicy;
import org.bikesim.optimizer.internal.forecast.Tuning;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.optimizer.internal.lookahead.LookaheadPolicy;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.settings.SettingTable;

/**
 * Judges lookahead's parameters on training days alone.
 *
 * <p>An argument such as {@code hubway,crew=street,dispatch=arrival} names a scenario folder and
 * its settings. One such as {@code BLUR=0} or {@code HORIZON=60+WIDTH=4} names a variant; without
 * any, each idea is switched off in turn. Each training day is left out and faced by a policy that
 * learnt from the others or, under rolling learning or carry-over, the first quarter train and the
 * rest test.
 */
public final class LookaheadTuning {
  private static final List<String> WITHOUT_EACH_IDEA =
      List.of(
          "SMOOTHING=0",
          "CITY_EVIDENCE=1e9+STATION_EVIDENCE=1e9",
          "UNDER_WAY=0",
          "PAIRS=0",
          "HALF_LIFE=1e9",
          "VISIT_CHANCE=0",
          "AFTER_CLOSE=0+STRANDED_BIKE=0",
          "BLUR=0",
          "HORIZON=30");

  private LookaheadTuning() {}

  public static void main(String[] args) {
    List<String> variants = Stream.of(args).filter(arg -> arg.matches("[A-Z_0-9]+=.*")).toList();
    for (String arg : args) {
      if (!variants.contains(arg)) {
        judge(arg, variants.isEmpty() ? WITHOUT_EACH_IDEA : variants);
      }
    }
  }

  private static void judge(String study, List<String> variants) {
    List<String> parts = List.of(study.split(",", -1));
    Scenario scenario = Scenarios.load(Path.of(parts.get(0)));
    Settings settings =
        SettingTable.read(pairs(parts.subList(1, parts.size())), 1, Catalogue.builtIn());
    List<DayResult> days = trainingResults(scenario, settings, Tuning.CHOSEN);
    double[] chosen = days.stream().mapToDouble(DayResult::lostTotal).toArray();
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f lost a day as chosen, %.1f of them at the pickup; %.0f bikes moved%n",
        study,
        Estimate.ofMean(chosen).value(),
        days.stream().mapToDouble(DayResult::lostPickups).average().orElseThrow(),
        days.stream().mapToDouble(DayResult::bikesMoved).average().orElseThrow());
    for (String variant : variants) {
      Tuning tuning = Tuning.CHOSEN;
      for (Map.Entry<String, String> knob : pairs(List.of(variant.split("\\+", -1))).entrySet()) {
        tuning = tuning.with(Knob.valueOf(knob.getKey()), Double.parseDouble(knob.getValue()));
      }
      double[] extra =
          trainingResults(scenario, settings, tuning).stream()
              .mapToDouble(DayResult::lostTotal)
              .toArray();
      Arrays.setAll(extra, day -> extra[day] - chosen[day]);
      Estimate more = Estimate.ofMean(extra, settings.carryOver());
      System.out.printf(
          Locale.ROOT,
          "  %-44s %+5.1f (%+.1f to %+.1f)%n",
          variant,
          more.value(),
          more.low(),
          more.high());
    }
  }

  private static Map<String, String> pairs(List<String> items) {
    return items.stream()
        .map(item -> item.split("=", 2))
        .collect(Collectors.toMap(sides -> sides[0], sides -> sides[1]));
  }

  private static List<DayResult> trainingResults(
      Scenario scenario, Settings settings, Tuning tuning) {
    PolicyProvider policy =
        new NamedPolicy(
            "lookahead",
            "",
            Set.of(NamedPolicy.Use.values()),
            (training, options) -> new LookaheadPolicy(training, options, tuning));
    List<Day> days = scenario.trainingDays();
    if (settings.rollingLearning() || settings.carryOver()) {
      int first = Math.max(1, days.size() / 4);
      TestDays later =
          new TestDays(
              Simulation.of(
                  fold(scenario, days.subList(0, first), days.subList(first, days.size())),
                  policy,
                  settings));
      return days.stream().skip(first).map(day -> later.run(day.date())).toList();
    }
    return days.parallelStream()
        .map(
            leftOut -> {
              Scenario fold =
                  fold(
                      scenario,
                      days.stream().filter(day -> !day.equals(leftOut)).toList(),
                      List.of(leftOut));
              return Simulation.of(fold, policy, settings).run(leftOut);
            })
        .toList();
  }

  private static Scenario fold(Scenario scenario, List<Day> training, List<Day> test) {
    return Scenario.of("fold", scenario.network(), scenario.window(), training, test);
  }
}
