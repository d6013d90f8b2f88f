package org.bikesim.agents;

import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;

/** What a customer can know when they must choose. Valid only during the call that receives it. */
public interface Situation {
  Network network();

  Trip trip();

  /** Returns the minutes since the window opened. */
  int minute();

  /** Returns the station where the customer stands. */
  int station();

  /** Returns the usable bikes of the kinds that the customer would take. */
  int bikes(int station);

  int freeDocks(int station);

  /** Returns how long the customer has waited since reaching this station. */
  int minutesWaited();

  /** Returns how far the customer has walked so far in search of a bike. */
  double kmWalked();

  /**
   * Returns a uniform number from 0 up to 1 that depends only on the seed, the customer and {@code
   * which}. It is the same under every policy and each time it is asked for.
   */
  double draw(int which);
}
