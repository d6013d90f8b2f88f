/** Route search against any value curves, shared by the policies. */
@NullMarked
package org.bikesim.optimizer.internal.routing;

import org.jspecify.annotations.NullMarked;
