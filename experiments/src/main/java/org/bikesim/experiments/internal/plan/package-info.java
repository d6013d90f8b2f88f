/** One decision, from its inputs to the drivers' directions. */
@NullMarked
package org.bikesim.experiments.internal.plan;

import org.jspecify.annotations.NullMarked;
