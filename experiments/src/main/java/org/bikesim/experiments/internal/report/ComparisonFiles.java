package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.store.Manifest;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.DayDetail;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.output.CsvOutput;
import org.bikesim.sim.Losses;
import org.jspecify.annotations.Nullable;

/** Writes the folder of {@code compare --out}. */
public final class ComparisonFiles {
  private static final List<String> LOSS_COLUMNS =
      Stream.of(
              Metric.CUSTOMERS,
              Metric.LOST_PICKUPS,
              Metric.LOST_RETURNS,
              Metric.INJECTED_LOST_PICKUPS,
              Metric.INJECTED_LOST_RETURNS)
          .map(Metric::key)
          .toList();

  private final Comparison comparison;

  private ComparisonFiles(Comparison comparison) {
    this.comparison = comparison;
  }

  public static void write(Comparison comparison, Manifest manifest, Path folder)
      throws IOException {
    write(comparison, manifest, null, folder);
  }

  public static void write(
      Comparison comparison, Manifest manifest, @Nullable ServiceReport service, Path folder)
      throws IOException {
    Files.createDirectories(folder);
    ComparisonFiles files = new ComparisonFiles(comparison);
    files.table(
        folder.resolve("days.csv"),
        List.copyOf(files.totals(comparison.baseline().days().get(0)).keySet()),
        day -> List.of(List.copyOf(files.totals(day).values())));
    files.table(
        folder.resolve("ticks.csv"),
        join(List.of("tick", "time"), LOSS_COLUMNS, List.of("truckKm", "decisionMillis")),
        files::ticks);
    files.table(
        folder.resolve("stations.csv"),
        join(
            List.of("station", "name", "lat", "lon", "capacity"),
            LOSS_COLUMNS,
            List.of(Metric.EMPTY_MINUTES.key(), Metric.FULL_MINUTES.key())),
        files::stations);
    ObjectNode summary = ResultsJson.of(comparison);
    Page page = new ComparisonPage(comparison, manifest).page();
    if (service != null) {
      service.addTo(summary);
      service.rows().writeCsv(folder.resolve("service.csv"));
      page = service.addTo(page);
    }
    Files.writeString(folder.resolve("summary.json"), Json.pretty(summary));
    manifest.writeIn(folder);
    page.writeIn(folder);
  }

  private void table(Path file, List<String> columns, Function<DayDetail, List<List<Object>>> rows)
      throws IOException {
    CsvOutput.writeStaged(
        file,
        join(List.of("policy", "date"), columns, List.of()),
        csv -> {
          for (PolicyResults policy : comparison.policies()) {
            for (DayDetail day : policy.days()) {
              List<Object> key = List.of(policy.name(), day.figures().date());
              for (List<Object> row : rows.apply(day)) {
                csv.row(join(key, row, List.of()).toArray());
              }
            }
          }
        });
  }

  private Map<String, Number> totals(DayDetail day) {
    Map<String, Number> totals = day.figures().byKey(comparison.prices());
    comparison
        .bounds()
        .ifPresent(bounds -> totals.put(BoundReport.BOUND, bounds.in(day.figures())));
    return totals;
  }

  private List<List<Object>> ticks(DayDetail day) {
    List<List<Object>> rows = new ArrayList<>();

    for (DayDetail.InTick tick : day.ticks()) {
      int index = rows.size();
      int minute = index * comparison.settings().fleet().tickMinutes();
      rows.add(
          join(
              List.of(index, LocalTime.parse(comparison.scenario().window().clock(minute))),
              losses(tick.customers(), tick.losses()),
              List.of(tick.truckKm(), day.millisByTick().get(index))));
    }
    return rows;
  }

  private List<List<Object>> stations(DayDetail day) {
    List<List<Object>> rows = new ArrayList<>();
    for (DayDetail.AtStation at : day.stations()) {
      Station station = comparison.scenario().network().station(rows.size());
      rows.add(
          join(
              List.of(
                  station.id(), station.name(), station.lat(), station.lon(), station.capacity()),
              losses(at.customers(), at.losses()),
              List.of(at.emptyMinutes(), at.fullMinutes())));
    }
    return rows;
  }

  private static List<Object> losses(int customers, Losses lost) {
    return List.of(
        customers, lost.pickups(), lost.returns(), lost.injectedPickups(), lost.injectedReturns());
  }

  private static <T> List<T> join(List<T> first, List<T> second, List<T> third) {
    return Stream.of(first, second, third).flatMap(Collection::stream).toList();
  }
}
