/** DrROBUST over generated routes, and the proof of its plans. */
@NullMarked
package org.bikesim.optimizer.internal.satisficing;

import org.jspecify.annotations.NullMarked;
