package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bikesim.agents.Event;
import org.bikesim.experiments.internal.Json;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.output.CsvOutput;
import org.jspecify.annotations.Nullable;

/** The file of {@code run --events}. It holds no timings, so a seed fixes every byte. */
public final class EventLog {
  private static final List<String> COLUMNS =
      List.of("minute", "time", "event", "agent", "id", "station", "amount", "injected", "ebike");

  private EventLog() {}

  /** The last column is left out of a day that has no e-bike. */
  public static void write(List<Event> events, Scenario scenario, Path file) {
    List<String> columns =
        COLUMNS.subList(0, COLUMNS.size() - (events.stream().anyMatch(Event::ebike) ? 0 : 1));
    if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(jsonl|ndjson)")) {
      AtomicOutput.file(file, writer -> writeLines(events, columns, scenario, writer));
    } else {
      CsvOutput.write(
          file,
          columns,
          csv -> events.forEach(e -> csv.row(Arrays.copyOf(fields(e, scenario), columns.size()))));
    }
  }

  private static void writeLines(
      List<Event> events, List<String> columns, Scenario scenario, Writer writer)
      throws IOException {
    for (Event event : events) {
      @Nullable Object[] fields = fields(event, scenario);
      ObjectNode line = Json.object();
      for (int i = 0; i < columns.size(); i++) {
        Object field = fields[i];
        line.putPOJO(COLUMNS.get(i), field instanceof LocalTime ? field.toString() : field);
      }
      writer.write(Json.MAPPER.writeValueAsString(line) + "\n");
    }
  }

  private static @Nullable Object[] fields(Event event, Scenario scenario) {
    boolean decision = event.kind() == Event.Kind.DECISION;
    double amount = event.amount();
    return new @Nullable Object[] {
      event.minute(),
      LocalTime.parse(scenario.window().clock(event.minute())),
      event.kind().name(),
      decision
          ? "dispatcher"
          : event.kind().byTruck() ? "truck" : event.agent() < 0 ? "operator" : "customer",
      event.agent() < 0 ? null : event.agent() + 1,
      event.station() < 0 ? null : scenario.network().station(event.station()).id(),
      amount == Math.rint(amount) ? BigDecimal.valueOf((long) amount) : (Object) amount,
      event.injected(),
      event.ebike()
    };
  }
}
