package org.bikesim.scenarios.internal.read.time;

import java.time.ZoneId;
import java.util.function.Consumer;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * How times are to be read.
 *
 * @param zone the city's time zone; without it times stay as written
 * @param assumeUtc whether times with no offset are UTC
 * @param dateOrder the order that the user gave
 * @param needsLocalTime whether UTC times are refused when there is no zone
 * @param warn receives warnings
 */
public record ClockOptions(
    @Nullable ZoneId zone,
    boolean assumeUtc,
    @Nullable DateOrder dateOrder,
    boolean needsLocalTime,
    Consumer<String> warn) {}
