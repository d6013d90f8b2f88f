package org.bikesim.agents.internal;

import java.io.Serializable;
import org.bikesim.agents.Population;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;

/**
 * All that the agents obey and that is the same on every day.
 *
 * @param network every station, at its greatest size
 * @param crews who moves bikes
 * @param overtimeUntil the minute until which a late truck may outrun its shift. It is 0 but for a
 *     checkpoint of version 1, whose day was simulated so
 */
public record Rules(
    Network network,
    Window window,
    Fleet fleet,
    Population population,
    double driveVariation,
    long seed,
    Crews crews,
    int overtimeUntil)
    implements Serializable {
  /** Who moves bikes. */
  public enum Crews {
    /** The trucks, as a policy plans at each tick. */
    BY_TICK,
    /** The trucks, as a policy plans whenever one is free. */
    ON_ARRIVAL,
    /** No one: trucks do not even leave the depot. */
    NONE,
    /** The operator, as each day records. */
    RECORDED
  }

  boolean onArrival() {
    return crews == Crews.ON_ARRIVAL;
  }

  public Roster roster() {
    return new Roster(fleet, window);
  }

  /** Returns the network with the docks that stand on a day. */
  public Network networkOn(Day day) {
    return day.hasDocks() ? network.withCapacities(day.docks(network)) : network;
  }
}
