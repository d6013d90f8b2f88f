/** Draws the map, in a window or into a file; nothing here needs a display. */
@NullMarked
package org.bikesim.console.internal.map;

import org.jspecify.annotations.NullMarked;
