/**
 * Runs days. Pick a policy from the {@link org.bikesim.sim.Catalogue}, let a {@link
 * org.bikesim.sim.Simulation} learn it, and read each day's {@link org.bikesim.sim.DayResult}.
 */
@NullMarked
package org.bikesim.sim;

import org.jspecify.annotations.NullMarked;
