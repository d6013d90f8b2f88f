package org.bikesim.sim.internal.checkpoint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Map;

/** Brings the body of a version 1 checkpoint up to date. */
final class FirstVersion {
  private static final Map<String, String> KEYS_BY_FIELD =
      Map.of(
          "stops",
          "stops",
          "tickMinutes",
          "tick",
          "truckKmh",
          "truck-kmh",
          "handlingSeconds",
          "handling-seconds",
          "stopSeconds",
          "stop-seconds",
          "driveVariation",
          "drive-variation",
          "behaviour",
          "behaviour",
          "kmPrice",
          "km-price",
          "solver",
          "solver");

  private FirstVersion() {}

  /** Its settings were a record of their own, and its trucks could outrun their shifts. */
  static void migrate(ObjectNode body) {
    JsonNode old = body.required("settings");
    ObjectNode settings = body.putObject("settings");
    body.set("seed", old.required("seed"));
    body.set("overtimeUntil", body.required("minute"));
    JsonNode trucks = old.required("trucks");
    settings.put("trucks", String.valueOf(trucks.size()));
    if (!trucks.isEmpty()) {
      settings.put("truck-capacity", String.join(",", trucks.findValuesAsText("capacity")));
      settings.put("shifts", String.join(",", trucks.findValuesAsText("shift")));
    }
    KEYS_BY_FIELD.forEach(
        (field, key) -> {
          if (old.hasNonNull(field)) {
            settings.put(key, old.get(field).asText());
          }
        });
    if (old.hasNonNull("timeLimitNanos")) {
      settings.put(
          "time-limit", BigDecimal.valueOf(old.get("timeLimitNanos").asLong(), 9).toPlainString());
    }
  }
}
