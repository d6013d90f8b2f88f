/** Writing files whole or not at all, and CSV that spreadsheets leave alone. */
@NullMarked
package org.bikesim.scenarios.internal.output;

import org.jspecify.annotations.NullMarked;
