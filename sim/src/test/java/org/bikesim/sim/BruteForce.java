package org.bikesim.sim;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.Scenario;

/**
 * The fewest losses of a lone truck in the real engine, over all routes whose stops either pick up
 * or drop. On arrival a job is one such stop, a drive or a wait.
 */
final class BruteForce {
  private BruteForce() {}

  static int fewestLost(Scenario town, Settings settings) {
    return fewestLost(town, settings, List.of());
  }

  private static int fewestLost(Scenario town, Settings settings, List<Plan> script) {
    List<Snapshot> asked = new ArrayList<>();
    int fewest =
        Simulation.of(
                town,
                Towns.eitherWay(
                    now -> {
                      asked.add(now);
                      return asked.size() <= script.size()
                          ? script.get(asked.size() - 1)
                          : Plan.idle(now);
                    }),
                settings)
            .run(town.testDays().get(0))
            .lostTotal();
    // The truck has idled from the script's end: try each later decision as its next move.
    List<Plan> idled = new ArrayList<>(script);
    for (Snapshot now : asked.subList(script.size(), asked.size())) {
      for (Plan plan : plans(now, List.of())) {
        List<Plan> longer = new ArrayList<>(idled);
        longer.add(plan);
        fewest = fewest == 0 ? 0 : Math.min(fewest, fewestLost(town, settings, longer));
      }
      idled.add(Plan.idle(now));
    }
    return fewest;
  }

  private static List<Plan> plans(Snapshot now, List<Stop> start) {
    List<Plan> plans = new ArrayList<>();
    int capacity = now.trucks().get(0).capacity();
    int at =
        start.isEmpty() ? now.trucks().get(0).station() : start.get(start.size() - 1).station();
    for (int station = 0; station < now.network().size(); station++) {
      for (int change = -capacity; change <= capacity; change++) {
        List<Stop> route = new ArrayList<>(start);
        route.add(Stop.changing(station, change));
        Plan plan = Plan.of(List.of(route));
        if ((change != 0 || station != at) && PlanValidator.violations(now, plan).isEmpty()) {
          plans.add(plan);
          plans.addAll(now.freeTruck().isPresent() ? List.of() : plans(now, route));
        }
      }
    }
    return plans;
  }
}
