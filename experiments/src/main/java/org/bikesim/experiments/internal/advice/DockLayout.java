package org.bikesim.experiments.internal.advice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bikesim.optimizer.internal.allocation.StationLosses;
import org.bikesim.optimizer.internal.allocation.StockAllocation;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Kinds;

/**
 * A proposal's docks and bikes.
 *
 * @param docks each station's, without a valet's room
 * @param advisedStock whether days open with the best stock, and not with the scenario's
 * @param extraBikes how many more bikes than today; negative for fewer
 * @param valets the stations where staff take the bikes that find no dock
 */
public record DockLayout(
    List<Integer> docks, boolean advisedStock, int extraBikes, List<Integer> valets) {
  private static final int BIKES_A_VALET_HOLDS = 200;

  static DockLayout of(Network network) {
    return new DockLayout(
        network.stations().stream().map(Station::capacity).toList(), false, 0, List.of());
  }

  DockLayout withAdvisedStock() {
    return new DockLayout(docks, true, extraBikes, valets);
  }

  DockLayout withDocks(int[] other) {
    return new DockLayout(Arrays.stream(other).boxed().toList(), advisedStock, extraBikes, valets);
  }

  DockLayout withExtraBikes(int bikes) {
    return new DockLayout(docks, advisedStock, bikes, valets);
  }

  DockLayout withValets(List<Integer> stations) {
    return new DockLayout(docks, advisedStock, extraBikes, List.copyOf(stations));
  }

  int[] dockArray() {
    return docks.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the scenario with this layout. Every day keeps its own number of bikes, bar extras. */
  public Scenario apply(Scenario scenario, StationLosses losses) {
    if (!advisedStock) {
      return scenario;
    }
    Network old = scenario.network();
    Map<String, int[]> stocks = new HashMap<>();
    UnaryOperator<Day> change =
        day -> {
          int[] open = day.docks(old);
          Arrays.setAll(open, s -> open[s] + docks.get(s) - old.station(s).capacity());
          int[] usual = day.startingBikes(old);
          int[] stock =
              stocks.computeIfAbsent(
                  Arrays.toString(open) + Arrays.toString(usual),
                  key -> StockAllocation.best(losses, open, usual, extraBikes));
          Day stocked = restocked(day, old, stock);
          return day.hasDocks() ? stocked.withDocks(withValetRoom(open)) : stocked;
        };
    Scenario changed =
        Scenario.of(
            scenario.name(),
            old.withCapacities(withValetRoom(dockArray())),
            scenario.window(),
            scenario.trainingDays().stream().map(change).toList(),
            scenario.testDays().stream().map(change).toList());
    return scenario.synthetic() ? changed.asSynthetic() : changed;
  }

  /** Returns the day with another opening stock, of which the same share is electric everywhere. */
  static Day restocked(Day day, Network network, int[] stock) {
    Day stocked = day.withStartingBikes(stock);
    if (day.kinds().isEmpty()) {
      return stocked;
    }
    BikeKinds kinds = day.kinds().orElseThrow();
    double share =
        Arrays.stream(Kinds.startingEbikes(day, kinds, network)).sum()
            / Math.max(1.0, Arrays.stream(day.startingBikes(network)).sum());
    BitSet electric = new BitSet();
    IntStream.range(0, day.trips().size()).filter(kinds::isElectric).forEach(electric::set);
    return stocked.withKinds(
        BikeKinds.of(electric, Kinds.shareOf(stock, share), kinds.startingBroken())
            .withMoves(kinds.moves(false), kinds.moves(true)));
  }

  private int[] withValetRoom(int[] own) {
    int[] room = own.clone();
    valets.forEach(s -> room[s] = Math.min(StationLosses.MOST_DOCKS, own[s] + BIKES_A_VALET_HOLDS));
    return room;
  }
}
