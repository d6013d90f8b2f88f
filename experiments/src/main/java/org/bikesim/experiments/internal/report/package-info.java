/** Runs and comparisons as text, JSON, CSV and HTML, and the parts that every report is made of. */
@NullMarked
package org.bikesim.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
