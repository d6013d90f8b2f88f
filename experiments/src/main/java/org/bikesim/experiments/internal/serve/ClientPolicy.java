package org.bikesim.experiments.internal.serve;

import java.util.List;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.scenarios.BadInputException;

/** Stands for the client in a simulation: it learns nothing, and takes either kind of dispatch. */
public final class ClientPolicy implements PolicyProvider, ArrivalPolicy {
  /** No plugin can bear it. */
  static final String NAME = "(client)";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Policy learn(Training training, PolicyOptions options) {
    return this;
  }

  /** The model asks only on days in a row before the one that the client opens. */
  @Override
  public Plan plan(Snapshot snapshot) {
    throw new BadInputException(
        "start from the first test day, or give --policy to decide the days before yours.");
  }

  @Override
  public List<Stop> nextStops(Snapshot snapshot, int truck) {
    return plan(snapshot).routes().get(truck);
  }
}
