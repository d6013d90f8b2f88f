/** A day recorded minute by minute, and the position from which it is watched. */
@NullMarked
package org.bikesim.console.internal.replay;

import org.jspecify.annotations.NullMarked;
