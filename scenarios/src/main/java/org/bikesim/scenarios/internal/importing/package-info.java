/** Joins what the readers find into a scenario, and accounts for every row. */
@NullMarked
package org.bikesim.scenarios.internal.importing;

import org.jspecify.annotations.NullMarked;
