package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.optimizer.internal.routing.Beam;
import org.jspecify.annotations.Nullable;

/**
 * A beam search for one truck's tour, with the other trucks' tours fixed. Partial tours compete
 * with those that have used as much time, so a long drive and three short ones are weighed fairly.
 *
 * <p>The first pass looks for stations. It keeps loads in a few classes, which leaves room for
 * variety, and has a place apart for the truck's last tour, so that one search builds on another.
 * The second pass keeps to the stations found and tries every load.
 */
final class TourSearch {
  private static final double ROUNDING_SECONDS = 1e-7;
  private static final int LOAD_CLASSES = 3;

  private final District district;
  private final Horizon horizon;
  private final WorkingHours hours;
  private final ValueToGo toGo;
  private final double[] scales;
  private final double strandedPrice;
  private final @Nullable KindSplit kinds;
  private PartialTour best;

  // The pass under way. Its beams are by the steps of time used.
  private int[] repeatedSites = {};
  private int branches;
  private int cellsEach;
  private final int[] classOfLoad;
  private List<Beam<PartialTour>> beams = List.of();
  private List<Beam<PartialTour>> repeats = List.of();

  // What the tour being extended has done: to each site's stock, and at each site in its period.
  private final float[][] stock;
  private final int[] pickedUp;
  private final int[] dropped;
  private final boolean[] visited;

  private final int[] nextSites;
  private final double[] promises;

  private TourSearch(District district, Horizon horizon, WorkingHours hours) {
    this.district = district;
    this.horizon = horizon;
    this.hours = hours;
    toGo = new ValueToGo(district, horizon, hours);
    scales = new double[(int) (hours.lastEnd() / Horizon.STEP_SECONDS) + 2];
    Arrays.setAll(scales, toGo::scaleAt);
    strandedPrice = hours.ending ? horizon.tuning.get(Knob.STRANDED_BIKE) : 0;
    classOfLoad = new int[district.capacity + 1];
    stock = new float[district.sites][];
    pickedUp = new int[district.sites];
    dropped = new int[district.sites];
    visited = new boolean[district.sites];
    nextSites = new int[district.sites + 1];
    promises = new double[district.sites + 1];
    kinds = district.kinds;
    int period = hours.firstFrom(0);
    best =
        PartialTour.start(
            district.startingLoad, district.startingEbikes, period, hours.starts[period]);
  }

  /** Returns the best tour found; empty if none beats standing still. */
  static List<PlannedStop> tour(District district, Horizon horizon, WorkingHours hours) {
    return hours.lastEnd() == 0 ? List.of() : new TourSearch(district, horizon, hours).search();
  }

  private List<PlannedStop> search() {
    PartialTour start = best;
    pass(start, district.lastTour, (int) horizon.tuning.get(Knob.BRANCHES), LOAD_CLASSES);
    int[] found =
        best.fromStart().stream()
            .filter(each -> each.step != PartialTour.WAIT)
            .mapToInt(each -> each.site)
            .toArray();
    pass(start, found, 0, district.capacity + 1);
    List<PlannedStop> tour = new ArrayList<>();
    boolean waited = false;
    for (PartialTour each : best.fromStart()) {
      waited |= each.step == PartialTour.WAIT || each.period > 0;
      if (each.step != PartialTour.WAIT) {
        tour.add(
            new PlannedStop(
                horizon.firstStep + each.step,
                district.stations[each.site],
                each.change(),
                each.ebikeChange(),
                !waited));
      }
    }
    return tour;
  }

  private void pass(PartialTour start, int[] toRepeat, int mostBranches, int loadClasses) {
    repeatedSites = toRepeat;
    branches = mostBranches;
    int loadsPerCell = district.capacity / loadClasses + 1;
    Arrays.setAll(classOfLoad, load -> load / loadsPerCell);
    cellsEach = classOfLoad[district.capacity] + 1;
    beams = newBeams(district.width, branches == 0 ? 0 : district.sites * cellsEach);
    repeats = newBeams(cellsEach, (toRepeat.length + 1) * cellsEach);
    extend(start, -1);
    for (int rank = 0; rank < beams.size(); rank++) {
      for (PartialTour tour : repeats.get(rank).best()) {
        extend(tour, rank);
      }
      for (PartialTour tour : beams.get(rank).best()) {
        extend(tour, rank);
      }
    }
  }

  private List<Beam<PartialTour>> newBeams(int width, int cells) {
    return Stream.generate(() -> new Beam<PartialTour>(width, cells)).limit(scales.length).toList();
  }

  /** Offers the next stops, and a wait, to the beams after the tour's own. */
  private void extend(PartialTour tour, int rank) {
    PartialTour from = tour.stops < hours.stopsInPeriod ? tour : afterWait(tour);
    if (from == null) {
      return;
    }
    recall(from);
    int sites = branches == 0 ? 0 : chooseNextSites(from);
    for (int branch = 0; branch < sites; branch++) {
      stopAt(from, nextSites[branch], rank, -1);
    }
    boolean repeating = from.repeated >= 0 && from.repeated < repeatedSites.length;
    // A repeat may skip a stop that has lost its purpose.
    for (int next = from.repeated;
        repeating && next < Math.min(repeatedSites.length, from.repeated + 2);
        next++) {
      stopAt(from, repeatedSites[next], rank, next + 1);
    }
    PartialTour waited = repeating || branches > 0 ? afterWait(from) : null;
    double used =
        waited == null ? scales.length : Math.max(rank + 1, waited.seconds / Horizon.STEP_SECONDS);
    if (waited != null && used < scales.length) {
      double priority = priority(waited.gain, used, waited.site, waited.load, waited.ebikes);
      Beam<PartialTour> beam = (repeating ? repeats : beams).get((int) used);
      int cell = cell(repeating ? waited.repeated : waited.site, waited.load);
      if (beam.wants(cell, priority)) {
        beam.add(cell, waited, priority);
      }
    }
  }

  /** Puts the most promising sites first in {@link #nextSites}, and returns how many to try. */
  private int chooseNextSites(PartialTour from) {
    int kept = 0;
    for (int site = 0; site < district.sites; site++) {
      double arrival = from.seconds + district.drive[from.site][site];
      if (arrival > hours.ends[from.period] + ROUNDING_SECONDS
          || (site == from.site && from.step != PartialTour.WAIT)) {
        continue;
      }
      double promise =
          toGo.reaching(arrival / Horizon.STEP_SECONDS, site, from.load)
              - district.toll[from.site][site]
              + (visited[site]
                  ? 0
                  : district.choreWorth[site]
                      / scales[
                          Math.min(scales.length - 1, (int) (arrival / Horizon.STEP_SECONDS))]);
      int place = kept;
      for (; place > 0 && promises[place - 1] < promise; place--) {
        promises[place] = promises[place - 1];
        nextSites[place] = nextSites[place - 1];
      }
      promises[place] = promise;
      nextSites[place] = site;
      kept = Math.min(branches, kept + 1);
    }
    return kept;
  }

  /**
   * Waits a step or, as a route has no pauses, for the next tick. Returns null if there is none.
   */
  private @Nullable PartialTour afterWait(PartialTour from) {
    int period = hours.byTick ? hours.firstFrom(from.period + 1) : 0;
    return period == hours.starts.length
        ? null
        : from.waitUntil(
            period, hours.byTick ? hours.starts[period] : from.seconds + Horizon.STEP_SECONDS);
  }

  private void stopAt(PartialTour from, int site, int rank, int repeated) {
    double arrival = from.seconds + district.drive[from.site][site];
    double deadline = hours.ends[from.period] + ROUNDING_SECONDS;
    if (hours.ending && hours.firstFrom(from.period + 1) >= hours.starts.length) {
      deadline -= Math.max(0, district.furtherHome[site]);
    }
    if (arrival > deadline || (site == from.site && from.step != PartialTour.WAIT)) {
      return;
    }
    StationForecast station = district.forecasts[site];
    int step = horizon.stepOfStop(arrival);
    int met = Math.round(stock[site][step]);
    int pickups = met;
    int drops = station.capacity - met;
    if (hours.byTick || arrival == 0) {
      // The paper's (8) and (9) or, on arrival, what the crew sees.
      int atStart = Math.round(stock[site][horizon.stepAt(from.period * hours.periodSeconds)]);
      pickups =
          Math.min(pickups, (from.period == 0 ? station.pickupsAllowed : atStart) - pickedUp[site]);
      drops =
          Math.min(
              drops,
              (from.period == 0 ? station.dropsAllowed : station.capacity - atStart)
                  - dropped[site]);
    }
    double parking = district.handling.fleet().stopSeconds();
    boolean chore =
        district.choreWorth[site] > 0
            && !visited[site]
            && arrival + parking + district.choreSeconds[site] <= deadline;
    double begun = chore ? arrival + district.choreSeconds[site] : arrival;
    int inTime = district.handling.bikesWithin(deadline - begun);
    int least = -Math.max(0, Math.min(Math.min(inTime, district.capacity - from.load), pickups));
    int most = Math.max(0, Math.min(Math.min(inTime, from.load), drops));
    float[] losses = station.lossesFrom(step);
    double credit = horizon.credit[step];
    double weight = credit * horizon.discount[step];
    double onArrival = from.gain - credit * district.toll[from.site][site];
    onArrival += chore ? credit * district.choreWorth[site] : 0;
    // A stop uses up its share of a tick at least, and every tour moves on to a later beam.
    double share = (from.period + (from.stops + 1.0) / hours.stopsInPeriod) * hours.periodSeconds;
    double leastUsed = Math.max(rank + 1, share / Horizon.STEP_SECONDS);
    if (kinds != null) {
      kinds.meet(from, site, step, met);
    }
    for (int change = least; change <= most; change++) {
      int ebikes = 0;
      float saved = losses[met] - losses[met + change];
      if (kinds != null) {
        int spare = Math.min(pickups + Math.min(0, change), drops - Math.max(0, change));
        int exchanges = (Math.min(inTime, district.capacity) - Math.abs(change)) / 2;
        ebikes = kinds.ebikesOf(change, Math.max(0, Math.min(spare, exchanges)));
        saved += kinds.saved(change, ebikes);
      }
      int handled = Math.abs(ebikes) + Math.abs(change - ebikes);
      if (handled == 0 && site == from.site && !chore) {
        continue;
      }
      int load = from.load - change;
      double seconds = begun + (chore && handled == 0 ? parking : district.work[handled]);
      double gain = onArrival + weight * saved - credit * district.handlingPrice * handled;
      if (gain - strandedPrice * load > best.gain - strandedPrice * best.load) {
        best = from.stop(site, change, ebikes, step, seconds, gain, repeated);
      }
      double used =
          seconds > leastUsed * Horizon.STEP_SECONDS ? seconds / Horizon.STEP_SECONDS : leastUsed;
      if (used < scales.length) {
        double priority = priority(gain, used, site, load, from.ebikes - ebikes);
        Beam<PartialTour> beam = (repeated >= 0 ? repeats : beams).get((int) used);
        int cell = cell(repeated >= 0 ? repeated : site, load);
        if (beam.wants(cell, priority)) {
          beam.add(cell, from.stop(site, change, ebikes, step, seconds, gain, repeated), priority);
        }
      }
    }
  }

  private double priority(double gain, double stepsUsed, int site, int load, int ebikes) {
    double priority = gain + scales[(int) stepsUsed] * toGo.after(stepsUsed, site, load);
    return kinds == null ? priority : priority + kinds.worthOnTruck(ebikes);
  }

  /**
   * Tours compete for a cell if they are at one site, or as far along a repeat, with like loads.
   */
  private int cell(int place, int load) {
    return place * cellsEach + classOfLoad[load];
  }

  private void recall(PartialTour last) {
    Arrays.setAll(stock, site -> district.forecasts[site].stock);
    Arrays.fill(pickedUp, 0);
    Arrays.fill(dropped, 0);
    Arrays.fill(visited, false);
    replay(last, last.period);
  }

  private void replay(PartialTour tour, int period) {
    if (tour.previous == null) {
      return;
    }
    replay(tour.previous, period);
    visited[tour.site] |= tour.step != PartialTour.WAIT;
    int change = tour.change();
    if (change != 0) {
      if (tour.stock == null) {
        tour.stock = district.forecasts[tour.site].withStop(stock[tour.site], tour.step, change);
      }
      stock[tour.site] = tour.stock;
    }
    if (tour.period == period) {
      int exchanged = PlannedStop.exchanged(change, tour.ebikeChange());
      dropped[tour.site] += Math.max(0, change) + exchanged;
      pickedUp[tour.site] += Math.max(0, -change) + exchanged;
    }
  }
}
