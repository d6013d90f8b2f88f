/** Table 1 of the DrROBUST paper, with a variable for every station, truck and stop. */
@NullMarked
package org.bikesim.optimizer.internal.paper;

import org.jspecify.annotations.NullMarked;
