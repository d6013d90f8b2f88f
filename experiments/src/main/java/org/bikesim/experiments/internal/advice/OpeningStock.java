package org.bikesim.experiments.internal.advice;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The same bikes, better placed each morning, and the night's work that places them. */
final class OpeningStock implements Lever {
  private static final int STEPS = 4;

  private final Trials trials;

  OpeningStock(Trials trials) {
    this.trials = trials;
  }

  @Override
  public Optional<Proposal> choose(Proposal base) {
    return base.layout().advisedStock() ? Optional.empty() : Optional.of(base.withAdvisedStock());
  }

  @Override
  public Curve<Proposal> curve() throws InterruptedException {
    Proposal stock = trials.today.withAdvisedStock();
    int enough = trials.onTraining(stock, true).mostNightTrucks();
    NavigableMap<Integer, Proposal> steps = new TreeMap<>();
    Curve.doses(0, enough, STEPS)
        .forEach(trucks -> steps.put(trucks, stock.withNightTrucks(trucks)));
    trials
        .request
        .nightTrucks()
        .ifPresent(trucks -> steps.put(trucks, stock.withNightTrucks(trucks)));
    return new Curve<>(
        "Night trucks",
        "Here each test day opens with what so many trucks, working %s, make of the evening before. When they cannot reach the advised stock they do what saves most, and the rest carries over. The base is today's opening stock, restored in full each night."
            .formatted(trials.request.nightHours()),
        "night trucks",
        trials.today,
        steps);
  }
}
