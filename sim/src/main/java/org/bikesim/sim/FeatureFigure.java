package org.bikesim.sim;

/** A figure of a day that exists only while its feature is on. Later releases may add figures. */
public enum FeatureFigure {
  /** The minutes that ended with no usable e-bike, summed over the open stations. */
  NO_EBIKE_MINUTES,
  /** The customers who came for an e-bike and found none, whatever they did next. */
  MISSED_EBIKES,
  BATTERY_SWAPS,
  /** The e-bikes that are too low to rent when the day closes or, until then, now. */
  CLOSING_LOCKED_EBIKES,
  BREAKDOWNS,
  REPAIRS,
  /** The broken bikes in docks when the day closes or, until then, now. */
  CLOSING_BROKEN_BIKES,
  /** The bikes and the docks that customers reserved. */
  RESERVATIONS,
  REWARDS_PAID
}
