/** Cities whose lost customers are known, and the records that their operators would publish. */
@NullMarked
package org.bikesim.benchmarks.internal.censoring;

import org.jspecify.annotations.NullMarked;
