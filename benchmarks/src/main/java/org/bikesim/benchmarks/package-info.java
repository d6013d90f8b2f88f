/** One class for each measurement: a main method, or JMH benchmark methods. Not API. */
@NullMarked
package org.bikesim.benchmarks;

import org.jspecify.annotations.NullMarked;
