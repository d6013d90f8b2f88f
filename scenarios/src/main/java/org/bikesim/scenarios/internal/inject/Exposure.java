package org.bikesim.scenarios.internal.inject;

import java.util.BitSet;
import java.util.List;
import org.bikesim.scenarios.Trip;

/** One day's pickups by station and slot, with the minutes in which a bike was there to be had. */
final class Exposure {
  static final int SLOT_MINUTES = 15;

  // Floats, because a large city has tens of millions of these.
  final float[][] pickups;
  final float[][] minutes;

  final Availability availability;
  private final int windowMinutes;

  Exposure(Availability availability, int stations, int windowMinutes) {
    this.availability = availability;
    this.windowMinutes = windowMinutes;
    pickups = new float[stations][slots(windowMinutes)];
    minutes = new float[stations][slots(windowMinutes)];
    BitSet unknown = new BitSet();
    for (Spell spell : availability.spells()) {
      if (spell.kind() == Spell.Kind.UNKNOWN) {
        int offset = spell.station() * windowMinutes;
        unknown.set(offset + spell.from(), offset + spell.until());
      }
    }
    List<Trip> trips = availability.day().trips();
    for (int i = 0; i < trips.size(); i++) {
      Trip trip = trips.get(i);
      int station = availability.end().station(trip);
      long minute = availability.end().minute(trip);
      if (minute < windowMinutes && !unknown.get(station * windowMinutes + (int) minute)) {
        pickups[station][(int) minute / SLOT_MINUTES] += availability.chanceOfOwn(i);
      }
    }
  }

  static int slots(int windowMinutes) {
    return (windowMinutes + SLOT_MINUTES - 1) / SLOT_MINUTES;
  }

  /**
   * Counts the minutes. How much of the minute in which bikes ran out counts depends on the rate.
   */
  void measure(DemandRates rates) {
    for (float[] station : minutes) {
      for (int slot = 0; slot < station.length; slot++) {
        station[slot] = Math.min(SLOT_MINUTES, windowMinutes - slot * SLOT_MINUTES);
      }
    }
    for (Spell spell : availability.spells()) {
      double blind = rates.blindShare(spell);
      for (int minute = spell.from(); minute < spell.until(); minute++) {
        minutes[spell.station()][minute / SLOT_MINUTES] -= (float) blind;
      }
    }
  }
}
