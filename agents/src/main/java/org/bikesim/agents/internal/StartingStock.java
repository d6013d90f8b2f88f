package org.bikesim.agents.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.bikesim.agents.internal.WorldState.StockState;
import org.bikesim.optimizer.Depot;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.Kinds;

/** The bikes with which a world opens. */
final class StartingStock {
  /** Keeps these draws apart from those of trucks and customers. */
  private static final long CHARGE_DRAWS = -3;

  private StartingStock() {}

  /** Charges are spread evenly from the lock to full, as they are in a fleet that is kept up. */
  static List<StockState> ofStations(Rules rules, Day day) {
    Network network = rules.network();
    int[] bikes = day.startingBikes(network);
    if (!rules.features().ebikes() && !rules.features().breakdowns()) {
      return Arrays.stream(bikes).mapToObj(StockState::of).toList();
    }
    int[] none = new int[bikes.length];
    int[] docks = day.docks(network);
    int[] ebikes =
        rules.ebikesOn(day).map(kinds -> Kinds.startingEbikes(day, kinds, network)).orElse(none);
    // The operator's recorded moves bring disabled bikes back, and need their docks for that.
    int[] disabled =
        day.kinds()
            .filter(any -> rules.bikesWear())
            .map(BikeKinds::startingBroken)
            .orElseGet(none::clone);
    Arrays.setAll(disabled, s -> Math.min(disabled[s], docks[s] - bikes[s]));
    int[] flat =
        Kinds.shareOf(disabled, rules.features().ebikes() ? rules.features().flatShare() : 0);
    Battery battery = Battery.of(rules.features());
    SplittableRandom random =
        new SplittableRandom(
            new KeyedRandom(rules.seed()).of(CHARGE_DRAWS, day.date().toEpochDay()).key());
    List<StockState> stocks = new ArrayList<>();
    for (int s = 0; s < bikes.length; s++) {
      Integer[] charges = new Integer[ebikes[s] + flat[s]];
      int charged = ebikes[s];
      Arrays.setAll(
          charges,
          bike -> bike < charged ? random.nextInt(battery.usable(), battery.full() + 1) : 0);
      Arrays.sort(charges);
      stocks.add(
          new StockState(
              bikes[s] - ebikes[s],
              List.of(charges),
              rules.features().breakdowns() ? disabled[s] - flat[s] : 0,
              0,
              0));
    }
    return stocks;
  }

  /** Spare bikes are electric in the share that the stations' bikes are, and fully charged. */
  static StockState ofStore(Rules rules, List<StockState> stations) {
    int spares = rules.fleet().depot().map(Depot::spareBikes).orElse(0);
    if (spares == 0) {
      return StockState.of(0);
    }
    double ebikes = stations.stream().mapToInt(stock -> stock.charges().size()).sum();
    double all = ebikes + stations.stream().mapToInt(StockState::classic).sum();
    int electric = (int) Math.round(spares * ebikes / Math.max(1, all));
    return new StockState(
        spares - electric,
        Collections.nCopies(electric, Battery.of(rules.features()).full()),
        0,
        0,
        0);
  }
}
