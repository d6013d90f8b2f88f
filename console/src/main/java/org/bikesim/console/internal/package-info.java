/** The MASON console and its windows. It only observes the model. */
@NullMarked
package org.bikesim.console.internal;

import org.jspecify.annotations.NullMarked;
