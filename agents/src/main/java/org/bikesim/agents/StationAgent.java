package org.bikesim.agents;

/** A station as it stands now. Read-only; its getters are what MASON's inspectors show. */
public interface StationAgent {
  /** Returns its index in the network. */
  int getIndex();

  String getId();

  String getName();

  /** Returns its docks today; 0 if it is closed. */
  int getDocks();

  int getBikes();

  int getFreeDocks();

  /** Returns the e-bikes among its usable bikes. */
  default int getEbikes() {
    return 0;
  }

  /** Returns the e-bikes that are too low to rent. */
  default int getLockedEbikes() {
    return 0;
  }

  default int getBrokenBikes() {
    return 0;
  }
}
