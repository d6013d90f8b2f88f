package org.bikesim.optimizer.internal.lookahead;

/**
 * A stop in a truck's tour.
 *
 * @param step the step of the window in which its bikes are handled
 * @param change what it adds to the station's stock
 * @param now whether it belongs to what the truck sets about at once: this tick's route or, on
 *     arrival, the stops before any wait
 */
record PlannedStop(int step, int station, int change, boolean now) {}
