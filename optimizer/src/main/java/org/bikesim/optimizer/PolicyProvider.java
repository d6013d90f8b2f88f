package org.bikesim.optimizer;

import java.util.Map;

/** A named kind of policy. Plugins list theirs for {@link java.util.ServiceLoader}. */
public interface PolicyProvider {
  /** Returns the name that {@code --policy} takes. */
  String name();

  /** Returns one line for help texts and reports. */
  default String description() {
    return name();
  }

  /**
   * Declares the policy's own parameters: what each means, by name. Users set them with {@code
   * --parameters}, and {@link PolicyOptions#parameters} holds the values that they gave.
   */
  default Map<String, String> parameters() {
    return Map.of();
  }

  /** Learns once for a whole study. Test days are out of its reach. */
  Policy learn(Training training, PolicyOptions options);
}
