package org.bikesim.experiments.internal.report.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.report.ResultsJson;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.experiments.internal.study.Summary;
import org.bikesim.experiments.internal.sweep.Cell;
import org.bikesim.experiments.internal.sweep.Run;
import org.bikesim.experiments.internal.sweep.StudyRecord;
import org.bikesim.experiments.internal.sweep.SweepResults;
import org.bikesim.experiments.internal.sweep.SweepResults.Curve;
import org.bikesim.experiments.internal.sweep.SweepResults.Outcome;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.output.CsvOutput;

/** Writes the tables and the report of a finished sweep, each file whole or not at all. */
public final class SweepFiles {
  private static final List<Metric> SUMMED_UP =
      List.of(Metric.LOST_PICKUPS, Metric.LOST_RETURNS, Metric.LOST_TOTAL, Metric.TRUCK_KM);

  private SweepFiles() {}

  public static void write(SweepResults results, StudyRecord record, Path folder) {
    writeRuns(results, folder.resolve("runs.csv"));
    writeSummary(results, folder.resolve("summary.csv"));
    AtomicOutput.file(folder.resolve("summary.json"), out -> out.write(Json.pretty(json(results))));
    new SweepPage(results, record).page().writeIn(folder);
  }

  private static void writeRuns(SweepResults results, Path file) {
    List<String> header = new ArrayList<>(results.study().axes().keySet());
    header.addAll(List.of("seed", "date"));
    List<Metric> metrics = Metric.shownFor(results.runs().values());
    metrics.stream().map(Metric::key).forEach(header::add);
    if (results.isPriced()) {
      header.add(Prices.COST);
    }
    CsvOutput.write(
        file,
        header,
        csv -> {
          for (Map.Entry<Run, DayFigures> entry : results.runs().entrySet()) {
            Run run = entry.getKey();
            List<Object> row = new ArrayList<>(typed(run.cell()).values());
            row.addAll(List.of(run.seed(), run.date()));
            row.addAll(entry.getValue().byKey(metrics).values());
            if (results.isPriced()) {
              row.add(run.cell().prices().in(entry.getValue()));
            }
            csv.row(row.toArray());
          }
        });
  }

  private static void writeSummary(SweepResults results, Path file) {
    List<String> header = new ArrayList<>(results.study().axes().keySet());
    int last = results.isPriced() ? 2 : 1;
    List<Metric> summedUp =
        Metric.shownFor(results.runs().values()).stream()
            .filter(metric -> SUMMED_UP.contains(metric) || metric.isOfFeature())
            .toList();
    Stream.concat(
            summedUp.stream().map(Metric::key), Stream.of("serviceLevel", Prices.COST).limit(last))
        .forEach(key -> header.addAll(List.of(key, key + "Low", key + "High")));
    CsvOutput.write(
        file,
        header,
        csv -> {
          for (Outcome outcome : results.outcomes()) {
            List<Object> row = new ArrayList<>(typed(outcome.cell()).values());
            Summary summary = outcome.summary();
            Stream.concat(
                    summedUp.stream().map(summary::mean),
                    Stream.of(summary.serviceLevel(), outcome.cost()).limit(last))
                .forEach(mean -> row.addAll(List.of(mean.value(), mean.low(), mean.high())));
            csv.row(row.toArray());
          }
        });
  }

  /** Returns the document that {@code --json} prints. Scripts rely on every name here. */
  public static ObjectNode json(SweepResults results) {
    double target = results.study().target();
    ObjectNode root = ResultsJson.about(results.study().scenario());
    root.put("runs", results.runs().size()).put("target", target);
    root.put("verdict", SweepVerdict.of(results).headline());
    results.cautions().messages().forEach(root.putArray("warnings")::add);
    ArrayNode outcomes = root.putArray("results");
    for (Outcome outcome : results.outcomes()) {
      ObjectNode node = outcomes.addObject().putPOJO("settings", typed(outcome.cell()));
      node.setAll(ResultsJson.of(outcome.summary()));
      if (results.isPriced()) {
        node.putPOJO("prices", outcome.prices());
        node.set(Prices.COST, ResultsJson.spread(outcome.summary(), outcome.prices()));
      }
    }
    ArrayNode fleets = root.putArray("trucksNeeded");
    for (Curve curve : results.curves(Cell.TRUCKS)) {
      Optional<Integer> trucks =
          curve.firstToServe(target).map(point -> (int) point.cell().number(Cell.TRUCKS));
      fleets
          .addObject()
          .putPOJO("settings", typed(curve.last().cell().keeping(key -> !key.equals(Cell.TRUCKS))))
          .put("trucks", trucks.orElse(null));
    }
    return root;
  }

  /** Returns the settings with numbers as numbers. */
  private static Map<String, Object> typed(Cell cell) {
    Map<String, Object> values = new LinkedHashMap<>();
    cell.values()
        .forEach(
            (key, value) -> {
              boolean number = !key.equals(Cell.POLICY) && value.matches("[0-9]+(\\.[0-9]+)?");
              values.put(key, number ? new BigDecimal(value) : value);
            });
    return values;
  }
}
