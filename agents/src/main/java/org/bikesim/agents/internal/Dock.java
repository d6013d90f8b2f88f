package org.bikesim.agents.internal;

import java.io.Serializable;
import org.bikesim.agents.StationAgent;
import org.bikesim.scenarios.Station;

/** A station's docks and the bikes in them. */
public final class Dock implements StationAgent, Serializable {
  private static final long serialVersionUID = 1;

  private final int index;
  private final Station station;
  final Stock stock;

  Dock(int index, Station station, int bikes) {
    this.index = index;
    this.station = station;
    this.stock = new Stock(station.capacity(), bikes);
  }

  @Override
  public int getIndex() {
    return index;
  }

  @Override
  public String getId() {
    return station.id();
  }

  @Override
  public String getName() {
    return station.name();
  }

  @Override
  public int getDocks() {
    return stock.capacity();
  }

  @Override
  public int getBikes() {
    return stock.bikes();
  }

  @Override
  public int getFreeDocks() {
    return stock.room();
  }

  @Override
  public String toString() {
    return "Station " + station.id();
  }
}
