package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.routing.Allowance;
import org.bikesim.optimizer.internal.routing.Decision;
import org.bikesim.optimizer.internal.routing.ExactSearch;
import org.bikesim.optimizer.internal.routing.RouteSearch;
import org.bikesim.optimizer.internal.satisficing.KnownRoutes.Offer;
import org.bikesim.optimizer.solver.Budget;

/**
 * The Lagrangian decomposition of one branch. Each truck sells, and each station buys, changes of
 * stock, at a price for every truck, station and amount. In a real plan the payments cancel, so at
 * any prices the sum of everyone's best profit bounds the gain of every plan.
 *
 * <p>What is adjusted is the price of each further bike, never below 0. One step then also moves
 * the prices of like amounts, and a station never disputes bikes that it gets for nothing.
 */
final class Market {
  /** Keeps trucks off a forbidden change. The bound is true however low this is. */
  private static final double FINE = 1e4;

  /** The price of going from so many bikes to one more, as {@code [truck][station][bikes]}. */
  final double[][][] margins;

  /** What each truck sells, as {@code [truck][station]}. */
  final int[][] sold;

  final StationChoice[] stations;

  private final double[][][] prices;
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
    margins = copy(branch.margins());
    prices = copy(margins);
    bikes = IntStream.range(0, snapshot.network().size()).map(snapshot::bikes).toArray();
    stations = new StationChoice[bikes.length];
    Arrays.setAll(stations, s -> new StationChoice(decision.values().curve(s), bikes[s], trucks));
    stationProfit = new double[bikes.length];
    repriced = new boolean[bikes.length];
    sold = new int[trucks][];
    Arrays.setAll(sold, truck -> bikes.clone());
    driven = new Offer[trucks];
    for (int truck = 0; truck < trucks; truck++) {
      int owner = truck;
      limits.add(branch.limits().stream().filter(limit -> limit.truck() == owner).toList());
      offers.add(known.get(truck).within(limits.get(truck)));
      driven[truck] = offers.get(truck).get(0);
    }
    branch.limits().forEach(this::impose);
    for (int truck = 0; truck < trucks; truck++) {
      for (int station = 0; station < bikes.length; station++) {
        addUpMargins(truck, station);
      }
    }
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
  }

  private void addUpMargins(int truck, int station) {
    double[] price = prices[truck][station];
    double[] margin = margins[truck][station];
    price[bikes[station]] = 0;
    for (int left = bikes[station] + 1; left < price.length; left++) {
      price[left] = price[left - 1] + margin[left - 1];
    }
    for (int left = bikes[station] - 1; left >= 0; left--) {
      price[left] = price[left + 1] - margin[left];
    }
    StationChoice choice = stations[station];
    for (int left = 0; left < price.length; left++) {
      price[left] = left < choice.least[truck] || left > choice.most[truck] ? -FINE : price[left];
    }
    repriced[station] = true;
  }

  /** Lets everyone choose, trucks among known routes only, and returns the sum of profits. */
  double trade() {
    for (int truck = 0; truck < driven.length; truck++) {
      double most = Double.NEGATIVE_INFINITY;
      Offer best = driven[truck];
      for (Offer offer : offers.get(truck)) {
        double earnings = offer.earnings(prices[truck]);
        if (earnings > most) {
          most = earnings;
          best = offer;
        }
      }
      sell(truck, driven[truck], driven[truck].before);
      sell(truck, best, best.after);
      driven[truck] = best;
    }
    double total = 0;
    for (int station = 0; station < stations.length; station++) {
      if (repriced[station]) {
        stationProfit[station] = stations[station].choose(prices, sold, station);
        repriced[station] = false;
      }
      total += stationProfit[station];
      for (int truck = 0; truck < driven.length; truck++) {
        total += prices[truck][station][sold[truck][station]];
      }
    }
    return total;
  }

  private void sell(int truck, Offer offer, int[] bikesLeft) {
    for (int i = 0; i < bikesLeft.length; i++) {
      sold[truck][offer.stations[i]] = bikesLeft[i];
      repriced[offer.stations[i]] = true;
    }
  }

  /** Trades after a quick look for better routes. The sum is not a bound. */
  double tradeQuickly(Random random, Budget budget) {
    for (int truck = 0; truck < driven.length && !budget.outOfTime(); truck++) {
      List<Stop> route =
          RouteSearch.route(
              selling(truck), truck, allowance(truck), 2 * RouteSearch.USUAL_WIDTH, random);
      offers.get(truck).add(known.get(truck).add(route));
    }
    return trade();
  }

  private Decision selling(int truck) {
    return new Decision(snapshot, decision.roads(), station -> prices[truck][station]);
  }

  private Allowance allowance(int truck) {
    Allowance allowance = new Allowance(snapshot);
    for (Branch.Limit limit : limits.get(truck)) {
      allowance.limit(limit.station(), limit.mostPickups(), limit.mostDrops());
    }
    return allowance;
  }

  /** Trades over all routes, which makes the sum a true bound; nothing if time ran out. */
  OptionalDouble tradeExactly(Budget budget) {
    trade();
    for (int truck = 0; truck < driven.length; truck++) {
      double toBeat = driven[truck].earnings(prices[truck]);
      Optional<List<List<Stop>>> better =
          ExactSearch.betterRoutes(selling(truck), truck, allowance(truck), toBeat, budget);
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
        int bought = stations[station].bought[truck];
        disagreements += Math.max(0, bought - sold[truck][station]);
        for (int bike = bought; bike < sold[truck][station]; bike++) {
          disagreements += margins[truck][station][bike] > 0 ? 1 : 0;
        }
      }
    }
    double step = fall / Math.max(1, disagreements);
    for (int station = 0; station < stations.length; station++) {
      for (int truck = 0; truck < sold.length; truck++) {
        int bought = stations[station].bought[truck];
        int offered = sold[truck][station];
        if (offered != bought) {
          double[] margin = margins[truck][station];
          for (int bike = Math.min(bought, offered); bike < Math.max(bought, offered); bike++) {
            margin[bike] = Math.max(0, margin[bike] + (bought > offered ? step : -step));
          }
          addUpMargins(truck, station);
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
