/** Not API: anything here or below may change in any release. */
@NullMarked
package org.bikesim.experiments.internal;

import org.jspecify.annotations.NullMarked;
