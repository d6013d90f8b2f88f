package org.bikesim.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.NamedPolicy;
import org.bikesim.optimizer.internal.lookahead.LookaheadPolicy;
import org.bikesim.optimizer.internal.lookahead.Tuning;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/**
 * Cross-validates lookahead's parameters, one at a time, on training days alone: each is left out
 * in turn and faced by a policy that learnt from the others. An argument such as {@code hubway:3}
 * names a scenario folder and a number of trucks.
 */
public final class LookaheadTuning {
  private static final int SEEDS = 3;

  private LookaheadTuning() {}

  public static void main(String[] args) {
    Map<String, Tuning> variants = variants(Tuning.CHOSEN);
    for (String arg : args) {
      int colon = arg.lastIndexOf(':');
      Scenario scenario = Scenarios.load(Path.of(arg.substring(0, colon)));
      Fleet fleet = Fleet.defaults().withTrucks(Integer.parseInt(arg.substring(colon + 1)), 20);
      double[] chosen = lossesByDay(scenario, fleet, Tuning.CHOSEN);
      System.out.printf(
          Locale.ROOT, "%s: %.1f lost a day as chosen%n", arg, Estimate.ofMean(chosen).value());
      variants.forEach(
          (name, tuning) -> {
            double[] extra = lossesByDay(scenario, fleet, tuning);
            Arrays.setAll(extra, day -> extra[day] - chosen[day]);
            Estimate more = Estimate.ofMean(extra);
            System.out.printf(
                Locale.ROOT,
                "  %-16s %+5.1f (%+.1f to %+.1f)%n",
                name,
                more.value(),
                more.low(),
                more.high());
          });
    }
  }

  private static Map<String, Tuning> variants(Tuning chosen) {
    double life = chosen.halfLifeMinutes();
    double jitter = chosen.jitterMinutes();
    double borrowed = chosen.borrowedShare();
    double knockOn = chosen.knockOn();
    double fee = chosen.visitFee();
    double blur = chosen.blur();
    int ticks = chosen.ticks();
    double trust = chosen.trust();
    double never = Double.POSITIVE_INFINITY;
    Map<String, Tuning> variants = new LinkedHashMap<>();
    variants.put(
        "no discount", new Tuning(never, jitter, borrowed, knockOn, fee, blur, ticks, trust));
    variants.put("no resampling", new Tuning(life, 0, 0, knockOn, fee, blur, ticks, trust));
    variants.put("no knock-on", new Tuning(life, jitter, borrowed, 0, fee, blur, ticks, trust));
    variants.put(
        "no later visit", new Tuning(life, jitter, borrowed, knockOn, never, blur, ticks, trust));
    variants.put("no blur", new Tuning(life, jitter, borrowed, knockOn, fee, 0, ticks, trust));
    variants.put("one tick", new Tuning(life, jitter, borrowed, knockOn, fee, blur, 1, trust));
    return variants;
  }

  private static double[] lossesByDay(Scenario scenario, Fleet fleet, Tuning tuning) {
    PolicyProvider policy =
        new NamedPolicy(
            "lookahead",
            "",
            Set.of(NamedPolicy.Use.values()),
            (training, options) -> new LookaheadPolicy(training, options, tuning));
    return IntStream.range(0, scenario.trainingDays().size())
        .parallel()
        .mapToDouble(leftOut -> losses(scenario, leftOut, policy, fleet))
        .toArray();
  }

  private static double losses(Scenario scenario, int leftOut, PolicyProvider policy, Fleet fleet) {
    List<Day> others = new ArrayList<>(scenario.trainingDays());
    Day day = others.remove(leftOut);
    Scenario fold =
        Scenario.of("fold", scenario.network(), scenario.window(), others, List.of(day));
    return IntStream.rangeClosed(1, SEEDS)
        .mapToObj(seed -> Settings.defaults().withFleet(fleet).withSeed(seed))
        .mapToInt(settings -> Simulation.of(fold, policy, settings).run(day).lostTotal())
        .average()
        .orElseThrow();
  }
}
