package org.bikesim.agents;

import org.bikesim.scenarios.Trip;

/** One person who wants one ride. Read-only; the getters are what MASON's inspectors show. */
public interface CustomerAgent {
  /** How far the customer has come. Later releases may add states. */
  enum State {
    COMING,
    WAITING_FOR_BIKE,
    WALKING,
    RIDING,
    WAITING_FOR_DOCK,
    SEEKING_DOCK,
    FINISHED,
    GAVE_UP
  }

  /** Returns the number that today's events know them by: see {@link Event#agent}. */
  int getIndex();

  Trip getTrip();

  State getState();

  /** Returns the index of the station where they stand or are heading. */
  int getStation();

  /** Returns the name of their behaviour. */
  String getBehaviour();

  int getMinutesWaited();

  double getKmWalked();

  /** Returns whether they hold a bike. */
  boolean isRiding();
}
