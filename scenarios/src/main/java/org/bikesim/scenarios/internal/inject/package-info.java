/** Estimating the customers who found no bike and so left no record. */
@NullMarked
package org.bikesim.scenarios.internal.inject;

import org.jspecify.annotations.NullMarked;
