/** The checkpoint file. Its records' names are the stored format, so they must not be renamed. */
@NullMarked
package org.bikesim.sim.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
