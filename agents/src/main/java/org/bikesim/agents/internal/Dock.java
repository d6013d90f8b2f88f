package org.bikesim.agents.internal;

import java.io.Serializable;
import org.bikesim.agents.StationAgent;
import org.bikesim.optimizer.StationState;
import org.bikesim.scenarios.Station;

/** A station's docks and the bikes in them. */
public final class Dock implements StationAgent, Serializable {
  private static final long serialVersionUID = 1;

  private final int index;
  private final Station station;
  final Stock stock;

  private StationState shown = new StationState(0, 0, 0, 0, 0);

  Dock(int index, Station station, Stock stock) {
    this.index = index;
    this.station = station;
    this.stock = stock;
  }

  /** Returns its bikes by kind and state, as the same object until they change, to save memory. */
  StationState detail() {
    StationState now =
        new StationState(
            getEbikes(), stock.locked(), stock.lowBatteries(), stock.broken(), stock.reserved());
    shown = now.equals(shown) ? shown : now;
    return shown;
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
  public int getEbikes() {
    return stock.bikes(true);
  }

  @Override
  public int getLockedEbikes() {
    return stock.locked();
  }

  @Override
  public int getBrokenBikes() {
    return stock.broken();
  }

  @Override
  public String toString() {
    return "Station " + station.id();
  }
}
