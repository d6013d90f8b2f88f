/** The two engines and their metrics. Not part of the API: anything here may change. */
@NullMarked
package org.bikesim.sim.internal;

import org.jspecify.annotations.NullMarked;
