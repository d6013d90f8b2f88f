package org.bikesim.scenarios.internal.importing;

import org.bikesim.scenarios.internal.read.TripRow;
import org.jspecify.annotations.Nullable;

/**
 * A trip file's row, with the stations that it refers to.
 *
 * @param row the row
 * @param from its start; null if it names no station or the row is no ride
 * @param to its end, likewise
 */
record MentionedTrip(TripRow row, @Nullable Mention from, @Nullable Mention to) {}
