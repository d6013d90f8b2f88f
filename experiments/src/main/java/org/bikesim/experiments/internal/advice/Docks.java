package org.bikesim.experiments.internal.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.internal.allocation.DockDescent;
import org.bikesim.optimizer.internal.allocation.DockLimits;
import org.bikesim.optimizer.internal.allocation.StationLosses;

/** Docks that are moved between stations, or added. Neither adds a bike. */
final class Docks implements Lever {
  private static final int FOLDS = 4;

  /** The curve's doses, as shares of the most that help on training days. */
  private static final double[] SHARES_SHOWN = {0, 0.06, 0.125, 0.25, 0.4, 0.6, 1};

  private final Trials trials;
  private final DockLimits limits;
  private final boolean adding;
  private final OptionalInt asked;
  private final double price;
  private final int forced;
  private final Map<List<Integer>, Integer> paying = new HashMap<>();

  Docks(Trials trials, DockLimits limits, boolean adding) {
    this.trials = trials;
    this.limits = limits;
    this.adding = adding;
    asked = adding ? trials.request.addDocks() : trials.request.moveDocks();
    price = trials.request.prices().aDay(adding ? Price.NEW_DOCK : Price.MOVED_DOCK);
    forced = adding ? 0 : limits.forcedMoves();
  }

  private DockDescent descent(StationLosses losses, Proposal base) {
    return new DockDescent(losses, limits, base.layout().dockArray(), trials.usualStock(), adding);
  }

  /** Cross-validates on training days, since steps that fit them alone are easy to find. */
  private int stepsThatPay(Proposal base) {
    int folds = Math.min(FOLDS, trials.request.scenario().trainingDays().size());
    List<List<Double>> lost = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      StationLosses heldOut = trials.losses.fold(fold, folds, true);
      DockDescent descent =
          descent(folds == 1 ? heldOut : trials.losses.fold(fold, folds, false), base);
      List<Double> byStep = new ArrayList<>();
      do {
        byStep.add(descent.lost(heldOut));
      } while (descent.step());
      lost.add(byStep);
    }
    double ride = trials.request.prices().get(Price.LOST_RIDE);
    ToDoubleFunction<Integer> cost =
        steps ->
            steps * price
                + ride
                    / folds
                    * lost.stream()
                        .mapToDouble(fold -> fold.get(Math.min(steps, fold.size() - 1)))
                        .sum();
    return IntStream.range(forced, lost.stream().mapToInt(List::size).max().orElse(0))
        .boxed()
        .min(Comparator.comparingDouble(cost))
        .orElse(forced);
  }

  private static int changed(Proposal base, int[] docks) {
    return IntStream.range(0, docks.length)
        .map(s -> Math.max(0, docks[s] - base.layout().docks().get(s)))
        .sum();
  }

  /** Takes steps until so many docks have changed, or no more help. */
  private int[] advance(DockDescent descent, Proposal base, int count) {
    boolean helps = true;
    while (helps && changed(base, descent.docks()) < count) {
      helps = descent.step();
    }
    return descent.docks();
  }

  private Proposal with(Proposal base, int[] docks) {
    Proposal stocked = base.withAdvisedStock();
    int count = changed(base, docks);
    return count == 0
        ? stocked
        : stocked
            .plus((adding ? "add " : "move ") + Words.count(count, "dock"), day -> count * price)
            .with(stocked.layout().withDocks(docks));
  }

  private int dose(Proposal base) {
    return asked.orElseGet(
        () -> paying.computeIfAbsent(base.layout().docks(), key -> stepsThatPay(base)));
  }

  @Override
  public Optional<Proposal> choose(Proposal base) {
    int[] docks = advance(descent(trials.losses, base), base, dose(base));
    return changed(base, docks) == 0 ? Optional.empty() : Optional.of(with(base, docks));
  }

  @Override
  public Curve<Proposal> curve() {
    Proposal base = trials.today.withAdvisedStock();
    int most = changed(base, advance(descent(trials.losses, base), base, Integer.MAX_VALUE));
    DockDescent descent = descent(trials.losses, base);
    NavigableMap<Integer, Proposal> steps = new TreeMap<>();
    IntStream.concat(
            Arrays.stream(SHARES_SHOWN).mapToInt(share -> (int) Math.round(share * most)),
            IntStream.of(dose(base)))
        .map(dose -> Math.max(forced, dose))
        .sorted()
        .mapToObj(dose -> advance(descent, base, dose))
        .forEach(docks -> steps.put(changed(base, docks), with(base, docks)));
    return new Curve<>(
        adding ? "New docks" : "Moved docks",
        "Each step opens with the best stock for its docks, and has no more bikes than today. The last is the most that help on the training days.",
        adding ? "new docks" : "moved docks",
        base,
        steps);
  }
}
