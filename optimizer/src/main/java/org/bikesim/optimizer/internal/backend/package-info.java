/** The ojAlgo and Choco back ends of the solver adapter. */
@NullMarked
package org.bikesim.optimizer.internal.backend;

import org.jspecify.annotations.NullMarked;
