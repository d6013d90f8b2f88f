package org.bikesim.experiments.internal.advice;

/** What the user can put a price on. The values here are examples, not estimates. */
public enum Price {
  LOST_RIDE("lostRide", "A customer who finds no bike or no dock", 4),
  CREW_HOUR("crewHour", "An hour of a truck's crew or of a valet", 40),
  KM("km", "A kilometre driven", 0.6),
  MOVED_DOCK("movedDock", "Moving a dock, once", 150),
  NEW_DOCK("newDock", "A new dock, once", 1500),
  BIKE("bike", "A new bike, once, with its upkeep", 2000),
  MISSED_EBIKE("missedEbike", "A customer who finds no e-bike, beyond any loss", 2),
  CHARGING_STATION("chargingStation", "Wiring a station to charge, once", 20000),
  WRITE_OFF_DAYS("writeOffDays", "Days of service over which one-off prices are spread", 1000);

  private final String key;
  private final String meaning;
  final double example;

  Price(String key, String meaning, double example) {
    this.key = key;
    this.meaning = meaning;
    this.example = example;
  }

  boolean isOfEbikes() {
    return this == MISSED_EBIKE || this == CHARGING_STATION;
  }

  public String key() {
    return key;
  }

  public String meaning() {
    return meaning;
  }
}
