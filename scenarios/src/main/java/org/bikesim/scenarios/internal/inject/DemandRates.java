package org.bikesim.scenarios.internal.inject;

/** An estimate of how fast customers came on one day, whether or not they found a bike. */
interface DemandRates {
  double perMinute(int station, int minute);

  /** Returns whether the station's own records from about this time stand behind the rate. */
  boolean supported(int station, int minute);

  /** Returns the part of a minute that passes before a bike returned in it can be taken. */
  double refillDelay();

  /** Returns the part of each of a spell's minutes that tells nothing of demand. */
  default double blindShare(Spell spell) {
    return spell.kind() == Spell.Kind.UNKNOWN ? 1 : emptyShare(spell);
  }

  /** Returns the part of each of a spell's minutes that had no bike. */
  default double emptyShare(Spell spell) {
    return spell.emptyShare(perMinute(spell.station(), spell.from()), refillDelay());
  }
}
