package org.bikesim.experiments.internal.cli;

import java.util.Iterator;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.BuiltInPolicies;

/** The built-in policies' names, for help texts. */
final class PolicyNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return BuiltInPolicies.all().stream().map(PolicyProvider::name).iterator();
  }
}
