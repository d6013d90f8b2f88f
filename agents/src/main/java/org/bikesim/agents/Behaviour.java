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

  /**
   * Returns how many minutes before coming the customer reserves a bike, up to 120; 0 for never.
   */
  default int bikeReservationMinutes() {
    return 0;
  }

  /** Returns how many minutes before arriving the rider reserves a dock, up to 120; 0 for never. */
  default int dockReservationMinutes() {
    return 0;
  }

  /**
   * Returns how far the customer would walk for a reward, to start or to end at another station.
   * Asked while the day's budget lasts, on coming and on taking a bike.
   */
  default double kmForReward(Situation situation) {
    return 0;
  }

  /** Returns the variant that {@code name:value} spells. */
  default Behaviour withParameter(double value) {
    throw new BadInputException("Behaviour " + name() + " takes no parameter.");
  }
}
