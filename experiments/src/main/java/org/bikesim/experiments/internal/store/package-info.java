/** Files that a later run reads back, each with a format version. */
@NullMarked
package org.bikesim.experiments.internal.store;

import org.jspecify.annotations.NullMarked;
