package org.bikesim.experiments.internal.advice;

import java.util.ArrayList;
import java.util.List;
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

  /** Returns the numbers of night trucks to try. The last always reaches the stock. */
  private List<Integer> nightFleets() throws InterruptedException {
    return Curve.doses(
        0, trials.onTraining(trials.today.withAdvisedStock(), true).mostNightTrucks(), STEPS);
  }

  /**
   * Returns the advised stock with the user's night trucks, or with fewer than reach it if that
   * pays.
   */
  Optional<Proposal> withFewNightTrucks() throws InterruptedException {
    Proposal stock = trials.today.withAdvisedStock();
    if (trials.request.nightTrucks().isPresent()) {
      return Optional.of(stock.withNightTrucks(trials.request.nightTrucks().getAsInt()));
    }
    List<Integer> fleets = nightFleets();
    List<Proposal> rivals = new ArrayList<>(List.of(stock));
    // With none, the stock goes on drifting long after the days that are tried.
    fleets.stream()
        .filter(few -> few > 0 && few < fleets.get(fleets.size() - 1))
        .forEach(few -> rivals.add(stock.withNightTrucks(few)));
    return Optional.of(trials.worthMost(rivals)).filter(best -> best.nightTrucks().isPresent());
  }

  @Override
  public Curve<Proposal> curve() throws InterruptedException {
    Proposal stock = trials.today.withAdvisedStock();
    NavigableMap<Integer, Proposal> steps = new TreeMap<>();
    nightFleets().forEach(trucks -> steps.put(trucks, stock.withNightTrucks(trucks)));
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
