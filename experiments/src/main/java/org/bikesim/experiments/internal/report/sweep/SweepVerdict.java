package org.bikesim.experiments.internal.report.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bikesim.experiments.internal.report.Verdict;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.sweep.Cell;
import org.bikesim.experiments.internal.sweep.SweepResults;
import org.bikesim.experiments.internal.sweep.SweepResults.Curve;
import org.bikesim.experiments.internal.sweep.SweepResults.Outcome;

/**
 * The answer of a sweep: the vans, rewards or trucks needed, the price of distance, or else the
 * best settings.
 */
public final class SweepVerdict {
  private static final int MOST_REASONS = 6;
  private static final int MOST_RANKINGS = 3;

  private final SweepResults results;
  private final double target;

  private SweepVerdict(SweepResults results) {
    this.results = results;
    this.target = results.study().target();
  }

  public static Verdict of(SweepResults results) {
    SweepVerdict verdict = new SweepVerdict(results);
    List<String> along = results.study().varies(Cell.TRUCKS) ? verdict.fleets() : verdict.prices();
    List<String> sentences = new ArrayList<>(new BatterySweep(results).findings());
    sentences.addAll(new RewardSweep(results).findings());
    sentences.addAll(along.stream().limit(1 + MOST_REASONS).toList());
    if (along.isEmpty() || results.isPriced()) {
      results.rankings().stream()
          .limit(MOST_RANKINGS)
          .forEach(ranked -> sentences.addAll(verdict.best(ranked)));
    }
    List<String> reasons = new ArrayList<>(sentences.subList(1, sentences.size()));
    if (results.rankings().size() > 1) {
      reasons.add("Costs at different prices do not compare, so each set is ranked apart.");
    }
    if (results.study().days().size() == 1) {
      reasons.add("One test day gives no interval, so this may be chance.");
    }
    return new Verdict(sentences.get(0), reasons).heeding(results.cautions());
  }

  /** Under each set of conditions, the policy that needs fewest trucks comes first. */
  private List<String> fleets() {
    Comparator<Curve> fewestTrucks =
        Comparator.<Curve>comparingDouble(
                curve ->
                    curve
                        .firstToServe(target)
                        .map(point -> point.cell().number(Cell.TRUCKS))
                        .orElse(Double.POSITIVE_INFINITY))
            .thenComparingDouble(
                curve -> curve.firstToServe(target).orElse(curve.last()).cost().value());
    Collection<List<Curve>> groups = results.curvesByConditions(Cell.TRUCKS).values();
    return groups.stream()
        .flatMap(
            curves ->
                curves.stream().sorted(fewestTrucks).limit(groups.size() > 1 ? 1 : curves.size()))
        .map(this::fleet)
        .toList();
  }

  private String fleet(Curve curve) {
    String goal = Words.exactPercent(target) + " of customers" + under(curve);
    Optional<Outcome> enough = curve.firstToServe(target);
    if (enough.isEmpty()) {
      Estimate level = curve.last().summary().serviceLevel();
      return "%s %s %s: with %s it serves %s."
          .formatted(
              curve.policy(),
              level.value() >= target ? "is not sure to serve" : "does not serve",
              goal,
              trucks(curve.last()),
              Words.percent(level.value()));
    }
    Outcome point = enough.get();
    int place = curve.points().indexOf(point);
    double triedBelow = place == 0 ? -1 : curve.points().get(place - 1).cell().number(Cell.TRUCKS);
    boolean fewerUntried = point.cell().number(Cell.TRUCKS) - triedBelow > 1;
    return "%s needs %s%s to serve %s."
        .formatted(curve.policy(), fewerUntried ? "at most " : "", trucks(point), goal);
  }

  private static String trucks(Outcome point) {
    return Words.count((long) point.cell().number(Cell.TRUCKS), "truck");
  }

  private static String under(Curve curve) {
    return curve.conditions().values().isEmpty() ? "" : " (" + curve.conditions() + ")";
  }

  /** The curve on which the price saves most distance comes first. */
  private List<String> prices() {
    return results.curves(Cell.KM_PRICE).stream()
        .sorted(Comparator.comparingDouble(curve -> km(curve.last()) - km(curve.points().get(0))))
        .map(SweepVerdict::price)
        .toList();
  }

  private static String price(Curve curve) {
    Outcome from = curve.points().get(0);
    Outcome to = curve.last();
    return "From a km price of %s to %s, %s%s goes from %s to %s km and from %s to %s lost a day."
        .formatted(
            from.cell().get(Cell.KM_PRICE),
            to.cell().get(Cell.KM_PRICE),
            curve.policy(),
            under(curve),
            Words.whole(km(from)),
            Words.whole(km(to)),
            Words.tenths(from.meanLost()),
            Words.tenths(to.meanLost()));
  }

  private static double km(Outcome point) {
    return point.summary().mean(Metric.TRUCK_KM).value();
  }

  private List<String> best(List<Outcome> ranked) {
    Outcome best = ranked.get(0);
    String name = results.name(best);
    String least = Words.tenths(best.cost().value());
    String cost = "Cost, as " + Words.cost(best.prices());
    if (ranked.size() == 1) {
      return List.of(
          results.isPriced()
              ? "%s, is %s a day under %s.".formatted(cost, least, name)
              : "%s loses %s customers a day.".formatted(name, least));
    }
    Estimate lead = ranked.get(1).summary().minus(best.summary(), best.prices());
    return List.of(
        "%s under %s: %s a day."
            .formatted(
                results.isPriced() ? cost + ", is least" : "Fewest customers are lost",
                name,
                least),
        "Next is %s, with %s more (95%% interval %s)%s."
            .formatted(
                results.name(ranked.get(1)),
                Words.tenths(lead.value()),
                Words.interval(lead, Words::tenths),
                lead.excludesZero() ? "" : "; these days cannot tell the two apart"));
  }
}
