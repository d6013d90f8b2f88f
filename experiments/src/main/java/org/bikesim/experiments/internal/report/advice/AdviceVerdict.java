package org.bikesim.experiments.internal.report.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.advice.Advice;
import org.bikesim.experiments.internal.advice.Appraisal;
import org.bikesim.experiments.internal.report.Verdict;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.scenarios.Network;

/** The few sentences that a manager acts on. */
public final class AdviceVerdict {
  private static final int STATIONS_NAMED = 3;

  /** Fewer customers than this would read as 0.0. */
  private static final double FEWEST_NAMED = 0.05;

  private static final int WHOLE_FROM = 10;

  private final Advice advice;
  private final AdviceTables tables;
  private final Appraisal today;
  private final Network network;

  public AdviceVerdict(Advice advice) {
    this.advice = advice;
    tables = new AdviceTables(advice);
    today = advice.today();
    network = advice.request().scenario().network();
  }

  public Verdict verdict() {
    Appraisal first = advice.first();
    List<String> reasons = new ArrayList<>();
    String headline = "No single change pays " + tables.atWhosePrices() + ".";
    if (!first.equals(today)) {
      Estimate net = first.netValue(today);
      String orders = AdviceTables.addedTo(today, first).replace("; ", " and ");
      headline =
          net.low() > 0
              ? "First, %s: %s.".formatted(orders, gain(first))
              : "The best bet is to %s, but the test days do not prove that it pays."
                  .formatted(orders);
      reasons.add(
          "Losses go from %s to %s a day. That %s."
              .formatted(
                  Words.tenths(today.lost().value()),
                  Words.tenths(first.lost().value()),
                  balance(first, today)));
    }
    reasons.add(stock());
    advice.ranking().stream()
        .filter(each -> each.proposal().nightTrucks().isPresent())
        .forEach(each -> reasons.add(shortNight(each)));
    if (!advice.docks().equals(advice.dawn())) {
      reasons.add(docks());
    }
    advice.ranking().stream()
        .filter(each -> each.proposal().changes().size() == 1)
        .filter(each -> !each.proposal().features().equals(today.proposal().features()))
        .forEach(each -> reasons.add(batteries(each)));
    Appraisal best = advice.best();
    if (!best.equals(first)) {
      reasons.add(
          "The full plan: %s. It loses %s a day and %s."
              .formatted(
                  AdviceTables.addedTo(today, best),
                  Words.tenths(best.lost().value()),
                  balance(best, today)));
    } else if (!first.equals(today)) {
      reasons.add("Nothing further paid on the training days.");
    }
    if (advice.ranking().stream().allMatch(each -> each.proposal().layout().extraBikes() == 0)) {
      reasons.add("Keep the number of bikes: a new one would not pay, and none is in the way.");
    }
    tables.service().setbacks().stream()
        .limit(STATIONS_NAMED)
        .forEach(setback -> reasons.add("Caution: " + setback));
    return new Verdict(headline, reasons);
  }

  /** A change may pay by its costs alone. */
  private String gain(Appraisal proposal) {
    double saved = proposal.saved(today).value();
    return saved >= FEWEST_NAMED
        ? customers(saved) + " fewer customers lost a day"
        : "it is worth " + tables.money(proposal.netValue(today).value()) + " a day";
  }

  private static String customers(double count) {
    return Math.abs(count) < WHOLE_FROM ? Words.tenths(count) : Words.whole(count);
  }

  private String batteries(Appraisal alone) {
    List<String> added = new ArrayList<>(alone.proposal().features().charging());
    added.removeAll(today.proposal().features().charging());
    String best =
        added.stream()
            .limit(STATIONS_NAMED)
            .map(id -> name(network.indexOf(id)))
            .collect(Collectors.joining("; "));
    return "If you only %s, missed e-bikes go from %s to %s a day. That %s.%s"
        .formatted(
            AdviceTables.addedTo(today, alone),
            Words.tenths(today.missedEbikes().value()),
            Words.tenths(alone.missedEbikes().value()),
            balance(alone, today),
            added.size() > STATIONS_NAMED ? " Begin with " + best + "." : "");
  }

  private String name(int station) {
    return Words.name(network.station(station)).replaceAll("\\p{Cc}", " ");
  }

  private String shortNight(Appraisal few) {
    return "With only %s, doing what saves most, the advised stock loses %s a day. Against restoring it in full, that %s."
        .formatted(
            Words.count(few.proposal().nightTrucks().orElseThrow(), "night truck"),
            Words.tenths(few.lost().value()),
            balance(few, advice.dawn()));
  }

  private String balance(Appraisal proposal, Appraisal base) {
    double cost = proposal.extraCost(base).value();
    Estimate net = proposal.netValue(base);
    return "costs %s, for a net value of %s a day %s%s"
        .formatted(
            Math.round(cost) == 0
                ? "the same"
                : tables.money(Math.abs(cost)) + (cost < 0 ? " a day less" : " a day more"),
            tables.money(net.value()),
            tables.atWhosePrices(),
            net.hasInterval() ? " (95% interval " + Words.interval(net, tables::money) + ")" : "");
  }

  private String stock() {
    Appraisal dawn = advice.dawn();
    double saved = dawn.saved(today).value();
    if (saved < FEWEST_NAMED) {
      return "The advised opening stock saves no customer on the test days.";
    }
    return "The opening stock alone saves %s customers a day, with the same bikes.%s Restoring it takes %s truck-hours a night, against %s for today's."
        .formatted(
            customers(saved),
            most(" Add most at ", s -> dawn.bikes(s) - today.bikes(s)),
            Words.tenths(dawn.nightHours()),
            Words.tenths(today.nightHours()));
  }

  private String docks() {
    Appraisal docks = advice.docks();
    IntUnaryOperator change =
        s -> docks.proposal().layout().docks().get(s) - network.station(s).capacity();
    return "If you also %s, that saves %s more.%s%s"
        .formatted(
            AdviceTables.addedTo(advice.dawn(), docks),
            customers(docks.saved(advice.dawn()).value()),
            most(" Most go to ", change),
            most(" Most come from ", s -> -change.applyAsInt(s)));
  }

  /** Names the stations with the largest positive amounts, or says nothing. */
  private String most(String opening, IntUnaryOperator amount) {
    String names =
        IntStream.range(0, network.size())
            .filter(s -> amount.applyAsInt(s) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(s -> -amount.applyAsInt(s)))
            .limit(STATIONS_NAMED)
            .map(s -> name(s) + " (" + amount.applyAsInt(s) + ")")
            .collect(Collectors.joining("; "));
    return names.isEmpty() ? "" : opening + names + ".";
  }
}
