/**
 * What an operator should change first.
 *
 * <p>A {@code Proposal} is a way to run the system. Each {@code Lever} adds its own change to one,
 * chosen on training days. {@code Trials} runs proposals on the agent engine, and an {@code
 * Appraisal} is what they lose and cost. {@code Adviser} tries the levers alone and combined, and
 * returns the {@code Advice}. A new lever is one class and one entry in {@code Adviser}'s list; the
 * ranking and the report follow.
 */
@NullMarked
package org.bikesim.experiments.internal.advice;

import org.jspecify.annotations.NullMarked;
