/** Trucks' routes as files for maps and navigation devices. */
@NullMarked
package org.bikesim.experiments.internal.export;

import org.jspecify.annotations.NullMarked;
