package org.bikesim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bikesim.benchmarks.internal.TimedCommand;
import org.bikesim.benchmarks.internal.censoring.ScratchFolder;

/**
 * Times a whole day of 2,000 stations, 150,000 trips and 30 trucks in a heap of 2 GB, loading and
 * learning from 20 training days included. Each argument is a policy, or arrival for lookahead on
 * arrival (default: arrival, lookahead, drrobust).
 */
public final class LargeCity {
  private static final List<String> CASES = List.of("arrival", "lookahead", "drrobust");
  private static final int TICK_TARGET_SECONDS = 120;
  private static final int ARRIVAL_TARGET_SECONDS = 60;

  private LargeCity() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path city = scratch.path().resolve("city");
      TimedCommand.run(
          "generate",
          "--stations=2000",
          "--trips-per-day=150000",
          "--days=60",
          "--window=00:00-24:00",
          "--out",
          city);
      for (String name : args.length == 0 ? CASES : List.of(args)) {
        boolean onArrival = name.equals("arrival");
        TimedCommand run =
            TimedCommand.run(
                "run",
                "--scenario",
                city,
                "--policy",
                onArrival ? "lookahead" : name,
                "--dispatch",
                onArrival ? "arrival" : "tick",
                "--trucks=30");
        JsonNode day = run.json();
        System.out.printf(
            Locale.ROOT,
            "%s: %s%n  median decision %.0f ms (target 2000), longest %.0f ms; %d of %d lost%n",
            name,
            run.against(onArrival ? ARRIVAL_TARGET_SECONDS : TICK_TARGET_SECONDS),
            day.at("/decisionMillis/median").asDouble(),
            day.at("/decisionMillis/max").asDouble(),
            day.get("lostTotal").asInt(),
            day.get("customers").asInt());
      }
    }
  }
}
