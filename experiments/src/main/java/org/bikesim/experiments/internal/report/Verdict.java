package org.bikesim.experiments.internal.report;

import static org.bikesim.experiments.internal.report.Words.interval;
import static org.bikesim.experiments.internal.report.Words.percent;
import static org.bikesim.experiments.internal.report.Words.tenths;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.sim.internal.settings.Cautions;

/**
 * What a study found, claiming no more than its intervals allow.
 *
 * @param headline the answer
 * @param reasons the sentences that back it
 */
public record Verdict(String headline, List<String> reasons) {
  public static Verdict of(Comparison comparison) {
    Verdict ranking = ranking(comparison);
    List<PolicyResults> ranked = comparison.ranked();
    PolicyResults best =
        ranked.stream().filter(p -> BoundReport.binds(p.name())).findFirst().orElse(ranked.get(0));
    List<String> reasons = new ArrayList<>(ranking.reasons);
    reasons.addAll(FeatureComparison.findings(comparison));
    reasons.addAll(OperatorComparison.caveats(comparison));
    comparison
        .bounds()
        .ifPresent(bounds -> reasons.add(BoundReport.text(bounds, best.name(), best.summary())));
    return new Verdict(ranking.headline, reasons).heeding(comparison.cautions());
  }

  public Verdict heeding(Cautions cautions) {
    if (cautions.cannotWork()) {
      return new Verdict(
          "No verdict: the trucks cannot work under these settings.", cautions.messages());
    }
    return new Verdict(
        headline,
        Stream.concat(
                reasons.stream(), cautions.messages().stream().map(text -> "Caution: " + text))
            .toList());
  }

  private static Verdict ranking(Comparison comparison) {
    Prices prices = comparison.prices();
    boolean priced = prices.redefineLoss();
    List<PolicyResults> ranked = comparison.ranked();
    PolicyResults best = ranked.get(0);
    String least = tenths(best.mean(prices));
    List<String> reasons = new ArrayList<>();
    if (priced) {
      reasons.add("Policies are ranked by cost: " + Words.cost(prices) + ".");
    }
    if (ranked.size() == 1) {
      String figure = priced ? " costs " + least : " loses " + least + " customers";
      return new Verdict(best.name() + figure + " a day.", reasons);
    }
    PolicyResults second = ranked.get(1);
    PolicyResults baseline = comparison.baseline();
    if (!baseline.name().equals(best.name()) && !baseline.name().equals(second.name())) {
      reasons.add(lead(best, baseline, prices));
    }
    reasons.add(lead(best, second, prices));
    if (!second.summary().minus(best.summary(), prices).hasInterval()) {
      reasons.add("One test day gives no interval, so this may be chance.");
    }
    List<String> level =
        ranked.stream()
            .filter(policy -> !isBehind(policy.summary().minus(best.summary(), prices)))
            .map(PolicyResults::name)
            .toList();
    int last = level.size() - 1;
    String headline =
        last == 0
            ? "%s %s: %s a day."
                .formatted(best.name(), priced ? "costs least" : "loses fewest customers", least)
            : "%s and %s %s, and these days cannot tell them apart."
                .formatted(
                    String.join(", ", level.subList(0, last)),
                    level.get(last),
                    priced ? "cost least" : "lose fewest customers");
    return new Verdict(headline, reasons);
  }

  private static boolean isBehind(Estimate gap) {
    return gap.hasInterval() ? gap.excludesZero() : gap.value() > 0;
  }

  private static String lead(PolicyResults best, PolicyResults other, Prices prices) {
    String verb = prices.redefineLoss() ? "cost" : "lose";
    Estimate lead = other.summary().minus(best.summary(), prices);
    if (lead.value() == 0) {
      return "%s and %s both %s %s a day."
          .formatted(best.name(), other.name(), verb, tenths(best.mean(prices)));
    }
    double km = best.summary().minus(other.summary(), Metric.TRUCK_KM).value();
    String drives =
        " It drives %s km %s.".formatted(tenths(Math.abs(km)), km < 0 ? "less" : "more");
    return "%s %ss %s less than %s: %s %s a day%s.%s"
        .formatted(
            best.name(),
            verb,
            percent(lead.value() / other.mean(prices)),
            other.name(),
            tenths(lead.value()),
            prices.redefineLoss() ? "less" : "fewer",
            lead.hasInterval() ? " (95% interval " + interval(lead, Words::tenths) + ")" : "",
            OperatorComparison.isReplay(best) || OperatorComparison.isReplay(other) ? "" : drives);
  }

  /** Returns it as lines for the terminal. */
  public String text() {
    List<String> lines = new ArrayList<>(reasons);
    lines.add(0, headline);
    return String.join(System.lineSeparator(), lines);
  }
}
