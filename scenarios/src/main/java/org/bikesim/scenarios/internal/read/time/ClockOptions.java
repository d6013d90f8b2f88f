package org.bikesim.scenarios.internal.read.time;

import java.time.ZoneId;
import java.util.Set;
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
 * @param swappedFiles the files known to have day and month swapped on days 1 to 12
 * @param foundSwapped is told of each further such file, once it has been misread
 * @param warn receives warnings
 */
public record ClockOptions(
    @Nullable ZoneId zone,
    boolean assumeUtc,
    @Nullable DateOrder dateOrder,
    boolean needsLocalTime,
    Set<String> swappedFiles,
    Consumer<String> foundSwapped,
    Consumer<String> warn) {}
