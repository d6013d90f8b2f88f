package org.bikesim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bikesim.benchmarks.internal.RealData;
import org.bikesim.benchmarks.internal.TimedCommand;
import org.bikesim.benchmarks.internal.censoring.Imports;
import org.bikesim.benchmarks.internal.censoring.ScratchFolder;
import org.bikesim.scenarios.internal.evidence.DayEvidence;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.Flow;
import org.bikesim.scenarios.internal.inject.Injection;
import org.bikesim.scenarios.internal.inject.Method;
import org.bikesim.scenarios.internal.store.ScenarioFolder;

/**
 * Holds the model against the cities that have a status history: {@code audit}, the replay by
 * {@code operator}, and {@code inject} with the history and without it. Commands run in a heap of 1
 * GB. Arguments are any of chicago, early, late, weekends, mornings and jerseycity; by default all.
 */
public final class RealCities {
  private static final String HEAP = "1g";
  private static final int TARGET_SECONDS = 30;

  private RealCities() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> all = List.of("chicago", "early", "late", "weekends", "mornings", "jerseycity");
    for (String name : args.length == 0 ? all : List.of(args)) {
      List<Object> flags =
          switch (name) {
            case "chicago" -> RealData.chicago(RealData.WHOLE_DAY);
            case "early" -> RealData.chicago(RealData.WHOLE_DAY, "--to=2013-10-09");
            case "late" -> RealData.chicago(RealData.WHOLE_DAY, "--from=2013-10-10");
            case "weekends" -> RealData.chicago(RealData.WHOLE_DAY, "--days=weekends");
            case "mornings" -> RealData.chicago("--window=06:00-12:00");
            case "jerseycity" -> RealData.jerseyCity("--window=06:00-19:30");
            default -> throw new IllegalArgumentException("Name any of " + all + ", not " + name);
          };
      System.out.println(name);
      try (ScratchFolder scratch = ScratchFolder.create()) {
        measure(flags, scratch.path());
      }
    }
  }

  private static void measure(List<Object> flags, Path scratch)
      throws IOException, InterruptedException {
    Path city = scratch.resolve("city");
    Imports.run(city, flags);
    printAudit(
        TimedCommand.inHeap(HEAP, "audit", "--scenario", city, "--out", scratch.resolve("a")));
    printReplay(
        TimedCommand.inHeap(HEAP, "compare", "--scenario", city, "--policies=operator").json());
    TimedCommand inject =
        TimedCommand.inHeap(HEAP, "inject", "--scenario", city, "--out", scratch.resolve("i"));
    printInjection(inject);

    long withStatus = inject.json().get("injectedTrips").asLong();
    ScenarioFolder blind =
        Imports.run(scratch.resolve("blind"), flags.subList(0, flags.size() - 1));
    Evidence withIds = blind.evidence();
    Evidence ridesOnly = withoutBikeIds(withIds);
    if (withIds.days().values().stream().anyMatch(DayEvidence::hasBikeIds)) {
      printBlind("bike ids", Injection.of(blind.scenario(), withIds, Method.POOLED, 1), withStatus);
    }
    printBlind(
        "trips alone", Injection.of(blind.scenario(), ridesOnly, Method.POOLED, 1), withStatus);
  }

  private static Evidence withoutBikeIds(Evidence evidence) {
    Map<LocalDate, DayEvidence> days = new HashMap<>();
    evidence
        .days()
        .forEach(
            (date, day) ->
                days.put(
                    date,
                    new DayEvidence(
                        List.of(),
                        day.flows().stream()
                            .filter(flow -> flow.cause() == Flow.Cause.RIDE)
                            .toList())));
    return new Evidence(days);
  }

  private static void printAudit(TimedCommand audit) {
    JsonNode json = audit.json();
    print(
        "audit: %.0f minutes empty, %.0f full; %.0f visits drop %.0f bikes; %s",
        mean(json, "emptyMinutes"),
        mean(json, "fullMinutes"),
        mean(json, "visits"),
        mean(json, "bikesMoved"),
        audit.against(TARGET_SECONDS));
    print("  crew: %s", json.at("/crew/flags"));
    for (JsonNode trial : json.get("forecasts")) {
      print(
          "  Brier, %s%s: model %.4f, persistence %.4f, frequency %.4f",
          trial.get("event").asText(),
          trial.get("onlyIfWorking").asBoolean() ? " if neither yet" : "",
          trial.at("/brier/model").asDouble(),
          trial.at("/brier/persistence").asDouble(),
          trial.at("/brier/frequency").asDouble());
    }
  }

  private static void printReplay(JsonNode comparison) {
    JsonNode operator = comparison.at("/policies/0");
    print(
        "operator: %.0f minutes empty, %.0f full; turns away %.1f of %.0f customers",
        mean(operator, "emptyMinutes"),
        mean(operator, "fullMinutes"),
        mean(operator, "lostTotal"),
        mean(operator, "customers"));
  }

  private static void printInjection(TimedCommand inject) {
    JsonNode json = inject.json();
    print(
        "inject: adds %s (%s to %s), moves back %s pickups and %s returns; %s",
        json.get("injectedTrips"),
        json.at("/injectedRange/low"),
        json.at("/injectedRange/high"),
        json.get("movedPickups"),
        json.get("movedReturns"),
        inject.against(TARGET_SECONDS));
    double hidden = json.at("/holdOut/hiddenPickups").asDouble();
    print(
        "  %s; of %.0f hidden pickups, %+.1f%%",
        json.get("behaviour").asText(),
        hidden,
        100 * (json.at("/holdOut/recoveredPickups").asDouble() / hidden - 1));
  }

  private static void printBlind(String records, Injection injection, long withStatus) {
    long added = injection.report().total().injectedTrips();
    print(
        "  %s: adds %d (%d to %d), %+.1f%%",
        records,
        added,
        injection.range().low(),
        injection.range().high(),
        100 * (added / (double) withStatus - 1));
  }

  private static double mean(JsonNode parent, String figure) {
    return parent.required(figure).get("mean").asDouble();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
  private static void print(String pattern, Object... values) {
    System.out.println("  " + String.format(Locale.ROOT, pattern, values));
  }
}
