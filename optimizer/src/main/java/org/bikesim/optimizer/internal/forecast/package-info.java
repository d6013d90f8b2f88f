/**
 * Forecasts of demand, for {@code lookahead} and {@code greedy}.
 *
 * <p>{@code DemandModel} weighs the training days for a date and smooths them into {@code Rates}:
 * the pickups and returns to expect at each station in each five-minute step, on past the window's
 * close. {@code Destinations} guesses where the rides under way will end. {@code Tuning} holds
 * every parameter that was chosen by experiment.
 */
@NullMarked
package org.bikesim.optimizer.internal.forecast;

import org.jspecify.annotations.NullMarked;
