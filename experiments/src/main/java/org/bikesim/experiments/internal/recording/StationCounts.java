package org.bikesim.experiments.internal.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.bikesim.experiments.internal.feed.GbfsFile;
import org.bikesim.scenarios.internal.output.CsvOutput;
import org.bikesim.scenarios.internal.read.VehicleTypes;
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

  /** Reads an entry of station_status. */
  static StationCounts of(JsonNode station, VehicleTypes types) {
    int ebikes = types.ebikesAt(station);
    return new StationCounts(
        GbfsFile.id(station),
        count(station, "num_bikes_available", "num_vehicles_available"),
        count(station, "num_docks_available"),
        ebikes == VehicleTypes.UNKNOWN ? null : ebikes,
        count(station, "num_bikes_disabled", "num_vehicles_disabled"),
        count(station, "num_docks_disabled"),
        flag(station.path("is_installed")),
        flag(station.path("is_renting")),
        flag(station.path("is_returning")));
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
