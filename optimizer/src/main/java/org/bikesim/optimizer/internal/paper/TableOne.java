package org.bikesim.optimizer.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.LinearModel.Variable;
import org.bikesim.scenarios.BadInputException;

/**
 * Table 1, (2) to (14), for one value of ρ. As in the paper, s is a station, v a truck, r an
 * episode from 1 to R and l a level of demand. Bikes are whole, which the paper leaves unsaid.
 */
final class TableOne {
  final Snapshot snapshot;
  final List<DemandCdf> demand;
  final Alpha alphaDomain;
  final LinearModel model = new LinearModel();
  final int stations;
  final int trucks;
  final int episodes;

  /** The variables z, y+ and y-, as {@code [v][r][s]}. Episode 0 has only z, and that is fixed. */
  final int[][][] at;

  final int[][][] pickup;
  final int[][][] drop;

  /** As {@code [s][l]}. */
  final int[][] alpha;

  /** The demand ζ that each α stands for. */
  private final int[][] levels;

  final int[] slack;

  /** Whether every variable that can be whole is declared so, for a solver that needs it. */
  final boolean whole;

  TableOne(Snapshot snapshot, List<DemandCdf> demand, Alpha alphaDomain, int rho, boolean whole) {
    this.snapshot = snapshot;
    this.demand = demand;
    this.alphaDomain = alphaDomain;
    this.whole = whole;
    stations = snapshot.network().size();
    trucks = snapshot.trucks().size();
    episodes = snapshot.fleet().stops();
    at = new int[trucks][episodes + 1][stations];
    pickup = new int[trucks][episodes + 1][stations];
    drop = new int[trucks][episodes + 1][stations];
    alpha = new int[stations][];
    levels = new int[stations][];
    slack = new int[stations];
    // Solvers branch in this order: where the trucks go, what demand is met, which bikes move.
    addPositions();
    addDemandLevels(rho);
    addHandling();
    for (int s = 0; s < stations; s++) {
      addStationRows(s);
    }
    model.add(new LinearExpression().plus(1, slack).atMost(rho, "c5"));
    for (int v = 0; v < trucks; v++) {
      addTruckRows(v);
    }
  }

  /** Returns the number of variables D, which is what makes the model large. */
  static long legs(Snapshot snapshot) {
    long stations = snapshot.network().size();
    return stations * stations * snapshot.trucks().size() * snapshot.fleet().stops();
  }

  static void checkSize(Snapshot snapshot, long mostLegs, String remedy) {
    if (legs(snapshot) > mostLegs) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "Table 1 would have %,d distance variables (%d stations squared, times %d trucks,"
                  + " times %d stops); the limit is %,d. %s",
              legs(snapshot),
              snapshot.network().size(),
              snapshot.trucks().size(),
              snapshot.fleet().stops(),
              mostLegs,
              remedy));
    }
  }

  static String name(String symbol, int... indices) {
    StringJoiner name = new StringJoiner("_").add(symbol);
    Arrays.stream(indices).forEach(index -> name.add(Integer.toString(index)));
    return name.toString();
  }

  private void addPositions() {
    for (int r = 0; r <= episodes; r++) {
      for (int v = 0; v < trucks; v++) {
        for (int s = 0; s < stations; s++) {
          int start = truck(v).station() == s ? 1 : 0;
          at[v][r][s] =
              model.add(
                  new Variable(
                      name("z", s, v, r), r == 0 ? start : 0, r == 0 ? start : 1, true, 0));
        }
      }
    }
  }

  private void addDemandLevels(int rho) {
    boolean binary = whole || alphaDomain == Alpha.BINARY;
    for (int s = 0; s < stations; s++) {
      DemandCdf cdf = demand.get(s);
      int least = cdf.demand(0);
      int most = Math.min(cdf.demand(cdf.levels() - 1), snapshot.network().station(s).capacity());
      // Without continuous variables, relaxed α is a choice among supplies scored by the envelope.
      boolean everySupply = whole && alphaDomain == Alpha.RELAXED;
      levels[s] =
          everySupply
              ? IntStream.rangeClosed(least, Math.max(least, most)).toArray()
              : IntStream.range(0, cdf.levels()).map(cdf::demand).toArray();
      alpha[s] = new int[levels[s].length];
      for (int l = 0; l < alpha[s].length; l++) {
        double score = everySupply ? cdf.logLikelihood(levels[s][l], Alpha.RELAXED) : cdf.logCdf(l);
        alpha[s][l] = model.add(new Variable(name("alpha", s, l), 0, 1, binary, score));
      }
    }
    for (int s = 0; s < stations; s++) {
      slack[s] = model.add(new Variable(name("rho", s), 0, rho, whole, 0));
    }
  }

  private void addHandling() {
    for (int v = 0; v < trucks; v++) {
      int capacity = truck(v).capacity();
      for (int r = episodes; r >= 1; r--) {
        for (int s = 0; s < stations; s++) {
          pickup[v][r][s] = model.add(new Variable(name("pickup", s, v, r), 0, capacity, true, 0));
          drop[v][r][s] = model.add(new Variable(name("drop", s, v, r), 0, capacity, true, 0));
        }
      }
    }
  }

  private void addStationRows(int s) {
    LinearExpression unmet =
        plusBikesNeeded(new LinearExpression(), s).plus(1, over(pickup, s)).plus(-1, over(drop, s));
    model.add(unmet.atMost(snapshot.bikes(s), name("c3", s)));
    model.add(new LinearExpression().plus(1, alpha[s]).equalTo(1, name("c4", s)));
    model.add(
        new LinearExpression().plus(1, over(pickup, s)).atMost(snapshot.bikes(s), name("c8", s)));
    model.add(
        new LinearExpression().plus(1, over(drop, s)).atMost(snapshot.freeDocks(s), name("c9", s)));
  }

  /** Adds the demand that a station is to meet, less its slack, to a sum. */
  LinearExpression plusBikesNeeded(LinearExpression sum, int s) {
    for (int l = 0; l < alpha[s].length; l++) {
      sum.plus(levels[s][l], alpha[s][l]);
    }
    return sum.plus(-1, slack[s]);
  }

  private void addTruckRows(int v) {
    int capacity = truck(v).capacity();
    int load = truck(v).load();
    int before = model.add(new Variable(name("load", v, 0), load, load, whole, 0));
    for (int r = 1; r <= episodes; r++) {
      int after = model.add(new Variable(name("load", v, r), 0, capacity, whole, 0));
      LinearExpression flow = new LinearExpression().plus(1, after).plus(-1, before);
      model.add(flow.plus(-1, pickup[v][r]).plus(1, drop[v][r]).equalTo(0, name("c6", v, r)));
      before = after;
      for (int s = 0; s < stations; s++) {
        LinearExpression handled = new LinearExpression().plus(1, pickup[v][r][s], drop[v][r][s]);
        model.add(handled.plus(-capacity, at[v][r][s]).atMost(0, name("c7", s, v, r)));
      }
      model.add(new LinearExpression().plus(1, at[v][r]).equalTo(1, name("c10", v, r)));
    }
  }

  /** Adds (11) and (12) as printed, with D in kilometres. */
  TableOne withPrintedDistances() {
    double secondsPerKm = 3600 / snapshot.fleet().truckKmh();
    for (int v = 0; v < trucks; v++) {
      LinearExpression seconds = new LinearExpression();
      for (int r = 1; r <= episodes; r++) {
        for (int from = 0; from < stations; from++) {
          for (int to = 0; to < stations; to++) {
            double km = snapshot.driveSeconds(from, to) / secondsPerKm;
            if (km > 0) {
              int driven = model.add(new Variable(name("D", from, to, v, r), 0, km, false, 0));
              LinearExpression leg =
                  new LinearExpression()
                      .plus(1, driven)
                      .plus(-km, at[v][r][to], at[v][r - 1][from]);
              model.add(leg.atLeast(-km, name("c11", from, to, v, r)));
              seconds.plus(secondsPerKm, driven);
            }
          }
        }
      }
      addTimeLimit(v, seconds);
    }
    return this;
  }

  /** Adds (12), given a truck's driving time. A fixed time for each stop extends the paper. */
  void addTimeLimit(int v, LinearExpression seconds) {
    for (int r = 1; r <= episodes; r++) {
      seconds.plus(snapshot.fleet().handlingSeconds(), pickup[v][r]);
      seconds.plus(snapshot.fleet().handlingSeconds(), drop[v][r]);
      if (snapshot.fleet().stopSeconds() > 0) {
        int works = model.add(new Variable(name("works", v, r), 0, 1, true, 0));
        LinearExpression handled = new LinearExpression().plus(1, pickup[v][r]).plus(1, drop[v][r]);
        model.add(handled.plus(-truck(v).capacity(), works).atMost(0, name("stop", v, r)));
        seconds.plus(snapshot.fleet().stopSeconds(), works);
      }
    }
    model.add(seconds.atMost(truck(v).availableSeconds(), name("c12", v)));
  }

  TruckState truck(int v) {
    return snapshot.trucks().get(v);
  }

  /** Returns a station's variables over all trucks and episodes. */
  int[] over(int[][][] variables, int s) {
    return Arrays.stream(variables)
        .flatMap(ofTruck -> Arrays.stream(ofTruck).skip(1))
        .mapToInt(inEpisode -> inEpisode[s])
        .toArray();
  }

  /** Returns a solution's routes, without the stops that neither move a bike nor save time. */
  List<List<Stop>> routes(List<Double> values) {
    List<List<Stop>> routes = new ArrayList<>();
    for (int v = 0; v < trucks; v++) {
      List<Stop> route = new ArrayList<>();
      for (int r = 1; r <= episodes; r++) {
        for (int s = 0; s < stations; s++) {
          if (values.get(at[v][r][s]) > 0.5) {
            double change = values.get(drop[v][r][s]) - values.get(pickup[v][r][s]);
            route.add(Stop.changing(s, (int) Math.round(change)));
          }
        }
      }
      for (int position = route.size() - 1; position >= 0; position--) {
        List<Stop> shorter = new ArrayList<>(route);
        if (shorter.remove(position).change() == 0
            && snapshot.routeSeconds(v, shorter) <= snapshot.routeSeconds(v, route) + 1e-9) {
          route = shorter;
        }
      }
      routes.add(route);
    }
    return routes;
  }
}
