package org.bikesim.optimizer.internal.satisficing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.routing.Roads;

/** The paper's rolling horizon: at each tick, DrROBUST on the training days' pickups in it. */
public final class DrRobustPolicy implements Policy {
  private final Training training;
  private final PolicyOptions options;
  private final Alpha alpha;
  private final Roads roads;
  private final Map<Integer, List<DemandCdf>> demandByMinute = new ConcurrentHashMap<>();

  public DrRobustPolicy(Training training, PolicyOptions options, Alpha alpha) {
    this.training = training;
    this.options = options;
    this.alpha = alpha;
    this.roads = new Roads(training.network(), training.fleet().truckKmh());
  }

  @Override
  public Plan plan(Snapshot snapshot) {
    List<DemandCdf> demand =
        demandByMinute.computeIfAbsent(
            snapshot.minute(),
            from -> DrRobust.learn(training.pickups(from, from + training.fleet().tickMinutes())));
    return new DrRobust(snapshot, roads, demand, alpha, options).plan();
  }
}
