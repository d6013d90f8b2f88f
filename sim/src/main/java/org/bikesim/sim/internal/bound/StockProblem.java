package org.bikesim.sim.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.bikesim.sim.internal.bound.FleetBudget.Period;
import org.bikesim.sim.internal.bound.Multipliers.Multiplier;

/**
 * One station's cheapest day at given prices: a dynamic programme over its stock, through its
 * events in the engine's order. Between events it may take in stray bikes and, in a period for
 * which it buys a visit, trade bikes with the trucks.
 */
final class StockProblem {
  /** What may happen at a station. Each has up to two multipliers. */
  enum Kind {
    /** A customer takes a bike if there is one, which the first multiplier prices. */
    PICKUP,
    /** A rider may come. The first prices their docking, and the second rewards being full. */
    ARRIVAL,
    /** A rider may look here for a dock. The first rewards having one, the second being full. */
    LOOK,
    /** Nothing but the end of the trucks' period. */
    PERIOD_END
  }

  /**
   * An event.
   *
   * @param turn the last minute in which trucks have had their turn before it
   * @param order its place among those of that turn
   */
  private record Step(int turn, long order, Kind kind, Multiplier first, Multiplier second) {}

  private static final double ROUNDING = 1e-9;
  private static final Comparator<Step> IN_ORDER =
      Comparator.comparingInt(Step::turn).thenComparingLong(Step::order);

  private final int station;
  private final int docks;
  private final int opening;
  private final List<Period> periods;
  private final Multiplier stray;
  private final List<Step> steps = new ArrayList<>();
  private boolean sorted;

  /** {@code opening} is the stock at the start, or negative if that is free. */
  StockProblem(int station, int docks, int opening, List<Period> periods, Multiplier stray) {
    this.station = station;
    this.docks = docks;
    this.opening = opening;
    this.periods = periods;
    this.stray = stray;
    periods.forEach(period -> steps.add(new Step(period.end(), -1, Kind.PERIOD_END, stray, stray)));
  }

  /** Adds an event. In a minute, riders come before the trucks, and customers after. */
  void add(Kind kind, int minute, int customer, Multiplier first, Multiplier second) {
    steps.add(
        kind == Kind.PICKUP
            ? new Step(minute, customer, kind, first, second)
            : new Step(minute - 1, (1L << 32) + customer, kind, first, second));
    sorted = false;
  }

  /** Returns the rows that {@link #solve} needs in its table. */
  int rows() {
    return 2 * steps.size() + 2;
  }

  /**
   * Returns the least cost, and adds that solution to the constraints.
   *
   * @param table room for the costs to come, by stock: row 2i from just before step i without a
   *     visit in its period, and row 2i + 1 with one
   */
  double solve(double[][] table) {
    if (!sorted) {
      steps.sort(IN_ORDER);
      sorted = true;
    }
    double[] later = table[2 * steps.size()];
    double[] laterVisited = table[2 * steps.size() + 1];
    Arrays.fill(later, 0, docks + 1, 0);
    int index = periods.size();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      if (step.kind() == Kind.PERIOD_END) {
        index--;
        laterVisited = later;
      }
      Period period = periods.get(index);
      pass(step, later, table[2 * i]);
      later = table[2 * i];
      allowRises(later, stray.price());
      if (period.isWorked()) {
        pass(step, laterVisited, table[2 * i + 1]);
        laterVisited = table[2 * i + 1];
        allowRises(laterVisited, risePrice(i, period));
        if (trucksComeBefore(i)) {
          allowFalls(laterVisited, period.pickupPrice());
        }
        if (opensPeriod(i)) {
          allowVisit(later, laterVisited, period.visitPrice(station));
        }
      }
    }
    int stock = opening >= 0 ? opening : cheapest(later);
    double cost = later[stock];
    follow(table, stock);
    return cost;
  }

  private boolean opensPeriod(int step) {
    return step == 0 || steps.get(step - 1).kind() == Kind.PERIOD_END;
  }

  private boolean trucksComeBefore(int step) {
    return steps.get(step).turn() > (step == 0 ? 0 : steps.get(step - 1).turn());
  }

  private double risePrice(int step, Period period) {
    return trucksComeBefore(step) ? Math.min(stray.price(), period.dropPrice()) : stray.price();
  }

  private void pass(Step step, double[] after, double[] before) {
    for (int stock = 0; stock <= docks; stock++) {
      before[stock] = costFrom(step, after, stock);
    }
  }

  private double costFrom(Step step, double[] after, int stock) {
    double first = step.first().price();
    return switch (step.kind()) {
      case PICKUP -> stock == 0 ? after[0] : first + after[stock - 1];
      case ARRIVAL ->
          stock == docks
              ? after[stock] - step.second().price()
              : Math.min(after[stock], first + after[stock + 1]);
      case LOOK -> after[stock] - (stock == docks ? step.second().price() : first);
      case PERIOD_END -> after[stock];
    };
  }

  private void allowRises(double[] costs, double price) {
    for (int stock = docks - 1; stock >= 0; stock--) {
      if (costs[stock + 1] + price < costs[stock]) {
        costs[stock] = costs[stock + 1] + price;
      }
    }
  }

  private void allowFalls(double[] costs, double price) {
    for (int stock = 1; stock <= docks; stock++) {
      if (costs[stock - 1] + price < costs[stock]) {
        costs[stock] = costs[stock - 1] + price;
      }
    }
  }

  private void allowVisit(double[] costs, double[] visited, double price) {
    for (int stock = 0; stock <= docks; stock++) {
      costs[stock] = Math.min(costs[stock], visited[stock] + price);
    }
  }

  private int cheapest(double[] costs) {
    int best = 0;
    for (int stock = 1; stock <= docks; stock++) {
      best = costs[stock] < costs[best] ? stock : best;
    }
    return best;
  }

  /** Walks the cheapest day forwards. */
  private void follow(double[][] table, int from) {
    int stock = from;
    int index = 0;
    int visited = 0;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Period period = periods.get(index);
      if (opensPeriod(i)) {
        visited =
            period.isWorked()
                    && table[2 * i + 1][stock] + period.visitPrice(station) <= table[2 * i][stock]
                ? 1
                : 0;
        period.addVisits(station, visited);
      }
      boolean ends = step.kind() == Kind.PERIOD_END;
      double[] after = table[2 * i + 2 + (ends ? 0 : visited)];
      if (table[2 * i + visited][stock] < costFrom(step, after, stock) - ROUNDING) {
        stock = trade(i, period, visited == 1, after, stock);
      }
      stock = happen(step, after, stock);
      index += ends ? 1 : 0;
    }
  }

  /** Returns the stock with which it is best to meet a step. */
  private int trade(int i, Period period, boolean visited, double[] after, int from) {
    double rise = visited ? risePrice(i, period) : stray.price();
    int best = from;
    double least = costFrom(steps.get(i), after, from);
    for (int stock = visited && trucksComeBefore(i) ? 0 : from; stock <= docks; stock++) {
      double price = stock < from ? (from - stock) * period.pickupPrice() : (stock - from) * rise;
      double cost = price + costFrom(steps.get(i), after, stock);
      if (cost < least - ROUNDING) {
        best = stock;
        least = cost;
      }
    }
    if (best < from) {
      period.addBikes(from - best, 0);
    } else if (rise < stray.price()) {
      period.addBikes(0, best - from);
    } else {
      stray.add(best - from);
    }
    return best;
  }

  private int happen(Step step, double[] after, int stock) {
    int change = 0;
    if (step.kind() == Kind.PICKUP) {
      change = stock > 0 ? -1 : 0;
      step.first().add(-change);
    } else if (step.kind() != Kind.PERIOD_END && stock == docks) {
      step.second().add(-1);
    } else if (step.kind() == Kind.LOOK) {
      step.first().add(-1);
    } else if (step.kind() == Kind.ARRIVAL) {
      change = step.first().price() + after[stock + 1] < after[stock] ? 1 : 0;
      step.first().add(change);
    }
    return stock + change;
  }
}
