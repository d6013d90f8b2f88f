package org.bikesim.agents.internal;

import org.bikesim.agents.Population;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;

/** All that the agents obey and that is the same on every day. */
public record Rules(
    Network network,
    Window window,
    Fleet fleet,
    Population population,
    double driveVariation,
    long seed) {}
