/** The commands. */
@NullMarked
package org.bikesim.experiments.internal.cli;

import org.jspecify.annotations.NullMarked;
