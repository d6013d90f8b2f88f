package org.bikesim.benchmarks.internal.censoring;

/** What an operator publishes beside its station list and the trips that took place. */
public enum Publication {
  STATUS_EVERY_MINUTE("status every minute", 1, false),
  STATUS_EVERY_5_MINUTES("status every 5 minutes", 5, false),
  STATUS_EVERY_15_MINUTES("status every 15 minutes", 15, false),
  BIKE_IDS("bike ids, no status", 0, true),
  TRIPS_ALONE("trips alone", 0, false);

  private final String label;
  final int statusMinutes;
  final boolean bikeIds;

  Publication(String label, int statusMinutes, boolean bikeIds) {
    this.label = label;
    this.statusMinutes = statusMinutes;
    this.bikeIds = bikeIds;
  }

  @Override
  public String toString() {
    return label;
  }
}
