package org.bikesim.optimizer.internal.baseline;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.solver.Budget;

/** A game in which an adversary picks demands and a planner answers all of them so far. */
public final class RobustPolicy implements Policy {
  private static final int MAX_ROUNDS = 10;

  /** A large fleet plays fewer rounds, so that a decision's work stays about level. */
  private static final int TRUCK_ROUNDS = 120;

  private static final int MIN_ROUNDS = 3;

  /**
   * How a game ended.
   *
   * @param plan the plan that the adversary could hurt least
   * @param adversaryLoss the most pickups that it can lose
   * @param plannerLoss the least worst loss that the planner found over the demands played
   */
  public record Game(Plan plan, int rounds, int adversaryLoss, int plannerLoss) {
    /** Returns how far the two values are from meeting. */
    public int gap() {
      return adversaryLoss - plannerLoss;
    }
  }

  private final Training training;
  private final Routing routing;
  private final Map<Integer, Adversary> adversaryByMinute = new ConcurrentHashMap<>();

  RobustPolicy(Training training, PolicyOptions options) {
    this.training = training;
    routing = Routing.of(training, options);
  }

  @Override
  public Plan plan(Snapshot snapshot) {
    return play(snapshot).plan();
  }

  /** Plays until the two values meet, or to the round limit. */
  public Game play(Snapshot snapshot) {
    Budget budget = routing.startClock();
    Adversary adversary =
        adversaryByMinute.computeIfAbsent(
            snapshot.minute(),
            from -> new Adversary(training.pickups(from, from + training.fleet().tickMinutes())));
    Minimax planner = new Minimax(snapshot, routing, budget);
    int affordable = TRUCK_ROUNDS / Math.max(1, snapshot.trucks().size());
    int roundLimit = Math.max(MIN_ROUNDS, Math.min(MAX_ROUNDS, affordable));
    List<List<Stop>> routes = Plan.idle(snapshot).routes();
    List<List<Stop>> safest = routes;
    int adversaryLoss = Integer.MAX_VALUE;
    int plannerLoss = 0;
    int rounds = 0;
    while (true) {
      int[] supply = Routing.stockAfter(snapshot, routes);
      int[] demand = adversary.worstDemand(supply);
      int loss = Adversary.loss(demand, supply);
      // On a tie the later plan wins: it also does well against the other demands.
      if (loss <= adversaryLoss) {
        adversaryLoss = loss;
        safest = routes;
      }
      if (adversaryLoss <= plannerLoss || rounds == roundLimit || budget.outOfTime()) {
        break;
      }
      Minimax.Reply reply = planner.answer(demand);
      routes = reply.routes();
      plannerLoss = reply.worstLoss();
      rounds++;
    }
    PlanReport report =
        new PlanReport(
            "minus pickups lost in the worst case",
            -adversaryLoss,
            OptionalDouble.of(-planner.leastLoss()),
            adversaryLoss <= planner.leastLoss(),
            0,
            List.of(),
            List.of());
    return new Game(Plan.of(safest).withReport(report), rounds, adversaryLoss, plannerLoss);
  }
}
