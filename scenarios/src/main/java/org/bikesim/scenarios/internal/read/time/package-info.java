/**
 * Places a table's stamps on the city's clocks. {@code FileClock} applies offsets and the zone.
 * {@code DateOrders} settles which number is the day, from {@code DateOrderEvidence}. {@code
 * Durations} reads the length of a ride, and {@code ClockChecks} warns of times that cannot be
 * right together.
 */
@NullMarked
package org.bikesim.scenarios.internal.read.time;

import org.jspecify.annotations.NullMarked;
