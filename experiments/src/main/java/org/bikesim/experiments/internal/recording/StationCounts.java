package org.bikesim.experiments.internal.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.bikesim.experiments.internal.feed.GbfsFile;
import org.bikesim.scenarios.internal.output.CsvOutput;
import org.jspecify.annotations.Nullable;

/** One station in one snapshot. Null is what the feed does not say; flags are 0 or 1. */
record StationCounts(
    String id,
    @Nullable Integer bikes,
    @Nullable Integer freeDocks,
    @Nullable Integer ebikes,
    @Nullable Integer disabledBikes,
    @Nullable Integer disabledDocks,
    @Nullable Integer installed,
    @Nullable Integer renting,
    @Nullable Integer returning) {
  static final String HEADER =
      "station_id,time,num_bikes_available,num_docks_available,num_ebikes_available,"
          + "num_bikes_disabled,num_docks_disabled,is_installed,is_renting,is_returning";

  /**
   * Reads an entry of station_status.
   *
   * @param ebikeTypes the ids of the vehicle types that are e-bikes; null if they are not known
   */
  static StationCounts of(JsonNode station, @Nullable Set<String> ebikeTypes) {
    return new StationCounts(
        GbfsFile.id(station),
        count(station, "num_bikes_available", "num_vehicles_available"),
        count(station, "num_docks_available"),
        ebikes(station, ebikeTypes),
        count(station, "num_bikes_disabled", "num_vehicles_disabled"),
        count(station, "num_docks_disabled"),
        flag(station.path("is_installed")),
        flag(station.path("is_renting")),
        flag(station.path("is_returning")));
  }

  /** Returns the ids of the e-bikes in a vehicle_types file. */
  static Set<String> ebikeTypes(GbfsFile vehicleTypes) {
    Set<String> ids = new HashSet<>();
    for (JsonNode type : vehicleTypes.data().path("vehicle_types")) {
      if (type.path("form_factor").asText().endsWith("bicycle")
          && type.path("propulsion_type").asText().startsWith("electric")) {
        ids.add(type.path("vehicle_type_id").asText());
      }
    }
    return ids;
  }

  /** Operators' own fields come first: they predate vehicle types, and need no second file. */
  private static @Nullable Integer ebikes(JsonNode station, @Nullable Set<String> ebikeTypes) {
    Integer own = count(station, "num_ebikes_available");
    if (own != null) {
      return own;
    }
    for (String kind : List.of("ebike", "electric")) {
      JsonNode byKind = station.path("num_bikes_available_types").findParent(kind);
      if (byKind != null) {
        return count(byKind, kind);
      }
    }
    if (ebikeTypes == null || !station.path("vehicle_types_available").isArray()) {
      return null;
    }
    int sum = 0;
    for (JsonNode type : station.path("vehicle_types_available")) {
      if (ebikeTypes.contains(type.path("vehicle_type_id").asText())) {
        sum += Objects.requireNonNullElse(count(type, "count"), 0);
      }
    }
    return sum;
  }

  private static @Nullable Integer count(JsonNode parent, String... fields) {
    for (String field : fields) {
      double number = parent.path(field).asDouble(-1);
      if (number >= 0 && number < 1e6) {
        return (int) number;
      }
    }
    return null;
  }

  private static @Nullable Integer flag(JsonNode value) {
    return switch (value.asText().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> 1;
      case "false", "0" -> 0;
      default -> null;
    };
  }

  void writeTo(CsvOutput csv, String time) {
    csv.row(
        id,
        time,
        bikes,
        freeDocks,
        ebikes,
        disabledBikes,
        disabledDocks,
        installed,
        renting,
        returning);
  }
}
