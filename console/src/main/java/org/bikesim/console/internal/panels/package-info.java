/** The inspectors, the charts, the decision panel and the model form. */
@NullMarked
package org.bikesim.console.internal.panels;

import org.jspecify.annotations.NullMarked;
