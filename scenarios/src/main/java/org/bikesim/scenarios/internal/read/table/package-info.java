/**
 * Turns a file's text into rows. {@code Sources} opens each file by what it starts with. {@code
 * Header} finds where a table begins and how it is laid out, and {@code CsvTable} then steps over
 * its data rows, whose cells a {@code TableRow} gives by role. {@code GbfsFeed} reads GBFS, whose
 * fields are fixed by its standard.
 */
@NullMarked
package org.bikesim.scenarios.internal.read.table;

import org.jspecify.annotations.NullMarked;
