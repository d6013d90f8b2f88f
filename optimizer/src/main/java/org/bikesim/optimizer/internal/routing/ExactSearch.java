package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.solver.Budget;

/**
 * Finds one truck's best route among all routes, by depth-first branch and bound. The curves may
 * have any shape.
 */
public final class ExactSearch {
  /** A route must gain this much more than the last to count as better. */
  public static final double RESOLUTION = 1e-9;

  /** Beyond this, the tables of one search outgrow any sensible time limit and heap. */
  private static final int MOST_SITES = 1000;

  private static final int NODES_BETWEEN_CLOCK_READINGS = 1 << 10;

  private final RouteProblem problem;
  private final double[][] curves;
  private final TimeSlots slots;
  private final CompletionBounds bounds;
  private final boolean passingThroughHelps;
  private final Budget budget;
  private final double[] mostGain;
  private final int[] sitesByGain;
  private final int[] visits;
  private final int[] pickedUp;
  private final int[] dropped;
  private final int[] routeSites;
  private final int[] routeChanges;
  private final List<List<Stop>> improvements = new ArrayList<>();
  private double toBeat;
  private long nodes;
  private boolean stopped;

  private ExactSearch(RouteProblem problem, boolean passingThroughHelps, Budget budget) {
    this.problem = problem;
    this.passingThroughHelps = passingThroughHelps;
    this.budget = budget;
    curves = problem.curves;
    if (!passingThroughHelps) {
      allowOnlyWhatThereIsTimeFor();
    }
    mostGain = new double[problem.sites];
    Arrays.setAll(mostGain, problem::mostGain);
    sitesByGain =
        IntStream.range(0, problem.sites)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -mostGain[site]))
            .mapToInt(Integer::intValue)
            .toArray();
    slots = new TimeSlots(problem);
    bounds = new CompletionBounds(problem, slots, budget);
    visits = new int[problem.sites];
    pickedUp = new int[problem.sites];
    dropped = new int[problem.sites];
    routeSites = new int[problem.stops];
    routeChanges = new int[problem.stops];
  }

  /**
   * Returns ever better routes that gain more than a given amount, the last being the best of all;
   * or nothing if the search could not finish.
   *
   * @param toBeat a gain of 0 or more that some route is known to reach
   */
  public static Optional<List<List<Stop>>> betterRoutes(
      FleetProblem fleetProblem, int truck, StationLimits limits, double toBeat, Budget budget) {
    TruckState state = fleetProblem.snapshot().trucks().get(truck);
    boolean straight = fleetProblem.roads().straightIsQuickest();
    double[] drive = fleetProblem.roads().secondsFrom(state.station());
    int[] stations =
        IntStream.range(0, drive.length)
            .filter(station -> !straight || drive[station] <= state.availableSeconds() + 1)
            .toArray();
    if (stations.length > MOST_SITES || budget.outOfTime()) {
      return Optional.empty();
    }
    RouteProblem problem = new RouteProblem(fleetProblem, truck, limits, stations);
    ExactSearch search = new ExactSearch(problem, !straight, budget);
    search.toBeat = toBeat + RESOLUTION;
    search.extend(0, problem.start, problem.startingLoad, 0, 0);
    return search.stopped || search.bounds.outOfTime()
        ? Optional.empty()
        : Optional.of(search.improvements);
  }

  private void allowOnlyWhatThereIsTimeFor() {
    for (int site = 0; site < problem.sites; site++) {
      double spare = problem.seconds - problem.drive[problem.start][site];
      // A bike that is not yet on board is handled twice.
      while (problem.drops[site] > 0
          && problem.handlingSeconds
                  * (problem.drops[site] + Math.max(0, problem.drops[site] - problem.startingLoad))
              > spare) {
        problem.drops[site]--;
      }
    }
  }

  private void extend(int made, int at, int load, double seconds, double gain) {
    stopped |= ++nodes % NODES_BETWEEN_CLOCK_READINGS == 0 && budget.outOfTime();
    int left = problem.stops - made - 1;
    double revisiting = left == 0 ? 0 : mostFromRevisits(made);
    double fromLaterStops = revisiting + mostFromNewSites(left);
    double laterWithRevisit = revisiting + mostFromNewSites(left - 1);
    for (int site : sitesByGain) {
      if (stopped || gain + mostGain[site] + fromLaterStops <= toBeat) {
        break;
      }
      double arrival = seconds + problem.drive[at][site];
      if (visits[site] == 0 && arrival <= problem.seconds) {
        int time = slots.leftAfter(arrival);
        double here = left > 1 ? mostGain[site] : bounds.oneStop(site, load, time);
        if (gain + here + laterWithRevisit > toBeat
            || bounds.mayExceed(toBeat - gain, left, site, load, time)) {
          stopAt(made, site, load, arrival, gain);
        }
      }
    }
    // Two stops in a row at one station can always be merged.
    for (int earlier = 0; earlier < made && !stopped; earlier++) {
      int site = routeSites[earlier];
      if (site != at && isFirstVisit(earlier)) {
        stopAt(made, site, load, seconds + problem.drive[at][site], gain);
      }
    }
  }

  private void stopAt(int made, int site, int load, double arrival, double gainBefore) {
    if (arrival > problem.seconds) {
      return;
    }
    double[] curve = curves[site];
    int stock = stockAt(site);
    int inTime = problem.timeToHandle(arrival);
    int room = Math.min(inTime, problem.capacity - load);
    int least = -Math.min(room, problem.pickups[site] - pickedUp[site]);
    int most = Math.min(Math.min(inTime, load), problem.drops[site] - dropped[site]);
    int left = problem.stops - made - 1;
    routeSites[made] = site;
    visits[site]++;
    double newSites = mostFromNewSites(left);
    double fewerNewSites = mostFromNewSites(left - 1);
    double earlierSites = left == 0 ? 0 : mostFromRevisits(made + 1) - stillToGain(site);
    for (int change = most; change >= least && !stopped; change--) {
      if (change == 0 && !passingThroughHelps) {
        continue;
      }
      routeChanges[made] = change;
      double gain = gainBefore + (curve[stock + change] - curve[stock]);
      if (gain > toBeat) {
        keep(made + 1, gain);
      }
      if (left > 0) {
        double seconds = arrival + problem.work[Math.abs(change)];
        int[] tally = change > 0 ? dropped : pickedUp;
        tally[site] += Math.abs(change);
        double withRevisit = fewerNewSites + earlierSites + (left > 1 ? stillToGain(site) : 0);
        if (gain + withRevisit > toBeat
            || (gain + newSites > toBeat
                && mayBeatWithoutRevisit(left, site, load - change, seconds, gain))) {
          extend(made + 1, site, load - change, seconds, gain);
        }
        tally[site] -= Math.abs(change);
      }
    }
    visits[site]--;
  }

  /** Where the next stop will ask the same questions anyway, it is quicker not to ask twice. */
  private boolean mayBeatWithoutRevisit(int left, int site, int load, double seconds, double gain) {
    return (left > 1 && left == problem.stops - 1)
        || gain + bounds.leaving(left, site, load, slots.leftAfter(seconds)) > toBeat;
  }

  private int stockAt(int site) {
    return problem.stock[site] + dropped[site] - pickedUp[site];
  }

  private double stillToGain(int site) {
    return mostGain[site] - (curves[site][stockAt(site)] - curves[site][problem.stock[site]]);
  }

  private double mostFromRevisits(int made) {
    double sum = 0;
    for (int stop = 0; stop < made; stop++) {
      sum += isFirstVisit(stop) ? stillToGain(routeSites[stop]) : 0;
    }
    return sum;
  }

  private boolean isFirstVisit(int stop) {
    for (int earlier = 0; earlier < stop; earlier++) {
      if (routeSites[earlier] == routeSites[stop]) {
        return false;
      }
    }
    return true;
  }

  private double mostFromNewSites(int count) {
    double sum = 0;
    int wanted = count;
    for (int rank = 0; wanted > 0 && rank < sitesByGain.length; rank++) {
      if (visits[sitesByGain[rank]] == 0) {
        sum += mostGain[sitesByGain[rank]];
        wanted--;
      }
    }
    return sum;
  }

  private void keep(int stops, double gain) {
    toBeat = gain + RESOLUTION;
    improvements.add(
        IntStream.range(0, stops)
            .mapToObj(stop -> Stop.changing(problem.stations[routeSites[stop]], routeChanges[stop]))
            .toList());
  }
}
