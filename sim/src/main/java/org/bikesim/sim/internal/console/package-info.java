/** The MASON console and its windows. It only observes the model. */
@NullMarked
package org.bikesim.sim.internal.console;

import org.jspecify.annotations.NullMarked;
