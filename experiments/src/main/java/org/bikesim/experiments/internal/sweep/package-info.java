/** Grids of settings: reading a study, running it and saving each run as it ends. */
@NullMarked
package org.bikesim.experiments.internal.sweep;

import org.jspecify.annotations.NullMarked;
