package org.bikesim.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bikesim.benchmarks.internal.censoring.Agreement;
import org.bikesim.benchmarks.internal.censoring.CensoredCity;
import org.bikesim.benchmarks.internal.censoring.GroundTruth;
import org.bikesim.benchmarks.internal.censoring.Publication;
import org.bikesim.benchmarks.internal.censoring.Recovery;
import org.bikesim.benchmarks.internal.censoring.ScratchFolder;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.inject.Availability;
import org.bikesim.scenarios.internal.inject.Injection;
import org.bikesim.scenarios.internal.inject.Method;
import org.bikesim.scenarios.internal.store.ScenarioFolder;

/**
 * Censors generated cities of Hubway's size, keeps what an operator would publish, and recovers the
 * lost customers. With a status reading every minute, {@code pooled} must come within 10% in every
 * city. Arguments: the number of cities (3), the trips a morning (850) and the first seed (1).
 */
public final class LostDemandRecovery {
  private static final double TARGET = 0.1;

  private LostDemandRecovery() {}

  /** The results for one kind of publication, over all cities. */
  private static final class Row {
    final Publication publication;
    final Agreement emptyMinutes = new Agreement();
    final List<Recovery> pooled = new ArrayList<>();
    final List<Recovery> paper = new ArrayList<>();

    Row(Publication publication) {
      this.publication = publication;
    }

    void add(CensoredCity city, long seed) throws IOException {
      try (ScratchFolder scratch = ScratchFolder.create()) {
        ScenarioFolder stored = city.publish(publication, scratch.path());
        pooled.add(Recovery.of(city, Injection.of(stored, Method.POOLED, seed).report()));
        paper.add(Recovery.of(city, Injection.of(stored, Method.PAPER, seed).report()));
        Scenario scenario = stored.scenario();
        for (Availability day :
            Availability.of(scenario, stored.evidence(), Days.of(scenario), seed)) {
          for (int station = 0; station < scenario.network().size(); station++) {
            BitSet empty = day.emptyMinutes(station);
            for (int minute = 0; minute < scenario.window().minutes(); minute++) {
              emptyMinutes.add(empty.get(minute), city.wasEmpty(day.day().date(), station, minute));
            }
          }
        }
      }
    }

    boolean meetsTarget() {
      return publication != Publication.STATUS_EVERY_MINUTE
          || pooled.stream().allMatch(recovery -> Math.abs(recovery.error()) <= TARGET);
    }
  }

  public static void main(String[] args) throws IOException {
    int cities = args.length > 0 ? Integer.parseInt(args[0]) : 3;
    int trips = args.length > 1 ? Integer.parseInt(args[1]) : 850;
    long firstSeed = args.length > 2 ? Long.parseLong(args[2]) : 1;
    boolean met = true;
    for (GroundTruth world : GroundTruth.values()) {
      List<Row> rows = Stream.of(Publication.values()).map(Row::new).toList();
      for (long seed = firstSeed; seed < firstSeed + cities; seed++) {
        CensoredCity city =
            new CensoredCity(Scenarios.generate(95, trips, 60, Window.MORNING, seed), world, seed);
        for (Row row : rows) {
          row.add(city, seed);
        }
      }
      System.out.println(table(world, rows).text());
      met &= rows.stream().allMatch(Row::meetsTarget);
    }
    System.out.println("Pooled within 10% with status every minute: " + (met ? "met" : "MISSED"));
    System.exit(met ? 0 : 1);
  }

  private static Table table(GroundTruth world, List<Row> rows) {
    double lost = over(rows.get(0).pooled, recovery -> (double) recovery.lost()).getAverage();
    String caption =
        "%s world: %s customers lost in a city, on average".formatted(world, Words.whole(lost));
    return Table.of(caption, rows)
        .label("Published", row -> row.publication.toString())
        .number("pooled: error (range)", row -> error(row.pooled))
        .number("by station", row -> errorByStation(row.pooled))
        .number("paper: error (range)", row -> error(row.paper))
        .number("by station", row -> errorByStation(row.paper))
        .number("Precision", row -> Words.percent(row.emptyMinutes.precision()))
        .number("Recall", row -> Words.percent(row.emptyMinutes.recall()))
        .build();
  }

  private static String error(List<Recovery> cities) {
    DoubleSummaryStatistics errors = over(cities, Recovery::error);
    return "%s (%s to %s)"
        .formatted(
            Words.signedPercent(errors.getAverage()),
            Words.signedPercent(errors.getMin()),
            Words.signedPercent(errors.getMax()));
  }

  private static String errorByStation(List<Recovery> cities) {
    return Words.percent(over(cities, Recovery::errorByStation).getAverage());
  }

  private static DoubleSummaryStatistics over(
      List<Recovery> cities, ToDoubleFunction<Recovery> figure) {
    return cities.stream().mapToDouble(figure).summaryStatistics();
  }
}
