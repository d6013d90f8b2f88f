package org.bikesim.spark.internal;

import java.util.stream.Stream;
import org.bikesim.experiments.internal.cli.Main;

/** What spark-submit starts: {@code bikesim sweep}, with its runs on the cluster. */
public final class SparkSweep {
  private SparkSweep() {}

  public static void main(String[] args) {
    String[] command = Stream.concat(Stream.of("sweep"), Stream.of(args)).toArray(String[]::new);
    int code = new Main(new SparkWorkers()).run(command);
    // Some cluster managers take any call of exit for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }
}
