package org.bikesim.scenarios.internal.read;

import java.util.Map;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * How one file was read.
 *
 * @param file its name
 * @param rows its data rows
 * @param columns the heading taken for each role; none for GBFS
 * @param dateOrder the order of its dates, if it has any
 */
public record FileSummary(
    String file, long rows, Map<String, String> columns, @Nullable DateOrder dateOrder) {}
