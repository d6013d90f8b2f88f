package org.bikesim.optimizer.internal.paper;

import java.util.Arrays;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.LinearModel.Variable;

/**
 * Rows that tighten Table 1 and keep its optimum. As printed, its LP relaxation charges nothing for
 * driving and serves a station with a small fraction of a truck, so its bound prunes nothing.
 */
final class ValidInequalities {
  private final TableOne table;
  private final LinearModel model;

  private ValidInequalities(TableOne table) {
    this.table = table;
    this.model = table.model;
  }

  /** Completes the table with (11), (12) and the further rows. Its ρ must not exceed the least. */
  static TableOne complete(TableOne table) {
    ValidInequalities rows = new ValidInequalities(table);
    for (int v = 0; v < table.trucks; v++) {
      LinearExpression seconds = new LinearExpression();
      for (int r = 1; r <= table.episodes; r++) {
        rows.addLegs(v, r, seconds);
        rows.limitHandling(v, r);
      }
      table.addTimeLimit(v, seconds);
    }
    for (int s = 0; s < table.stations; s++) {
      rows.tieGainToVisits(s);
    }
    rows.limitSupply();
    return table;
  }

  /**
   * Writes D as P times a leg, where the legs out of a station sum to its z before the episode and
   * the legs into it to its z after. These sums imply (11).
   */
  private void addLegs(int v, int r, LinearExpression seconds) {
    int[][] legs = new int[table.stations][table.stations];
    for (int from = 0; from < table.stations; from++) {
      for (int to = 0; to < table.stations; to++) {
        double drive = table.snapshot.driveSeconds(from, to);
        int most = drive <= table.truck(v).availableSeconds() + 1e-6 ? 1 : 0;
        most = r == 1 && from != table.truck(v).station() ? 0 : most;
        legs[from][to] =
            model.add(new Variable(TableOne.name("leg", from, to, v, r), 0, most, table.whole, 0));
        seconds.plus(most * drive, legs[from][to]);
      }
    }
    for (int s = 0; s < table.stations; s++) {
      int station = s;
      int[] into = Arrays.stream(legs).mapToInt(from -> from[station]).toArray();
      LinearExpression left =
          new LinearExpression().plus(1, legs[s]).plus(-1, table.at[v][r - 1][s]);
      LinearExpression reached = new LinearExpression().plus(1, into).plus(-1, table.at[v][r][s]);
      model.add(left.equalTo(0, TableOne.name("c11_from", s, v, r)));
      model.add(reached.equalTo(0, TableOne.name("c11_to", s, v, r)));
    }
  }

  /**
   * Tightens (7). No stop needs both to pick up and to drop, to drop more than the greatest demand,
   * or to pick up at the end of the route.
   */
  private void limitHandling(int v, int r) {
    int capacity = table.truck(v).capacity();
    int load = table.truck(v).load();
    for (int s = 0; s < table.stations; s++) {
      DemandCdf cdf = table.demand.get(s);
      int room = r == table.episodes ? 0 : r == 1 ? capacity - load : capacity;
      int pickups = Math.min(room, table.snapshot.bikes(s));
      int useful = Math.min(table.snapshot.freeDocks(s), cdf.demand(cdf.levels() - 1));
      int drops = Math.min(r == 1 ? load : capacity, useful);
      LinearExpression share = new LinearExpression().plus(-1, table.at[v][r][s]);
      share.plus(pickups == 0 ? 2 : 1.0 / pickups, table.pickup[v][r][s]);
      share.plus(drops == 0 ? 2 : 1.0 / drops, table.drop[v][r][s]);
      model.add(share.atMost(0, TableOne.name("handling", s, v, r)));
    }
  }

  /**
   * Slack goes only where the least demand needs it, and the demand met needs docks and bikes. An
   * LP can derive the last two, but propagation reads one row at a time.
   */
  private void limitSupply() {
    LinearExpression metInAll = new LinearExpression();
    int bikes = table.snapshot.trucks().stream().mapToInt(TruckState::load).sum();
    for (int s = 0; s < table.stations; s++) {
      int least = table.demand.get(s).demand(0);
      int docks = table.snapshot.network().station(s).capacity();
      model.add(
          new LinearExpression().plus(1, table.slack[s]).atMost(least, TableOne.name("needed", s)));
      model.add(
          table
              .plusBikesNeeded(new LinearExpression(), s)
              .atMost(docks, TableOne.name("docks", s)));
      table.plusBikesNeeded(metInAll, s);
      bikes += table.snapshot.bikes(s);
    }
    model.add(metInAll.atMost(bikes, "bikes"));
  }

  /**
   * A station that no truck visits keeps its score and its slack. With a visit, its score is below
   * every tangent of its concave envelope.
   */
  private void tieGainToVisits(int s) {
    DemandCdf cdf = table.demand.get(s);
    int bikes = table.snapshot.bikes(s);
    int[] visits = table.over(table.at, s);
    int shortfall = cdf.shortfall(bikes);
    LinearExpression covered =
        new LinearExpression().plus(1, table.slack[s]).plus(shortfall, visits);
    model.add(covered.atLeast(shortfall, TableOne.name("slack", s)));
    int supply = bikes + shortfall;
    double untouched = cdf.logLikelihood(supply, table.alphaDomain);
    double lastSlope = Double.POSITIVE_INFINITY;
    for (int l = 0; l < cdf.levels(); l++) {
      double height = cdf.logLikelihood(cdf.demand(l), Alpha.RELAXED);
      double slope = cdf.logLikelihood(cdf.demand(l) + 1, Alpha.RELAXED) - height;
      if (slope < lastSlope - 1e-9) {
        lastSlope = slope;
        double lift = Math.max(0, height + slope * (supply - cdf.demand(l)) - untouched);
        LinearExpression score =
            new LinearExpression().plus(-lift, visits).plus(-slope, table.slack[s]);
        score.plus(-slope, table.over(table.drop, s)).plus(slope, table.over(table.pickup, s));
        for (int alpha : table.alpha[s]) {
          score.plus(model.variables().get(alpha).objective(), alpha);
        }
        model.add(score.atMost(untouched - slope * shortfall, TableOne.name("tangent", s, l)));
      }
    }
  }
}
