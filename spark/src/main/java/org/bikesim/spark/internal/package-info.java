/** Sweeps on Apache Spark. Not API: users meet it through spark-submit alone. */
@NullMarked
package org.bikesim.spark.internal;

import org.jspecify.annotations.NullMarked;
