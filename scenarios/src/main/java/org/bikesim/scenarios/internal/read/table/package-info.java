/**
 * Finds the table in a file. {@code Sources} opens each file by what it starts with: as delimited
 * text, whose {@code Header} may lie under titles or span several rows; as JSON or XML, whose
 * records {@code RecordTables} chooses; or as a {@code GbfsFeed}, whose fields are fixed by its
 * standard. A {@code Recognition} weighs the candidates and words the refusal. A {@code DataTable}
 * then steps over the data rows, whose cells a {@code TableRow} gives by role.
 */
@NullMarked
package org.bikesim.scenarios.internal.read.table;

import org.jspecify.annotations.NullMarked;
