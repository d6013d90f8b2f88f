package org.bikesim.experiments.internal.advice;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.internal.allocation.StockAllocation;

/**
 * More bikes or fewer. A new bike must save its price. One that is owned is paid for, and is stored
 * only if it loses more returns than it saves pickups.
 */
final class BikeCount implements Lever {
  private static final double[] SHARES_TRIED = {-0.4, -0.2, 0, 0.2, 0.4};

  /** The customers a day that a bike must lose to be worth storing. */
  private static final double HARM = 0.01;

  private final Trials trials;

  BikeCount(Trials trials) {
    this.trials = trials;
  }

  private int extraThatPay(Proposal base) {
    PriceList prices = trials.request.prices();
    ToIntFunction<Double> extraAt =
        customers ->
            StockAllocation.extraBikesThatPay(
                trials.losses, base.layout().dockArray(), trials.usualStock(), customers);
    int bought = extraAt.applyAsInt(prices.aDay(Price.BIKE) / prices.get(Price.LOST_RIDE));
    return bought > 0 ? bought : Math.min(0, extraAt.applyAsInt(-HARM));
  }

  private int bikes() {
    return Arrays.stream(trials.usualStock()).sum();
  }

  private Proposal with(Proposal base, int extra) {
    Proposal stocked = base.withAdvisedStock();
    double cost = Math.max(0, extra) * trials.request.prices().aDay(Price.BIKE);
    String label =
        "run %s (%s %s)"
            .formatted(
                Words.count((long) bikes() + extra, "bike"),
                Words.whole(Math.abs(extra)),
                extra < 0 ? "fewer" : "more");
    return extra == 0
        ? stocked
        : stocked.plus(label, day -> cost).with(stocked.layout().withExtraBikes(extra));
  }

  @Override
  public Optional<Proposal> choose(Proposal base) {
    int extra = extraThatPay(base);
    return extra == 0 ? Optional.empty() : Optional.of(with(base, extra));
  }

  @Override
  public Curve<Proposal> curve() {
    int[] docks = trials.today.layout().dockArray();
    NavigableMap<Integer, Proposal> steps = new TreeMap<>();
    IntStream.concat(
            Arrays.stream(SHARES_TRIED).mapToInt(share -> (int) Math.round(share * bikes())),
            IntStream.of(extraThatPay(trials.today)))
        .map(
            extra ->
                Arrays.stream(
                        StockAllocation.best(trials.losses, docks, trials.usualStock(), extra))
                    .sum())
        .forEach(placed -> steps.put(placed, with(trials.today, placed - bikes())));
    return new Curve<>(
        "Bikes",
        "Each fleet opens with its own best stock. More bikes save pickups, but take the docks that returns need. Only new bikes have a price.",
        "bikes",
        trials.today.withAdvisedStock(),
        steps);
  }
}
