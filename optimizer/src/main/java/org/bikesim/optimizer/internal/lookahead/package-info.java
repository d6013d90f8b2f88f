/** The policy that prices empty and full stations over the rest of the day. */
@NullMarked
package org.bikesim.optimizer.internal.lookahead;

import org.jspecify.annotations.NullMarked;
