/**
 * Sweeps on Apache Spark. Not API: users meet it through spark-submit alone.
 *
 * <p>{@code SparkSweep} is the ordinary {@code sweep} command with {@code SparkWorkers} in place of
 * local threads. The driver ships the scenario and the plugins as an {@code InputArchive} and makes
 * each run a {@code RunTask}. It saves each result as it arrives, so a sweep resumes alike on a
 * cluster and off it. Runs and results travel as text, which every Spark serializer can carry.
 */
@NullMarked
package org.bikesim.spark.internal;

import org.jspecify.annotations.NullMarked;
