package org.bikesim.optimizer.internal.lookahead;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.DepotRoads;
import org.bikesim.optimizer.internal.forecast.DemandModel;
import org.bikesim.optimizer.internal.forecast.Destinations;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning;
import org.bikesim.optimizer.internal.routing.Roads;
import org.bikesim.optimizer.internal.service.Services;
import org.jspecify.annotations.Nullable;

/** What {@code lookahead} has learnt. Each day is planned by a {@link DayPlanner} of its own. */
public final class LookaheadPolicy implements ArrivalPolicy {
  final Training training;
  final PolicyOptions options;
  final Tuning tuning;
  final Roads roads;
  final @Nullable DepotRoads depot;
  final DemandModel demand;
  final @Nullable DemandModel ebikeDemand;
  final @Nullable DemandModel classicDemand;
  final Destinations destinations;
  private final Map<Rates, LossWeights> weights = new ConcurrentHashMap<>();
  private @Nullable Towns towns;

  public LookaheadPolicy(Training training, PolicyOptions options, Tuning tuning) {
    this.training = training;
    this.options = options;
    this.tuning = tuning;
    Fleet fleet = training.fleet();
    roads = new Roads(training.network(), fleet.truckKmh());
    depot =
        fleet
            .depot()
            .map(at -> new DepotRoads(training.network(), at, fleet.truckKmh()))
            .orElse(null);
    demand = new DemandModel(training, tuning);
    ebikeDemand =
        Services.trainingOfKind(training, true)
            .map(part -> new DemandModel(part, tuning))
            .orElse(null);
    classicDemand =
        Services.trainingOfKind(training, false)
            .map(part -> new DemandModel(part, tuning))
            .orElse(null);
    destinations = new Destinations(training);
  }

  LossWeights weights(Rates rates) {
    return weights.computeIfAbsent(
        rates, of -> LossWeights.of(training, of, demand.isWholeDay(), tuning));
  }

  synchronized Towns towns() {
    if (towns == null) {
      towns = new Towns(this);
    }
    return towns;
  }

  @Override
  public Policy forNewDay() {
    return new DayPlanner(this);
  }

  @Override
  public Plan plan(Snapshot snapshot) {
    return forNewDay().plan(snapshot);
  }

  @Override
  public List<Stop> nextStops(Snapshot snapshot, int truck) {
    return plan(snapshot).routes().get(truck);
  }
}
