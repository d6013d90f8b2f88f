package org.bikesim.agents;

import java.util.List;
import org.bikesim.optimizer.Stop;

/** A truck as it is now. Read-only; its getters are what MASON's inspectors show. */
public interface TruckAgent {
  /** Returns its index in the fleet. */
  int getIndex();

  /** Returns the bikes that it holds; 0 for a van that only swaps batteries. */
  int getCapacity();

  int getLoad();

  /** Returns the index of the station where it is or is driving to; -1 for the depot. */
  int getStation();

  boolean isDriving();

  boolean isOnShift();

  /** Returns what is left of its route, the current stop first. */
  List<Stop> getStopsAhead();

  /** Returns the e-bikes in its load. */
  default int getEbikes() {
    return 0;
  }

  /** Returns its full batteries. */
  default int getBatteries() {
    return 0;
  }

  /** Returns the broken bikes that it carries beside its load. */
  default int getBrokenBikes() {
    return 0;
  }
}
