/** A sweep's tables, verdict and page. */
@NullMarked
package org.bikesim.experiments.internal.report.sweep;

import org.jspecify.annotations.NullMarked;
