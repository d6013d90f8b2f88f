/**
 * What one cell means, with no knowledge of its file. {@code Cells} reads numbers, ids and blanks
 * however a spreadsheet wrote them. {@code StampParser} reads a date or time into a {@code Stamp},
 * which leaves the {@code DateOrder} open. A {@code Place} is a pair of coordinates, and a {@code
 * Line} is a row quoted in a message.
 */
@NullMarked
package org.bikesim.scenarios.internal.read.cell;

import org.jspecify.annotations.NullMarked;
