package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.routing.Allowance;
import org.bikesim.optimizer.internal.routing.Decision;
import org.bikesim.optimizer.internal.routing.ExactSearch;
import org.bikesim.optimizer.internal.satisficing.KnownRoutes.Offer;
import org.bikesim.optimizer.solver.Budget;

/**
 * The Lagrangian decomposition of one branch. Each truck sells, and each station buys, changes of
 * stock, at a price for every truck, station and amount. In a real plan the payments cancel, so at
 * any prices the sum of everyone's best profit bounds the gain of every plan.
 */
final class Market {
  /** Keeps trucks off a forbidden change. The bound is true however low this is. */
  private static final double FINE = 1e4;

  final double[][][] prices;

  /** What each truck sells, as {@code [truck][station]}. */
  final int[][] sold;

  final StationChoice[] stations;

  private final Decision decision;
  private final Snapshot snapshot;
  private final List<KnownRoutes> known;
  private final List<List<Branch.Limit>> limits = new ArrayList<>();
  private final List<List<Offer>> offers = new ArrayList<>();
  private final Offer[] driven;
  private final double[] stationProfit;
  private final boolean[] repriced;
  private final int[] bikes;

  Market(Decision decision, List<KnownRoutes> known, Branch branch) {
    this.decision = decision;
    this.snapshot = decision.snapshot();
    this.known = known;
    int trucks = known.size();
    prices = copy(branch.prices());
    bikes = IntStream.range(0, snapshot.network().size()).map(snapshot::bikes).toArray();
    stations = new StationChoice[bikes.length];
    Arrays.setAll(
        stations, s -> new StationChoice(decision.values().curve(s, 0), bikes[s], trucks));
    stationProfit = new double[bikes.length];
    repriced = new boolean[bikes.length];
    Arrays.fill(repriced, true);
    sold = new int[trucks][bikes.length];
    driven = new Offer[trucks];
    for (int truck = 0; truck < trucks; truck++) {
      int owner = truck;
      limits.add(branch.limits().stream().filter(limit -> limit.truck() == owner).toList());
      offers.add(known.get(truck).within(limits.get(truck)));
    }
    branch.limits().forEach(this::impose);
  }

  static double[][][] copy(double[][][] prices) {
    return Arrays.stream(prices)
        .map(ofTruck -> Arrays.stream(ofTruck).map(double[]::clone).toArray(double[][]::new))
        .toArray(double[][][]::new);
  }

  private void impose(Branch.Limit limit) {
    StationChoice station = stations[limit.station()];
    int truck = limit.truck();
    int stock = bikes[limit.station()];
    station.least[truck] = Math.max(station.least[truck], stock + limit.leastChange());
    station.most[truck] = Math.min(station.most[truck], stock + limit.mostChange());
    double[] price = prices[truck][limit.station()];
    for (int left = 0; left < price.length; left++) {
      price[left] = left < station.least[truck] || left > station.most[truck] ? -FINE : price[left];
    }
  }

  /** Lets everyone choose, trucks among known routes only, and returns the sum of profits. */
  double trade() {
    double total = 0;
    for (int station = 0; station < stations.length; station++) {
      if (repriced[station]) {
        stationProfit[station] = stations[station].choose(prices, station);
        repriced[station] = false;
      }
      total += stationProfit[station];
    }
    for (int truck = 0; truck < driven.length; truck++) {
      double[][] price = prices[truck];
      double most = Double.NEGATIVE_INFINITY;
      for (Offer offer : offers.get(truck)) {
        double earnings = offer.earnings(price);
        if (earnings > most) {
          most = earnings;
          driven[truck] = offer;
        }
      }
      System.arraycopy(bikes, 0, sold[truck], 0, bikes.length);
      for (int i = 0; i < driven[truck].stations.length; i++) {
        sold[truck][driven[truck].stations[i]] = driven[truck].after[i];
      }
      for (int station = 0; station < bikes.length; station++) {
        total += price[station][sold[truck][station]];
      }
    }
    return total;
  }

  /** Trades over all routes, which makes the sum a true bound; nothing if time ran out. */
  OptionalDouble tradeExactly(double tickPrice, Budget budget) {
    trade();
    for (int truck = 0; truck < driven.length; truck++) {
      double[][] price = prices[truck];
      Allowance allowance = new Allowance(snapshot);
      for (Branch.Limit limit : limits.get(truck)) {
        allowance.limit(limit.station(), limit.mostPickups(), limit.mostDrops());
      }
      Decision selling = new Decision(snapshot, decision.roads(), (s, phase) -> price[s]);
      double toBeat = driven[truck].earnings(price);
      Optional<List<List<Stop>>> better =
          ExactSearch.betterRoutes(selling, truck, allowance, toBeat, tickPrice, budget);
      if (better.isEmpty()) {
        return OptionalDouble.empty();
      }
      for (List<Stop> route : better.get()) {
        offers.get(truck).add(known.get(truck).add(route));
      }
    }
    return OptionalDouble.of(trade() + driven.length * ExactSearch.RESOLUTION);
  }

  /**
   * Takes a subgradient step that would lower the sum by this much if no choice changed: what is
   * bought but not sold gets dearer, and the reverse cheaper. Returns false if all agree.
   */
  boolean adjustPrices(double fall) {
    int disagreements = 0;
    for (int station = 0; station < stations.length; station++) {
      for (int truck = 0; truck < sold.length; truck++) {
        disagreements += sold[truck][station] == stations[station].bought[truck] ? 0 : 1;
      }
    }
    double step = fall / (2.0 * Math.max(1, disagreements));
    for (int station = 0; station < stations.length; station++) {
      for (int truck = 0; truck < sold.length; truck++) {
        int bought = stations[station].bought[truck];
        if (sold[truck][station] != bought) {
          prices[truck][station][bought] += step;
          prices[truck][station][sold[truck][station]] -= step;
          repriced[station] = true;
        }
      }
    }
    return disagreements > 0;
  }

  /** Returns each truck's latest choice. Together they may break (8) or (9). */
  List<List<Stop>> routes() {
    return Arrays.stream(driven).map(offer -> offer.route).toList();
  }
}
