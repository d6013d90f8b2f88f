package org.bikesim.optimizer.internal.lookahead;

import java.util.List;
import java.util.SplittableRandom;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.routing.Roads;
import org.bikesim.optimizer.solver.Budget;
import org.bikesim.scenarios.Window;

/**
 * Routes the trucks several ticks ahead, to save the most pickups and returns over the rest of the
 * window, and drives the first tick of that plan.
 */
public final class LookaheadPolicy implements Policy {
  /** No one price of time suits every tour, so each pass over the fleet tries another. */
  private static final double[] HASTE_BY_PASS = {0.35, 0.2, 0.6, 0.1, 0.45, 0.28, 0.8, 0.15, 0};

  /**
   * One truck gets every pass, and a larger fleet as many searches, but no fewer passes than this.
   */
  private static final int LEAST_PASSES = 3;

  private final PolicyOptions options;
  private final Tuning tuning;
  private final Window window;
  private final Roads roads;
  private final Discount discount;
  private final List<Outlook> outlooks;

  public LookaheadPolicy(Training training, PolicyOptions options, Tuning tuning) {
    this.options = options;
    this.tuning = tuning;
    window = training.window();
    roads = new Roads(training.network(), training.fleet().truckKmh());
    Arrivals arrivals = new Arrivals(training);
    discount = Discount.of(training, arrivals, tuning);
    outlooks =
        new Outlooks(training, arrivals, discount, tuning)
            .learn(new SplittableRandom(options.seed()));
  }

  @Override
  public Plan plan(Snapshot snapshot) {
    Budget budget =
        options.timeLimit().map(Budget.unlimited()::endingIn).orElseGet(Budget::unlimited);
    Horizon horizon = new Horizon(snapshot, window, discount, tuning);
    Tours tours = new Tours(snapshot, roads, horizon, outlooks, options.kmPrice());
    int trucks = snapshot.trucks().size();
    int passes = Math.max(LEAST_PASSES, HASTE_BY_PASS.length / Math.max(1, trucks));
    for (int pass = 0; pass < passes; pass++) {
      for (int truck = 0; truck < trucks && !budget.outOfTime(); truck++) {
        tours.reroute(truck, HASTE_BY_PASS[pass]);
      }
    }
    return tours.plan();
  }
}
