/**
 * Turns text into rows of fields, whatever its format. {@code Rows} is a cursor that can look
 * ahead, over {@code RawRow}s. {@code CsvRows} parts delimited text. {@code RecordRows} makes a
 * table of the objects that repeat in JSON or XML: {@code RecordPaths} finds where those lie, and
 * {@code FlatRecord} names their fields.
 */
@NullMarked
package org.bikesim.scenarios.internal.read.rows;

import org.jspecify.annotations.NullMarked;
