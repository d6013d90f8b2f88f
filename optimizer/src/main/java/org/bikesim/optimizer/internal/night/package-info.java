/**
 * Overnight rebalancing, when no customer moves a bike.
 *
 * <p>A {@code NightProblem} asks for the least distance that serves every station in full. {@code
 * RuinAndRecreate} searches a {@code GiantTour} for it, and {@code NightCheck} validates the answer
 * with none of their code.
 */
@NullMarked
package org.bikesim.optimizer.internal.night;

import org.jspecify.annotations.NullMarked;
