/**
 * Kinds of bike, swaps and collections, for {@code lookahead} and {@code greedy}.
 *
 * <p>Both route by each stop's total, with the worth of its e-bikes and of its {@code Chore}
 * counted in. {@code Services} then settles which kinds those totals are, and fits the chores into
 * the routes.
 */
@NullMarked
package org.bikesim.optimizer.internal.service;

import org.jspecify.annotations.NullMarked;
