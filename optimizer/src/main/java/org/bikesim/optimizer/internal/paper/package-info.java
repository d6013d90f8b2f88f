/**
 * The MILP in Table 1 of the DrROBUST paper, with a variable for every station, truck and stop. It
 * grows with the square of the stations, so it serves to check the route formulation in {@code
 * satisficing} on small problems, and to hand the model to other solvers.
 *
 * <p>Start at {@code TableOne}, which writes the rows under the paper's numbers. {@code
 * PaperPlanner} adds {@code ValidInequalities} and solves it, raising the slack ρ until it is
 * feasible. {@code PaperExport} writes it as printed, through {@code LpFile}.
 */
@NullMarked
package org.bikesim.optimizer.internal.paper;

import org.jspecify.annotations.NullMarked;
