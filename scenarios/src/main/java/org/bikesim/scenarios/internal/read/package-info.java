/** Reads operators' trip, station and status files as they are published. */
@NullMarked
package org.bikesim.scenarios.internal.read;

import org.jspecify.annotations.NullMarked;
