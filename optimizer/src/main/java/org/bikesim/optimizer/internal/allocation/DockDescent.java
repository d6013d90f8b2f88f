package org.bikesim.optimizer.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves or adds one dock at a time, each with the one change of stock that suits it. After any
 * number of steps no other layout within so many loses fewer customers, and the bikes are as many.
 */
public final class DockDescent {
  /** Below one customer in a thousand days, and above what ties are broken by. */
  private static final double LEAST_GAIN = 1e-4;

  /** Makes the first steps those that mend broken limits. */
  private static final double BREACH = 1e5;

  private enum Edit {
    ADD_EMPTY_DOCK(1, 0),
    ADD_FULL_DOCK(1, 1),
    REMOVE_EMPTY_DOCK(-1, 0),
    REMOVE_FULL_DOCK(-1, -1),
    ADD_BIKE(0, 1),
    REMOVE_BIKE(0, -1);

    final int docks;
    final int bikes;

    Edit(int docks, int bikes) {
      this.docks = docks;
      this.bikes = bikes;
    }
  }

  private static final List<List<Edit>> MOVES =
      List.of(
          List.of(Edit.REMOVE_EMPTY_DOCK, Edit.ADD_EMPTY_DOCK),
          List.of(Edit.REMOVE_FULL_DOCK, Edit.ADD_FULL_DOCK),
          List.of(Edit.REMOVE_EMPTY_DOCK, Edit.ADD_FULL_DOCK, Edit.REMOVE_BIKE),
          List.of(Edit.REMOVE_FULL_DOCK, Edit.ADD_EMPTY_DOCK, Edit.ADD_BIKE));
  private static final List<List<Edit>> ADDITIONS =
      List.of(List.of(Edit.ADD_EMPTY_DOCK), List.of(Edit.ADD_FULL_DOCK, Edit.REMOVE_BIKE));

  /** Edits at different stations, and what they add to the cost. */
  private record Step(List<Edit> edits, List<Integer> stations, double cost) {}

  private final StationLosses losses;
  private final DockLimits limits;
  private final List<List<Edit>> kinds;
  private final int[] docks;
  private final int[] bikes;
  private final double[][] costOfEdit;

  /** Starts from these docks, with the best places for the bikes of the usual stock. */
  public DockDescent(
      StationLosses losses, DockLimits limits, int[] docks, int[] usualStock, boolean adding) {
    this.losses = losses;
    this.limits = limits;
    this.kinds = adding ? ADDITIONS : MOVES;
    this.docks = docks.clone();
    bikes = StockAllocation.best(losses, docks, usualStock, 0);
    costOfEdit = new double[Edit.values().length][docks.length];
    IntStream.range(0, docks.length).forEach(this::price);
  }

  public int[] docks() {
    return docks.clone();
  }

  /** Returns what the present docks and stock lose on these days. */
  public double lost(StationLosses days) {
    return IntStream.range(0, docks.length)
        .mapToDouble(s -> days.lost(s, docks[s], bikes[s]))
        .sum();
  }

  /** Takes the best step, or returns false if none saves a customer. */
  public boolean step() {
    int[][] cheapest = Stream.of(costOfEdit).map(DockDescent::threeCheapest).toArray(int[][]::new);
    Step best = new Step(List.of(), List.of(), -LEAST_GAIN);
    for (List<Edit> edits : kinds) {
      best = complete(new Step(edits, List.of(), 0), cheapest, best);
    }
    for (int i = 0; i < best.edits().size(); i++) {
      int station = best.stations().get(i);
      docks[station] += best.edits().get(i).docks;
      bikes[station] += best.edits().get(i).bikes;
      price(station);
    }
    return !best.edits().isEmpty();
  }

  /** Returns the better of {@code best} and the cheapest way to place a step's other edits. */
  @SuppressWarnings("EnumOrdinal") // A private table.
  private Step complete(Step partial, int[][] cheapest, Step best) {
    if (partial.stations().size() == partial.edits().size()) {
      return partial.cost() < best.cost() ? partial : best;
    }
    int edit = partial.edits().get(partial.stations().size()).ordinal();
    Step better = best;
    for (int station : cheapest[edit]) {
      if (!partial.stations().contains(station)) {
        List<Integer> stations = new ArrayList<>(partial.stations());
        stations.add(station);
        double cost = partial.cost() + costOfEdit[edit][station];
        better = complete(new Step(partial.edits(), stations, cost), cheapest, better);
      }
    }
    return better;
  }

  /** A step has at most three edits, so one of these is always free. */
  private static int[] threeCheapest(double[] costs) {
    int[] cheapest = new int[4];
    int count = 0;
    for (int station = 0; station < costs.length; station++) {
      int rank = count;
      for (; rank > 0 && costs[station] < costs[cheapest[rank - 1]]; rank--) {
        cheapest[rank] = cheapest[rank - 1];
      }
      cheapest[rank] = station;
      count = Math.min(3, count + 1);
    }
    return Arrays.copyOf(cheapest, count);
  }

  private void price(int station) {
    Edit[] edits = Edit.values();
    for (int e = 0; e < edits.length; e++) {
      int newDocks = docks[station] + edits[e].docks;
      int newBikes = bikes[station] + edits[e].bikes;
      int breach = limits.breach(station, newDocks) - limits.breach(station, docks[station]);
      boolean allowed =
          losses.isKnown(station) && breach <= 0 && newBikes >= 0 && newBikes <= newDocks;
      costOfEdit[e][station] =
          allowed
              ? losses.cost(station, newDocks, newBikes)
                  - losses.cost(station, docks[station], bikes[station])
                  + BREACH * breach
              : Double.POSITIVE_INFINITY;
    }
  }
}
