package org.bikesim.agents;

import java.util.List;
import org.bikesim.optimizer.Stop;

/** A truck as it is now. Read-only; its getters are what MASON's inspectors show. */
public interface TruckAgent {
  /** Returns its index in the fleet. */
  int getIndex();

  int getCapacity();

  int getLoad();

  /** Returns the index of the station where it is or is driving to; -1 for the depot. */
  int getStation();

  boolean isDriving();

  boolean isOnShift();

  /** Returns what is left of its route, the current stop first. */
  List<Stop> getStopsAhead();
}
