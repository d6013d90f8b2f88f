package org.bikesim.experiments.internal.sweep;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.experiments.internal.study.Metric;

/** Runs and their figures as single lines of JSON, for the journal and for other processes. */
public final class RunLines {
  /** A run that has ended. */
  public record Finished(Run run, DayFigures figures) {}

  private RunLines() {}

  public static String of(Run run) {
    return node(run).toString();
  }

  public static String of(Finished finished) {
    ObjectNode root = node(finished.run());
    finished.figures().byKey().forEach(root.putObject("figures")::putPOJO);
    finished.figures().decisionMillis().forEach(root.putArray("decisionMillis")::add);
    return root.toString();
  }

  private static ObjectNode node(Run run) {
    ObjectNode root = Json.object();
    run.cell().values().forEach(root.putObject("settings")::put);
    return root.put("seed", run.seed()).put("date", run.date().toString());
  }

  /** Reads a run; a damaged line is an {@link IllegalArgumentException}. */
  public static Run run(String line) {
    return run(parse(line));
  }

  private static Run run(JsonNode root) {
    Map<String, String> settings = new LinkedHashMap<>();
    root.required("settings")
        .properties()
        .forEach(entry -> settings.put(entry.getKey(), entry.getValue().asText()));
    try {
      return new Run(
          new Cell(settings),
          number(root.required("seed")).longValue(),
          LocalDate.parse(root.required("date").asText()));
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Reads a run with its figures; a damaged line is an {@link IllegalArgumentException}. */
  public static Finished finished(String line) {
    JsonNode root = parse(line);
    Run run = run(root);
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      JsonNode figures = root.required("figures");
      if (metric.isInEveryRelease() || figures.hasNonNull(metric.key())) {
        values.put(metric, number(figures.required(metric.key())).doubleValue());
      }
    }
    List<Double> millis = new ArrayList<>();
    root.required("decisionMillis").forEach(time -> millis.add(number(time).doubleValue()));
    return new Finished(run, new DayFigures(run.date(), values, millis));
  }

  private static Number number(JsonNode node) {
    if (!node.isNumber()) {
      throw new IllegalArgumentException(node + " is not a number");
    }
    return node.numberValue();
  }

  private static JsonNode parse(String line) {
    try {
      return Json.MAPPER.readTree(line);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
