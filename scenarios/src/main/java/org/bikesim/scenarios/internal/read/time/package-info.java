/**
 * Places a table's stamps on the city's clocks. {@code FileClock} applies offsets and the zone.
 * {@code DateOrders} settles which number is the day, from {@code DateOrderEvidence}, and {@code
 * SwapEvidence} spots a file in which a spreadsheet has changed that for some days. {@code
 * Durations} reads the length of a ride, which counts above times that show {@code Rounding}.
 * {@code ClockChecks} warns of times that cannot be right together.
 */
@NullMarked
package org.bikesim.scenarios.internal.read.time;

import org.jspecify.annotations.NullMarked;
