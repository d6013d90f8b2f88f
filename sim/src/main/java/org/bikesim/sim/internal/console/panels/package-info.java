/** The inspectors, the charts, the decision panel and the model form. */
@NullMarked
package org.bikesim.sim.internal.console.panels;

import org.jspecify.annotations.NullMarked;
