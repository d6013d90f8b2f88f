package org.bikesim.optimizer.internal;

import java.util.List;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PolicyProvider;

/** The policies that ship with bikesim. */
public final class BuiltInPolicies {
  private BuiltInPolicies() {}

  /** Returns them in the order that help texts and reports use. */
  public static List<PolicyProvider> all() {
    return List.of(
        new NamedPolicy("static", "No trucks during the day", (training, options) -> Plan::idle));
  }
}
