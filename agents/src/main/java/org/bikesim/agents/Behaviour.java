package org.bikesim.agents;

import org.bikesim.scenarios.BadInputException;

/**
 * How a customer reacts to an empty or a full station. Plugins list theirs for {@link
 * java.util.ServiceLoader}. One instance serves every customer on every thread, so it keeps no
 * state and takes its chances from {@link Situation#draw}.
 */
public interface Behaviour {
  /** Returns the name that {@code --behaviour} takes: letters, digits, '-' and '_'. */
  String name();

  /** Returns one line for help texts. */
  default String description() {
    return name();
  }

  /** Asked on finding no bike, and again whenever a wait runs out. */
  default Choice atEmptyStation(Situation situation) {
    return Choice.usual();
  }

  /** Asked on finding no free dock, and again whenever a wait runs out. */
  default Choice atFullStation(Situation situation) {
    return Choice.usual();
  }

  /** Returns the variant that {@code name:value} spells. */
  default Behaviour withParameter(double value) {
    throw new BadInputException("Behaviour " + name() + " takes no parameter.");
  }
}
