package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.LinearModel.Constraint;
import org.bikesim.optimizer.solver.LinearModel.Term;
import org.bikesim.optimizer.solver.LinearModel.Variable;

/**
 * The paper's Table 1 over candidate routes. A binary variable for each route stands for z, y and
 * D, since a route meets (6), (7) and (10) to (13) by itself; (3), (4), (8), (9) and α remain.
 */
final class MasterProblem {
  private static final double NO_LIMIT = Double.NEGATIVE_INFINITY;

  private record RouteColumn(int truck, List<Stop> route, int variable) {}

  private final Snapshot snapshot;
  private final LikelihoodCurves values;
  private final boolean continuousAlpha;
  private final LinearModel model = new LinearModel();
  private final List<RouteColumn> columns = new ArrayList<>();
  private final List<Double> start = new ArrayList<>();

  /**
   * Builds the model.
   *
   * @param candidates each truck's routes, which include its route in the starting plan unless that
   *     is empty
   * @param continuousAllowed whether the solver takes continuous variables; if not, relaxed α is
   *     stated as a choice among whole supplies, each scored by the envelope
   */
  MasterProblem(
      Snapshot snapshot,
      LikelihoodCurves values,
      List<List<List<Stop>>> candidates,
      List<List<Stop>> startingPlan,
      boolean continuousAllowed) {
    this.snapshot = snapshot;
    this.values = values;
    this.continuousAlpha = continuousAllowed && values.alpha == Alpha.RELAXED;
    Map<Integer, List<RouteColumn>> visiting = new TreeMap<>();
    for (int truck = 0; truck < candidates.size(); truck++) {
      List<Term> choice = new ArrayList<>();
      for (List<Stop> route : candidates.get(truck)) {
        Variable chosen = new Variable("route_" + columns.size(), 0, 1, true, 0);
        RouteColumn column =
            new RouteColumn(
                truck, route, add(chosen, route.equals(startingPlan.get(truck)) ? 1 : 0));
        columns.add(column);
        choice.add(new Term(column.variable(), 1));
        route.stream()
            .map(Stop::station)
            .distinct()
            .forEach(s -> visiting.computeIfAbsent(s, none -> new ArrayList<>()).add(column));
      }
      if (!choice.isEmpty()) {
        model.add(new Constraint("one_route_" + truck, choice, NO_LIMIT, 1));
      }
    }
    visiting.forEach(this::addStation);
    model.startFrom(start);
  }

  LinearModel model() {
    return model;
  }

  /** Returns the routes that a solution picks. */
  List<List<Stop>> routes(List<Double> solution) {
    List<List<Stop>> routes =
        new ArrayList<>(Collections.nCopies(snapshot.trucks().size(), List.of()));
    for (RouteColumn column : columns) {
      if (solution.get(column.variable()) > 0.5) {
        routes.set(column.truck(), column.route());
      }
    }
    return routes;
  }

  private int add(Variable variable, double startingValue) {
    start.add(startingValue);
    return model.add(variable);
  }

  private void addStation(int station, List<RouteColumn> visitors) {
    int bikes = snapshot.bikes(station);
    int free = snapshot.freeDocks(station);
    int pickups = mostByAllTrucks(station, visitors, Stop::pickup);
    int drops = mostByAllTrucks(station, visitors, Stop::drop);
    if (pickups > bikes) {
      List<Term> taken = terms(station, visitors, Stop::pickup);
      model.add(new Constraint("c8_" + station, taken, NO_LIMIT, bikes));
    }
    if (drops > free) {
      List<Term> left = terms(station, visitors, Stop::drop);
      model.add(new Constraint("c9_" + station, left, NO_LIMIT, free));
    }
    int least = bikes - Math.min(bikes, pickups);
    int most = bikes + Math.min(free, drops);
    double[] curve = values.curve(station);
    if (curve[least] < curve[most]) {
      addDemand(station, terms(station, visitors, stop -> -stop.change()), least, most);
    }
  }

  private void addDemand(int station, List<Term> netPickups, int least, int most) {
    DemandCdf cdf = values.demand.get(station);
    int bikes = snapshot.bikes(station);
    int supply = bikes;
    for (Term term : netPickups) {
      supply -= (int) Math.round(term.coefficient() * start.get(term.variable()));
    }
    List<Term> met = new ArrayList<>(netPickups);
    List<Term> oneLevel = new ArrayList<>();
    int[] levels = demandLevels(cdf, least, most);
    double[] weights = startingAlpha(levels, Math.max(supply, levels[0]));
    for (int level = 0; level < levels.length; level++) {
      double logCdf = cdf.logLikelihood(levels[level], values.alpha);
      String name = "alpha_" + station + "_" + levels[level];
      int alpha = add(new Variable(name, 0, 1, !continuousAlpha, logCdf), weights[level]);
      oneLevel.add(new Term(alpha, 1));
      met.add(new Term(alpha, levels[level]));
    }
    if (cdf.shortfall(least) > 0) {
      String name = "rho_" + station;
      Variable slack =
          new Variable(name, 0, cdf.shortfall(least), !continuousAlpha, -values.slackPrice);
      met.add(new Term(add(slack, cdf.shortfall(supply)), -1));
    }
    model.add(new Constraint("c3_" + station, met, NO_LIMIT, bikes));
    model.add(new Constraint("c4_" + station, oneLevel, 1, 1));
  }

  /** Returns the demands that α chooses among, less those that no solution would use. */
  private int[] demandLevels(DemandCdf cdf, int least, int most) {
    if (continuousAlpha) {
      return IntStream.range(0, cdf.levels())
          .filter(l -> cdf.logCdf(l) >= cdf.logLikelihood(cdf.demand(l), Alpha.RELAXED))
          .map(cdf::demand)
          .toArray();
    }
    if (values.alpha == Alpha.BINARY) {
      return IntStream.rangeClosed(cdf.levelMet(least), cdf.levelMet(most))
          .map(cdf::demand)
          .toArray();
    }
    return IntStream.rangeClosed(least, most)
        .map(supply -> Math.max(cdf.demand(0), Math.min(supply, cdf.demand(cdf.levels() - 1))))
        .distinct()
        .toArray();
  }

  private double[] startingAlpha(int[] levels, int supply) {
    double[] weights = new double[levels.length];
    int met = levels.length - 1;
    while (levels[met] > supply) {
      met--;
    }
    weights[met] = 1;
    if (continuousAlpha && met + 1 < levels.length) {
      weights[met + 1] = (double) (supply - levels[met]) / (levels[met + 1] - levels[met]);
      weights[met] -= weights[met + 1];
    }
    return weights;
  }

  private int mostByAllTrucks(int station, List<RouteColumn> visitors, ToIntFunction<Stop> amount) {
    int[] byTruck = new int[snapshot.trucks().size()];
    for (RouteColumn column : visitors) {
      byTruck[column.truck()] = Math.max(byTruck[column.truck()], total(station, column, amount));
    }
    return IntStream.of(byTruck).sum();
  }

  private static List<Term> terms(
      int station, List<RouteColumn> visitors, ToIntFunction<Stop> amount) {
    return visitors.stream()
        .map(column -> new Term(column.variable(), total(station, column, amount)))
        .filter(term -> term.coefficient() != 0)
        .toList();
  }

  private static int total(int station, RouteColumn column, ToIntFunction<Stop> amount) {
    return column.route().stream().filter(s -> s.station() == station).mapToInt(amount).sum();
  }
}
