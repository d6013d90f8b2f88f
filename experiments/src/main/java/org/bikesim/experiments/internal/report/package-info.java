/** Results as text, JSON, CSV and HTML. */
@NullMarked
package org.bikesim.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
