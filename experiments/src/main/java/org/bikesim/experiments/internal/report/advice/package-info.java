/** Advice as text, JSON, CSV, a page and the drivers' sheets. */
@NullMarked
package org.bikesim.experiments.internal.report.advice;

import org.jspecify.annotations.NullMarked;
