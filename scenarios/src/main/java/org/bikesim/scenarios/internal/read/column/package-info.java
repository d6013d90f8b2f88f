/**
 * Recognises columns by meaning, so that no operator needs code of its own. A {@code Heading} is
 * split into words, each with a {@code Meaning} from header-words.txt. A {@code Column} adds a
 * sample of values. {@code ColumnRules} gives each {@code Role} its best column, and the resulting
 * {@code Layout} says what the table lacks to be of its {@code Kind}. {@code SideWords} learns
 * start and end in an unknown language from the values.
 */
@NullMarked
package org.bikesim.scenarios.internal.read.column;

import org.jspecify.annotations.NullMarked;
