package org.bikesim.agents.internal;

import org.bikesim.scenarios.Station;

/** A station's docks. Only they change its stock, which so stays within their number. */
public final class Dock {
  private final int index;
  private final Station station;
  private int bikes;

  Dock(int index, Station station, int bikes) {
    this.index = index;
    this.station = station;
    this.bikes = bikes;
  }

  public int index() {
    return index;
  }

  public Station station() {
    return station;
  }

  public int bikes() {
    return bikes;
  }

  public int freeDocks() {
    return station.capacity() - bikes;
  }

  /** Releases a bike if there is one. */
  boolean take() {
    if (bikes == 0) {
      return false;
    }
    bikes--;
    return true;
  }

  /** Locks a bike if there is room. */
  boolean put() {
    if (freeDocks() == 0) {
      return false;
    }
    bikes++;
    return true;
  }
}
