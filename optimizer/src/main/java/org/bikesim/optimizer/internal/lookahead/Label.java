package org.bikesim.optimizer.internal.lookahead;

import org.jspecify.annotations.Nullable;

/**
 * The beginning of a tour, known by its latest call.
 *
 * @param previous the tour without that call; null if the truck has not moved yet
 * @param seconds how far into its tick the call ends
 * @param gain the customers saved so far, less the price of driving
 */
record Label(
    @Nullable Label previous,
    int tick,
    int step,
    int site,
    int change,
    int load,
    double seconds,
    double gain) {}
