package org.bikesim.optimizer.internal.lookahead;

/**
 * A stop in a tour, which is a truck's routes for all the ticks of the horizon.
 *
 * @param tick 0 for the tick being decided
 * @param step when the truck handles the bikes, in the {@link Horizon}'s steps
 * @param station the station's index
 * @param change what it adds to the station's stock
 */
record Call(int tick, int step, int station, int change) {}
