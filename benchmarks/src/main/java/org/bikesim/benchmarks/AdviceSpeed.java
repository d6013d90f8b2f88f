package org.bikesim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bikesim.benchmarks.internal.RealData;
import org.bikesim.benchmarks.internal.TimedCommand;
import org.bikesim.benchmarks.internal.censoring.Imports;
import org.bikesim.benchmarks.internal.censoring.ScratchFolder;

/**
 * Times {@code advise} with all its files, in a heap of 2 GB, and prints what its advice loses.
 * Arguments are any of mornings and days (Hubway) and large (2,000 stations); by default all.
 */
public final class AdviceSpeed {
  private AdviceSpeed() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    for (String name : args.length == 0 ? List.of("mornings", "days", "large") : List.of(args)) {
      try (ScratchFolder scratch = ScratchFolder.create()) {
        Path city = scratch.path().resolve("city");
        Path out = scratch.path().resolve("advice");
        switch (name) {
          case "mornings" -> hubway("06:00-12:00", city, out, "95 and 50");
          case "days" -> hubway("06:00-22:00", city, out, "285 and 202");
          case "large" -> {
            TimedCommand.run(
                "generate",
                "--stations=2000",
                "--trips-per-day=150000",
                "--days=60",
                "--window=00:00-24:00",
                "--out",
                city);
            print(
                "2,000 stations",
                TimedCommand.run("advise", "--scenario", city, "--out", out),
                600);
          }
          default ->
              throw new IllegalArgumentException("Name mornings, days or large, not " + name);
        }
      }
    }
  }

  private static void hubway(String window, Path city, Path out, String targets)
      throws IOException, InterruptedException {
    Imports.run(city, RealData.hubway("--window", window));
    print(
        "Hubway " + window + " (targets: " + targets + " lost)",
        TimedCommand.run("advise", "--scenario", city, "--move-docks=50", "--out", out),
        60);
  }

  private static void print(String title, TimedCommand run, int targetSeconds) {
    System.out.println(title + ": " + run.against(targetSeconds));
    for (String role : List.of("today", "dawn", "docks", "plan")) {
      JsonNode row = run.json().get(role);
      System.out.printf(
          Locale.ROOT,
          "  %9.1f lost: %s%n",
          row.get("lostTotal").asDouble(),
          row.get("proposal").asText());
    }
  }
}
