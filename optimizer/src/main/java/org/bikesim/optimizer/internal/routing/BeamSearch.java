package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.bikesim.optimizer.Stop;
import org.jspecify.annotations.Nullable;

/** Finds a good route for one truck, stop by stop, keeping the most promising partial routes. */
final class BeamSearch {
  private record Label(
      @Nullable Label previous,
      int site,
      int change,
      int load,
      double seconds,
      double gain,
      double promise) {}

  private final RouteProblem problem;
  private final double secondPrice;
  private final int width;
  private final Completions completions;
  private final double[] mostAsLastStop;
  private final int[] pickedUp;
  private final int[] dropped;

  private final @Nullable Label[] bestBySiteAndLoad;
  private final PriorityQueue<Double> highestPromises = new PriorityQueue<>();
  private double promiseNeeded;

  private Label best;
  private double bestMerit;

  private BeamSearch(RouteProblem problem, double secondPrice, int width) {
    this.problem = problem;
    this.width = width;
    mostAsLastStop = new double[problem.sites];
    this.secondPrice = Decision.TIE_BREAK_PER_SECOND + secondPrice;
    completions = new Completions(problem, this.secondPrice);
    Arrays.setAll(mostAsLastStop, problem::mostGain);
    pickedUp = new int[problem.sites];
    dropped = new int[problem.sites];
    bestBySiteAndLoad = new Label[problem.sites * (problem.capacity + 1)];
    best = new Label(null, problem.start, 0, problem.startingLoad, 0, 0, 0);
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
    List<Label> beam = List.of(best);
    for (int left = problem.stops - 1; left >= 0; left--) {
      highestPromises.clear();
      promiseNeeded = left == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      for (Label label : beam) {
        tally(label, 1);
        extend(label, left);
        tally(label, -1);
      }
      beam = takeMostPromising();
    }
    List<Stop> route = new ArrayList<>();
    for (Label label = best; label.previous() != null; label = label.previous()) {
      route.add(Stop.changing(problem.stations[label.site()], label.change()));
    }
    Collections.reverse(route);
    return List.copyOf(route);
  }

  private void tally(Label last, int sign) {
    for (Label label = last; label.previous() != null; label = label.previous()) {
      (label.change() > 0 ? dropped : pickedUp)[label.site()] += sign * Math.abs(label.change());
    }
  }

  private void extend(Label label, int left) {
    double[] drive = problem.drive[label.site()];
    double[] reaching = completions.reaching[left][label.load()];
    double gain = label.gain();
    for (int site = 0; site < problem.sites; site++) {
      double arrival = label.seconds() + drive[site];
      boolean worthTrying =
          gain - secondPrice * arrival + reaching[site] > promiseNeeded
              || gain + mostAsLastStop[site] > bestMerit
              || pickedUp[site] + dropped[site] > 0;
      if (worthTrying && arrival <= problem.seconds && site != label.site()) {
        stopAt(label, site, arrival, left);
      }
    }
  }

  private void stopAt(Label label, int site, double arrival, int left) {
    double[] curve = problem.curves[site];
    int stock = problem.stock[site] + dropped[site] - pickedUp[site];
    int inTime = problem.timeToHandle(arrival);
    int room = Math.min(inTime, problem.capacity - label.load());
    int least = -Math.min(room, problem.pickups[site] - pickedUp[site]);
    int most = Math.min(Math.min(inTime, label.load()), problem.drops[site] - dropped[site]);
    for (int change = least; change <= most; change++) {
      int load = label.load() - change;
      double seconds = arrival + problem.work[Math.abs(change)];
      double gain = label.gain() + (curve[stock + change] - curve[stock]);
      double merit = gain - Decision.TIE_BREAK_PER_SECOND * seconds;
      if (merit > bestMerit) {
        bestMerit = merit;
        best = new Label(label, site, change, load, seconds, gain, merit);
      }
      double promise = gain - secondPrice * seconds + completions.leaving[left][load][site];
      if (promise > promiseNeeded && change != 0) {
        offer(new Label(label, site, change, load, seconds, gain, promise));
      }
    }
  }

  private void offer(Label label) {
    int cell = label.site() * (problem.capacity + 1) + label.load();
    Label holder = bestBySiteAndLoad[cell];
    if (holder == null || label.promise() > holder.promise()) {
      bestBySiteAndLoad[cell] = label;
    }
    if (holder == null) {
      highestPromises.add(label.promise());
      if (highestPromises.size() > width) {
        promiseNeeded = highestPromises.remove();
      }
    }
  }

  private List<Label> takeMostPromising() {
    List<Label> labels = new ArrayList<>();
    for (int cell = 0; cell < bestBySiteAndLoad.length; cell++) {
      Label label = bestBySiteAndLoad[cell];
      if (label != null && label.promise() >= promiseNeeded) {
        labels.add(label);
      }
      bestBySiteAndLoad[cell] = null;
    }
    labels.sort(Comparator.comparingDouble(Label::promise).reversed());
    return labels.subList(0, Math.min(width, labels.size()));
  }
}
