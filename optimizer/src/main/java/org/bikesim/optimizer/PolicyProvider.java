package org.bikesim.optimizer;

/** A named kind of policy. Plugins list theirs for {@link java.util.ServiceLoader}. */
public interface PolicyProvider {
  /** Returns the name that {@code --policy} takes. */
  String name();

  /** Returns one line for help texts and reports. */
  default String description() {
    return name();
  }

  /** Learns once for a whole study. Test days are out of its reach. */
  Policy learn(Training training, PolicyOptions options);
}
