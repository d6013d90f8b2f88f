package org.bikesim.optimizer.internal.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.optimizer.Training;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;

/**
 * The mean training day, with bikes as a fluid that moves by the paper's (15) and (16). A station
 * that is short serves each destination in proportion, and rides end as the next tick begins.
 */
final class MeanFlows {
  /** What one tick did at each station, and the customers that it lost. */
  static final class Outcome {
    final double[] arrivals;
    final double lost;

    Outcome(double[] arrivals, double lost) {
      this.arrivals = arrivals;
      this.lost = lost;
    }
  }

  private final Network network;
  private final double tripWeight;

  /** Mean pickups, as {@code [tick][station]}. */
  private final double[][] pickups;

  /** Each tick's training trips, as origin times the number of stations plus destination. */
  private final int[][] trips;

  /** Takes the ticks from this minute to the end of the window, on the docks that stand today. */
  MeanFlows(Training training, Network network, int firstMinute) {
    this.network = network;
    tripWeight = 1.0 / training.days().size();
    int tickMinutes = training.fleet().tickMinutes();
    int ticks = Math.max(1, (training.window().minutes() - firstMinute - 1) / tickMinutes + 1);
    List<IntStream.Builder> byTick = Stream.generate(IntStream::builder).limit(ticks).toList();
    pickups = new double[ticks][network.size()];
    for (Day day : training.days()) {
      for (Trip trip : day.trips()) {
        if (trip.startMinute() >= firstMinute) {
          int tick = (trip.startMinute() - firstMinute) / tickMinutes;
          byTick.get(tick).add(trip.origin() * network.size() + trip.destination());
          pickups[tick][trip.origin()] += tripWeight;
        }
      }
    }
    trips = byTick.stream().map(ofTick -> ofTick.build().toArray()).toArray(int[][]::new);
  }

  int ticks() {
    return trips.length;
  }

  /** Serves a tick's customers, and changes the stock to that at the start of the next. */
  Outcome advance(int tick, double[] stock) {
    double lost = 0;
    double[] servedWeight = new double[stock.length];
    for (int s = 0; s < stock.length; s++) {
      double served = Math.min(stock[s], pickups[tick][s]);
      servedWeight[s] = served > 0 ? tripWeight * served / pickups[tick][s] : 0;
      lost += pickups[tick][s] - served;
      stock[s] -= served;
    }
    double[] arrivals = new double[stock.length];
    // Rides of the last tick end after the window.
    if (tick + 1 < ticks()) {
      for (int trip : trips[tick]) {
        arrivals[trip % stock.length] += servedWeight[trip / stock.length];
      }
    }
    Arrays.setAll(stock, s -> stock[s] + arrivals[s]);
    for (int s = 0; s < stock.length; s++) {
      lost += overflow(s, stock);
    }
    return new Outcome(arrivals, lost);
  }

  private double overflow(int station, double[] stock) {
    double excess = Math.max(0, stock[station] - network.station(station).capacity());
    stock[station] = Math.min(stock[station], network.station(station).capacity());
    double left = excess;
    for (int rank = 1; rank < stock.length && left > 0; rank++) {
      int near = network.nearest(station, rank);
      double docked = Math.max(0, Math.min(left, network.station(near).capacity() - stock[near]));
      stock[near] += docked;
      left -= docked;
    }
    return excess;
  }

  /**
   * Returns what one station loses from a tick to the end of the window if no truck comes again.
   *
   * @param arrivals as {@code [tick][station]}
   * @param patience the weight of each tick's losses against those of the tick before
   */
  double lossFrom(int first, int station, double bikes, double[][] arrivals, double patience) {
    int docks = network.station(station).capacity();
    double lost = 0;
    double weight = 1;
    double stock = bikes;
    for (int tick = first; tick < ticks(); tick++) {
      double left = stock - pickups[tick][station];
      stock = Math.max(0, left) + arrivals[tick][station];
      lost += weight * (Math.max(0, -left) + Math.max(0, stock - docks));
      stock = Math.min(stock, docks);
      weight *= patience;
    }
    return lost;
  }
}
