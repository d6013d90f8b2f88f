/** What audit and inject found in a city's records. */
@NullMarked
package org.bikesim.experiments.internal.report.audit;

import org.jspecify.annotations.NullMarked;
