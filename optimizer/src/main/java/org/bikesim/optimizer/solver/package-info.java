/** The adapter between planners and mixed-integer solvers. */
@NullMarked
package org.bikesim.optimizer.solver;

import org.jspecify.annotations.NullMarked;
