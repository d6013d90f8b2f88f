package org.bikesim.experiments.internal.advice;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Truck;
import org.bikesim.scenarios.Window;

/** Vans that swap batteries: more are added for as long as they pay. */
final class SwapVans implements Lever {
  private static final List<Integer> DOSES = List.of(1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48);
  private static final int FEWEST_TRIED = 2;
  private static final int MOST_VANS = 100;

  private final Trials trials;

  SwapVans(Trials trials) {
    this.trials = trials;
  }

  /** Returns each dose on the training days, up to the first that gains nothing. */
  private NavigableMap<Integer, Appraisal> rounds(Proposal base) throws InterruptedException {
    NavigableMap<Integer, Appraisal> rounds = new TreeMap<>();
    Appraisal last = trials.onTraining(base, false);
    for (int vans : DOSES) {
      if (base.features().swapVans() + vans > MOST_VANS) {
        break;
      }
      Appraisal more = trials.onTraining(with(base, vans), false);
      rounds.put(vans, more);
      if (rounds.size() >= FEWEST_TRIED && more.netValue(last).value() <= 0) {
        break;
      }
      last = more;
    }
    return rounds;
  }

  private Proposal with(Proposal base, int vans) {
    Features features = base.features();
    double wages = trials.request.prices().ofDriving(vans * hours(base.settings().fleet()), 0);
    String label = features.swapVans() == 0 ? "run " : "add ";
    return base.plus(label + Words.count(vans, "swap van"), day -> wages)
        .with(features.withSwapVans(features.swapVans() + vans));
  }

  /** A van works the first truck's shift or, with no truck, the whole window. */
  private double hours(Fleet fleet) {
    Window window = trials.request.scenario().window();
    Truck first = fleet.trucks().isEmpty() ? new Truck(1) : fleet.trucks().get(0);
    return IntStream.range(0, window.minutes()).filter(m -> first.onShift(window, m)).count()
        / 60.0;
  }

  @Override
  public Optional<Proposal> choose(Proposal base) throws InterruptedException {
    Appraisal without = trials.onTraining(base, false);
    return rounds(base).values().stream()
        .max(Comparator.comparingDouble(each -> each.netValue(without).value()))
        .map(Appraisal::proposal);
  }

  @Override
  public Curve<Proposal> curve() throws InterruptedException {
    NavigableMap<Integer, Proposal> steps = new TreeMap<>();
    steps.put(0, trials.today);
    rounds(trials.today).forEach((vans, each) -> steps.put(vans, each.proposal()));
    return new Curve<>(
        "Swap vans",
        "Vans that only swap batteries, each paid as a crew for the whole window. The battery's range and the time of a swap are assumptions.",
        "swap vans",
        trials.today,
        steps);
  }
}
