package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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
      double gain) {}

  private final RouteProblem problem;
  private final double secondPrice;
  private final int width;
  private final CompletionEstimates estimates;
  private final double[] mostAsLastStop;
  private final int[] pickedUp;
  private final int[] dropped;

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
    best = new PartialRoute(null, problem.start, 0, problem.startingLoad, 0, 0);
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
    List<PartialRoute> partials = List.of(best);
    for (int left = problem.stops - 1; left >= 0; left--) {
      Beam<PartialRoute> beam =
          new Beam<>(width, left == 0 ? 0 : problem.sites * (problem.capacity + 1));
      for (PartialRoute partial : partials) {
        tally(partial, 1);
        extend(partial, left, beam);
        tally(partial, -1);
      }
      partials = beam.best();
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

  private void extend(PartialRoute partial, int left, Beam<PartialRoute> beam) {
    double[] drive = problem.drive[partial.site()];
    double[] reaching = estimates.reaching[left][partial.load()];
    double gain = partial.gain();
    for (int site = 0; site < problem.sites; site++) {
      double arrival = partial.seconds() + drive[site];
      boolean worthTrying =
          (left > 0 && gain - secondPrice * arrival + reaching[site] > beam.needed())
              || gain + mostAsLastStop[site] > bestMerit
              || pickedUp[site] + dropped[site] > 0;
      if (worthTrying && arrival <= problem.seconds && site != partial.site()) {
        stopAt(partial, site, arrival, left, beam);
      }
    }
  }

  private void stopAt(
      PartialRoute partial, int site, double arrival, int left, Beam<PartialRoute> beam) {
    double[] curve = problem.curves[site];
    int stock = problem.stock[site] + dropped[site] - pickedUp[site];
    int inTime = problem.timeToHandle(arrival);
    int room = Math.min(inTime, problem.capacity - partial.load());
    int least = -Math.min(room, problem.pickups[site] - pickedUp[site]);
    int most = Math.min(Math.min(inTime, partial.load()), problem.drops[site] - dropped[site]);
    if (left == 0
        && pickedUp[site] + dropped[site] == 0
        && partial.gain() + problem.mostGain(site, -least, most) <= bestMerit) {
      return;
    }
    for (int change = least; change <= most; change++) {
      int load = partial.load() - change;
      double seconds = arrival + problem.work[Math.abs(change)];
      double gain = partial.gain() + (curve[stock + change] - curve[stock]);
      double merit = gain - FleetProblem.TIE_BREAK_PER_SECOND * seconds;
      if (merit > bestMerit) {
        bestMerit = merit;
        best = new PartialRoute(partial, site, change, load, seconds, gain);
      }
      double priority = gain - secondPrice * seconds + estimates.leaving[left][load][site];
      int cell = site * (problem.capacity + 1) + load;
      if (left > 0 && change != 0 && beam.wants(cell, priority)) {
        beam.add(cell, new PartialRoute(partial, site, change, load, seconds, gain), priority);
      }
    }
  }
}
