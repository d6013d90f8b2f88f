package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.bikesim.optimizer.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Finds a good route for one truck, stop by stop, keeping the partial routes of highest priority:
 * the gain so far, less a price for time, plus an estimate of the rest.
 */
final class BeamSearch {
  private record PartialRoute(
      @Nullable PartialRoute previous,
      int site,
      int change,
      int load,
      double seconds,
      double gain,
      double priority) {}

  private final RouteProblem problem;
  private final double secondPrice;
  private final int width;
  private final CompletionEstimates estimates;
  private final double[] mostAsLastStop;
  private final int[] pickedUp;
  private final int[] dropped;

  private final @Nullable PartialRoute[] bestBySiteAndLoad;
  private final PriorityQueue<Double> highestPriorities = new PriorityQueue<>();
  private double priorityNeeded;

  private PartialRoute best;
  private double bestMerit;

  private BeamSearch(RouteProblem problem, double secondPrice, int width) {
    this.problem = problem;
    this.width = width;
    mostAsLastStop = new double[problem.sites];
    this.secondPrice = FleetProblem.TIE_BREAK_PER_SECOND + secondPrice;
    estimates = new CompletionEstimates(problem, this.secondPrice);
    Arrays.setAll(mostAsLastStop, problem::mostGain);
    pickedUp = new int[problem.sites];
    dropped = new int[problem.sites];
    bestBySiteAndLoad = new PartialRoute[problem.sites * (problem.capacity + 1)];
    best = new PartialRoute(null, problem.start, 0, problem.startingLoad, 0, 0, 0);
  }

  /**
   * Returns the best route found; empty if none beats standing still.
   *
   * @param secondPrice what a second of the tick costs when ranking partial routes
   */
  static List<Stop> route(RouteProblem problem, double secondPrice, int width) {
    return new BeamSearch(problem, secondPrice, width).search();
  }

  private List<Stop> search() {
    List<PartialRoute> beam = List.of(best);
    for (int left = problem.stops - 1; left >= 0; left--) {
      highestPriorities.clear();
      priorityNeeded = left == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      for (PartialRoute partial : beam) {
        tally(partial, 1);
        extend(partial, left);
        tally(partial, -1);
      }
      beam = takeHighestPriorities();
    }
    List<Stop> route = new ArrayList<>();
    for (PartialRoute partial = best; partial.previous() != null; partial = partial.previous()) {
      route.add(Stop.changing(problem.stations[partial.site()], partial.change()));
    }
    Collections.reverse(route);
    return List.copyOf(route);
  }

  private void tally(PartialRoute last, int sign) {
    for (PartialRoute partial = last; partial.previous() != null; partial = partial.previous()) {
      (partial.change() > 0 ? dropped : pickedUp)[partial.site()] +=
          sign * Math.abs(partial.change());
    }
  }

  private void extend(PartialRoute partial, int left) {
    double[] drive = problem.drive[partial.site()];
    double[] reaching = estimates.reaching[left][partial.load()];
    double gain = partial.gain();
    for (int site = 0; site < problem.sites; site++) {
      double arrival = partial.seconds() + drive[site];
      boolean worthTrying =
          gain - secondPrice * arrival + reaching[site] > priorityNeeded
              || gain + mostAsLastStop[site] > bestMerit
              || pickedUp[site] + dropped[site] > 0;
      if (worthTrying && arrival <= problem.seconds && site != partial.site()) {
        stopAt(partial, site, arrival, left);
      }
    }
  }

  private void stopAt(PartialRoute partial, int site, double arrival, int left) {
    double[] curve = problem.curves[site];
    int stock = problem.stock[site] + dropped[site] - pickedUp[site];
    int inTime = problem.timeToHandle(arrival);
    int room = Math.min(inTime, problem.capacity - partial.load());
    int least = -Math.min(room, problem.pickups[site] - pickedUp[site]);
    int most = Math.min(Math.min(inTime, partial.load()), problem.drops[site] - dropped[site]);
    for (int change = least; change <= most; change++) {
      int load = partial.load() - change;
      double seconds = arrival + problem.work[Math.abs(change)];
      double gain = partial.gain() + (curve[stock + change] - curve[stock]);
      double merit = gain - FleetProblem.TIE_BREAK_PER_SECOND * seconds;
      if (merit > bestMerit) {
        bestMerit = merit;
        best = new PartialRoute(partial, site, change, load, seconds, gain, merit);
      }
      double priority = gain - secondPrice * seconds + estimates.leaving[left][load][site];
      if (priority > priorityNeeded && change != 0) {
        offer(new PartialRoute(partial, site, change, load, seconds, gain, priority));
      }
    }
  }

  private void offer(PartialRoute partial) {
    int cell = partial.site() * (problem.capacity + 1) + partial.load();
    PartialRoute holder = bestBySiteAndLoad[cell];
    if (holder == null || partial.priority() > holder.priority()) {
      bestBySiteAndLoad[cell] = partial;
    }
    if (holder == null) {
      highestPriorities.add(partial.priority());
      if (highestPriorities.size() > width) {
        priorityNeeded = highestPriorities.remove();
      }
    }
  }

  private List<PartialRoute> takeHighestPriorities() {
    List<PartialRoute> partials = new ArrayList<>();
    for (int cell = 0; cell < bestBySiteAndLoad.length; cell++) {
      PartialRoute partial = bestBySiteAndLoad[cell];
      if (partial != null && partial.priority() >= priorityNeeded) {
        partials.add(partial);
      }
      bestBySiteAndLoad[cell] = null;
    }
    partials.sort(Comparator.comparingDouble(PartialRoute::priority).reversed());
    return partials.subList(0, Math.min(width, partials.size()));
  }
}
