package org.bikesim.optimizer.internal;

import java.util.function.BiFunction;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Training;

/** A provider made of a name and a constructor. */
public record NamedPolicy(
    String name, String description, BiFunction<Training, PolicyOptions, Policy> learner)
    implements PolicyProvider {
  @Override
  public Policy learn(Training training, PolicyOptions options) {
    return learner.apply(training, options);
  }
}
