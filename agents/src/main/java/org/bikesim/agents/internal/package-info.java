/**
 * The world and its agents.
 *
 * <p>{@link org.bikesim.agents.internal.World} owns the clock, a {@code Dock} for each station, a
 * {@code Vehicle} for each truck and the {@code Customer}s under way. Each agent asks the world to
 * wake it, and MASON steps it in the {@code Phase} of that minute. The {@code Dispatcher} asks the
 * world's client for plans, which become the vehicles' {@code Task}s. Every bike that no customer
 * holds lies in a {@code Stock}.
 *
 * <p>A {@code WorldState} is all that changes, as plain data. Copies and checkpoints are made from
 * it, so a new field of an agent belongs there too.
 */
@NullMarked
package org.bikesim.agents.internal;

import org.jspecify.annotations.NullMarked;
