package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;

/** A beam search for one truck's calls over the horizon, with the other trucks' calls fixed. */
final class TourSearch {
  /** Keeps a truck from shifting bikes that nobody wants moved. */
  private static final double PRICE_OF_HANDLING_A_BIKE = 1e-4;

  private static final double ROUNDING_SECONDS = 1e-7;

  private final District district;
  private final Horizon horizon;
  private final double secondPrice;
  private final Guide guide;
  private final IdentityHashMap<Label, float[]> stockAfterLabel = new IdentityHashMap<>();

  // What the label being extended has done: to each site's stock, and at each site in this tick.
  private final float[][] stock;
  private final int[] pickedUp;
  private final int[] dropped;

  private TourSearch(District district, Horizon horizon, double secondPrice) {
    this.district = district;
    this.horizon = horizon;
    this.secondPrice = secondPrice;
    guide = new Guide(district, horizon, secondPrice);
    stock = new float[district.sites][];
    pickedUp = new int[district.sites];
    dropped = new int[district.sites];
  }

  /**
   * Returns the best tour found; empty if none beats standing still.
   *
   * @param secondPrice what a second of a tick costs when ranking unfinished routes
   */
  static List<Call> tour(District district, Horizon horizon, double secondPrice) {
    return new TourSearch(district, horizon, secondPrice).search();
  }

  private List<Call> search() {
    Label standing = new Label(null, 0, 0, 0, 0, district.startingLoad, 0, 0);
    List<Label> labels = List.of(standing);
    for (int tick = 0; tick < horizon.ticks; tick++) {
      if (horizon.availableSeconds(district.truck, tick) > 0) {
        labels = routeTick(tick, labels);
      }
    }
    Label best = standing;
    for (Label label : labels) {
      best = label.gain() > best.gain() ? label : best;
    }
    List<Call> calls = new ArrayList<>();
    for (Label label = best; label.previous() != null; label = label.previous()) {
      calls.add(
          new Call(label.tick(), label.step(), district.stations[label.site()], label.change()));
    }
    Collections.reverse(calls);
    return calls;
  }

  private List<Label> routeTick(int tick, List<Label> starts) {
    List<Label> labels = starts;
    List<Label> withFewerStops = new ArrayList<>();
    for (int stop = 0; stop < district.stops; stop++) {
      withFewerStops.addAll(labels);
      Beam beam = new Beam(district);
      if (stop == district.stops - 1) {
        for (Label label : withFewerStops) {
          double promise = label.gain() + guide.after(tick, stop)[label.load()][label.site()];
          if (beam.wants(label.site(), label.load(), promise)) {
            beam.add(label, promise);
          }
        }
      }
      for (Label label : labels) {
        extend(label, tick, stop, beam);
      }
      labels = beam.best();
    }
    return labels;
  }

  private void extend(Label from, int tick, int stop, Beam beam) {
    recall(from, tick);
    double ready = horizon.readySeconds(district.truck, tick);
    double deadline = ready + horizon.availableSeconds(district.truck, tick) + ROUNDING_SECONDS;
    // Time left over at the end of a tick is worth nothing.
    double price = stop == district.stops - 1 ? 0 : secondPrice;
    double[][] ahead = guide.after(tick, stop);
    int tickStep = horizon.stepOfTick(tick);
    for (int site = 0; site < district.sites; site++) {
      double arrival = (stop == 0 ? ready : from.seconds()) + district.drive[from.site()][site];
      if (arrival > deadline || (site == from.site() && stop > 0)) {
        continue;
      }
      Forecast station = district.forecasts[site];
      int step = horizon.stepOfStop(tick, arrival);
      int met = Math.round(stock[site][step]);
      int atTick = Math.round(stock[site][tickStep]);
      int pickups = (tick == 0 ? station.pickupsAllowed : atTick) - pickedUp[site];
      int drops = (tick == 0 ? station.dropsAllowed : station.capacity - atTick) - dropped[site];
      int inTime = district.handling.bikesWithin(deadline - arrival);
      int least = -least(inTime, district.capacity - from.load(), met, pickups);
      int most = least(inTime, from.load(), station.capacity - met, drops);
      float[] losses = station.lossesFrom(step);
      double weight = horizon.trust[tick] * horizon.discount[step];
      double onArrival = from.gain() - horizon.trust[tick] * district.toll[from.site()][site];
      for (int change = least; change <= most; change++) {
        int load = from.load() - change;
        double seconds = arrival + district.work[Math.abs(change)];
        double gain =
            onArrival
                + weight * (losses[met] - losses[met + change])
                - PRICE_OF_HANDLING_A_BIKE * Math.abs(change);
        double promise = gain - price * seconds + ahead[load][site];
        if (beam.wants(site, load, promise) && (change != 0 || site != from.site())) {
          beam.add(new Label(from, tick, step, site, change, load, seconds, gain), promise);
        }
      }
    }
  }

  private static int least(int inTime, int onTruck, int atStation, int allowed) {
    return Math.max(0, Math.min(Math.min(inTime, onTruck), Math.min(atStation, allowed)));
  }

  private void recall(Label last, int tick) {
    Arrays.setAll(stock, site -> district.forecasts[site].stock);
    Arrays.fill(pickedUp, 0);
    Arrays.fill(dropped, 0);
    replay(last, tick);
  }

  private void replay(Label label, int tick) {
    Label previous = label.previous();
    if (previous == null) {
      return;
    }
    replay(previous, tick);
    int site = label.site();
    stock[site] =
        stockAfterLabel.computeIfAbsent(
            label,
            call -> district.forecasts[site].withCall(stock[site], call.step(), call.change()));
    if (label.tick() == tick) {
      (label.change() > 0 ? dropped : pickedUp)[site] += Math.abs(label.change());
    }
  }
}
