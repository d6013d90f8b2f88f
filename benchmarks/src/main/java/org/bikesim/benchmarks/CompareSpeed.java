package org.bikesim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bikesim.benchmarks.internal.RealData;
import org.bikesim.benchmarks.internal.TimedCommand;
import org.bikesim.benchmarks.internal.censoring.Imports;
import org.bikesim.benchmarks.internal.censoring.ScratchFolder;

/**
 * Times whole comparisons on two threads. Arguments choose among built-in, hubway, paper and
 * chicago; without any, all run.
 */
public final class CompareSpeed {
  private static final List<String> CASES = List.of("built-in", "hubway", "paper", "chicago");
  private static final String PAPER_POLICIES = "static,online,offline,robust,drrobust";

  private CompareSpeed() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path city = scratch.path().resolve("hubway");
      for (String name : args.length == 0 ? CASES : List.of(args)) {
        switch (name) {
          case "built-in" -> time("Built-in city, default policies", 10);
          case "hubway" ->
              time(
                  "Hubway, R = 3", 60, "--scenario", hubway(city), "--policies", "static,drrobust");
          case "paper" ->
              time(
                  "Hubway, the paper's policies, epoch engine",
                  240,
                  "--scenario",
                  hubway(city),
                  "--policies",
                  PAPER_POLICIES,
                  "--engine",
                  "epoch");
          case "chicago" ->
              time(
                  "Chicago with injected demand, street crew, on arrival",
                  90,
                  "--scenario",
                  injectedChicago(scratch.path()),
                  "--policies=lookahead",
                  "--crew=street",
                  "--dispatch=arrival");
          default -> throw new IllegalArgumentException(name + " is not one of " + CASES);
        }
      }
    }
  }

  /** Imports the reference scenario, the first time that it is needed. */
  private static Path hubway(Path folder) {
    if (!Files.exists(folder)) {
      Imports.run(folder, RealData.hubway());
    }
    return folder;
  }

  private static Path injectedChicago(Path scratch) throws IOException, InterruptedException {
    Path recorded = scratch.resolve("chicago");
    Path injected = scratch.resolve("chicago-injected");
    Imports.run(recorded, RealData.chicago(RealData.WHOLE_DAY));
    TimedCommand.run("inject", "--scenario", recorded, "--out", injected);
    return injected;
  }

  private static void time(String title, int targetSeconds, Object... flags)
      throws IOException, InterruptedException {
    TimedCommand compare =
        TimedCommand.run(
            Stream.concat(Stream.of("compare", "--threads=2"), Stream.of(flags)).toArray());
    System.out.println(title + ": " + compare.against(targetSeconds));
    for (JsonNode policy : compare.json().get("policies")) {
      System.out.printf(
          Locale.ROOT,
          "  %-10s median decision %7.1f ms, longest %7.1f ms, %6.1f lost a day%n",
          policy.get("name").asText(),
          policy.at("/decisionMillis/median").asDouble(),
          policy.at("/decisionMillis/max").asDouble(),
          policy.at("/lostTotal/mean").asDouble());
    }
  }
}
