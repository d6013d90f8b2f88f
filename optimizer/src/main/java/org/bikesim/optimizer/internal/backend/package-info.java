/**
 * The two built-in solvers for mixed-integer linear programs. Both maximise. Both copy the model
 * into a {@code MixedIntegerProgram}, narrow its {@code VariableBounds} (a <i>box</i>) with {@code
 * BoundTightener}, and keep the best checked solution in an {@code Incumbent}.
 *
 * <p>{@code OjAlgoSolver} runs our own {@code BranchAndBound}. At each node {@code LpRelaxation}
 * has ojAlgo's dual {@code Simplex} solve the LP, and recomputes the bound from the dual values as
 * a {@code DualBound}, so that a numerical failure cannot become a false proof.
 *
 * <p>{@code ChocoSolver} states the program as a {@code ConstraintModel}. A <i>choice set</i>,
 * binary variables of which at most one is 1, becomes one {@code ChocoVariable}, and each other row
 * a {@code SumPropagator}.
 */
@NullMarked
package org.bikesim.optimizer.internal.backend;

import org.jspecify.annotations.NullMarked;
