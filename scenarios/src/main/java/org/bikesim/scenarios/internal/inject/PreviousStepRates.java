package org.bikesim.scenarios.internal.inject;

import org.bikesim.scenarios.Trip;

/**
 * The rate of Ghosh, Koh and Jaillet (2019, section 5): the pickups that the station recorded in
 * the previous time step of the same day.
 */
final class PreviousStepRates implements DemandRates {
  private static final int STEP_MINUTES = 30;

  private final int[][] pickups;
  private final int[][] blindMinutes;

  PreviousStepRates(Availability availability, int stations, int minutes) {
    int steps = (minutes + STEP_MINUTES - 1) / STEP_MINUTES;
    pickups = new int[stations][steps];
    blindMinutes = new int[stations][steps];
    for (Trip trip : availability.day().trips()) {
      pickups[trip.origin()][trip.startMinute() / STEP_MINUTES]++;
    }
    for (Spell spell : availability.spells()) {
      for (int m = spell.from(); spell.kind() == Spell.Kind.EMPTY && m < spell.until(); m++) {
        blindMinutes[spell.station()][m / STEP_MINUTES]++;
      }
    }
  }

  @Override
  public double perMinute(int station, int minute) {
    int previous = minute / STEP_MINUTES - 1;
    return previous < 0 ? 0 : (double) pickups[station][previous] / STEP_MINUTES;
  }

  /** The paper works in whole minutes. */
  @Override
  public double refillDelay() {
    return 0;
  }

  @Override
  public boolean supported(int station, int minute) {
    int previous = minute / STEP_MINUTES - 1;
    return previous >= 0 && blindMinutes[station][previous] < STEP_MINUTES;
  }
}
