package org.bikesim.benchmarks.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.bikesim.benchmarks.internal.censoring.ScratchFolder;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.cli.Main;

/**
 * A bikesim command run in a Java of its own, so that start-up, loading and warming up all count.
 *
 * @param json what it printed
 * @param wallSeconds how long it took
 * @param cpuSeconds the processor time of all its threads when last seen alive
 */
public record TimedCommand(JsonNode json, double wallSeconds, double cpuSeconds) {
  private static final int POLL_MILLIS = 50;

  /** Runs it with {@code --json}, in a heap of 2 GB. */
  public static TimedCommand run(Object... args) throws IOException, InterruptedException {
    return inHeap("2g", args);
  }

  /** Takes the heap's size as {@code -Xmx} does. */
  public static TimedCommand inHeap(String heap, Object... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    command.add("--json");
    try (ScratchFolder scratch = ScratchFolder.create()) {
      File out = scratch.path().resolve("out").toFile();
      Path err = scratch.path().resolve("err");
      long started = System.nanoTime();
      Process process =
          new ProcessBuilder(command).redirectOutput(out).redirectError(err.toFile()).start();
      Duration cpu = Duration.ZERO;
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        cpu = process.info().totalCpuDuration().orElse(cpu);
      }
      double wallSeconds = (System.nanoTime() - started) / 1e9;
      if (process.exitValue() != 0) {
        throw new IllegalStateException(List.of(args) + " failed: " + Files.readString(err));
      }
      return new TimedCommand(Json.MAPPER.readTree(out), wallSeconds, cpu.toMillis() / 1e3);
    }
  }

  /** Returns its times beside a target for the wall clock. */
  public String against(int targetSeconds) {
    return String.format(
        Locale.ROOT,
        "%.1f s (target %d s: %s), %.1f s of CPU",
        wallSeconds,
        targetSeconds,
        wallSeconds <= targetSeconds ? "met" : "MISSED",
        cpuSeconds);
  }
}
