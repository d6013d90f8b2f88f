package org.bikesim.optimizer.internal;

import java.io.Serializable;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Training;

/**
 * A built-in policy.
 *
 * @param uses what it heeds, so that a setting without effect can be pointed out
 */
public record NamedPolicy(
    String name,
    String description,
    Set<Use> uses,
    BiFunction<Training, PolicyOptions, Policy> learner)
    implements PolicyProvider, Serializable {
  /** A group of settings that some policies heed and others do not. */
  public enum Use {
    TRUCKS,
    TIME_LIMIT,
    SOLVER,
    PRICES,
    ARRIVAL
  }

  @Override
  public Policy learn(Training training, PolicyOptions options) {
    return learner.apply(training, options);
  }

  /** Returns whether a policy may heed these settings; a plugin may heed any. */
  public static boolean uses(PolicyProvider provider, Use use) {
    return !(provider instanceof NamedPolicy named) || named.uses().contains(use);
  }

  private record Stored(String name) implements Serializable {
    private Object readResolve() {
      return Stream.concat(BuiltInPolicies.all().stream(), Stream.of(BuiltInPolicies.OPERATOR))
          .filter(p -> p.name().equals(name))
          .findAny()
          .orElseThrow();
    }
  }

  private Object writeReplace() {
    return new Stored(name);
  }
}
