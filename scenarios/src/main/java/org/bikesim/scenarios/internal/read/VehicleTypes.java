package org.bikesim.scenarios.internal.read;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.file.InputFile;
import org.bikesim.scenarios.internal.read.file.InputFiles;
import org.bikesim.scenarios.internal.read.file.TextDecoder;
import org.bikesim.scenarios.internal.read.table.GbfsFeed;
import org.jspecify.annotations.Nullable;

/** Counts the e-bikes in an entry of a GBFS station_status, by the feed's vehicle_types at need. */
public final class VehicleTypes {
  public static final int UNKNOWN = -1;

  private final Supplier<Map<String, Boolean>> source;

  /** By a type's id, whether it is an e-bike. Read when first needed, as most feeds need none. */
  private @Nullable Map<String, Boolean> electric;

  private VehicleTypes(Supplier<Map<String, Boolean>> source) {
    this.source = source;
  }

  public static VehicleTypes none() {
    return new VehicleTypes(Map::of);
  }

  /** Returns the types in the {@code data} of a vehicle_types file. */
  public static VehicleTypes of(JsonNode data) {
    return new VehicleTypes(() -> listedIn(data));
  }

  /** Returns the types of the files that are among these paths, within them or beside them. */
  static VehicleTypes near(List<Path> paths, Consumer<String> warn) {
    return new VehicleTypes(
        () -> {
          Map<String, Boolean> types = new HashMap<>();
          Stream<Path> beside =
              paths.stream()
                  .filter(Files::isRegularFile)
                  .map(path -> path.resolveSibling("vehicle_types.json"))
                  .filter(Files::isRegularFile);
          // Those that the user gave come last, and prevail.
          InputFiles.forEach(
              Stream.concat(beside.distinct(), paths.stream()).toList(),
              file -> types.putAll(isNamedBy(file.name()) ? listedIn(file, warn) : Map.of()));
          if (types.isEmpty()) {
            warn.accept(
                "The status counts vehicles by type. To keep its e-bikes, add the feed's"
                    + " vehicle_types.json to --status.");
          }
          return types;
        });
  }

  static boolean isNamedBy(String path) {
    return path.matches("(?s).*vehicle_types[^/\\\\]*");
  }

  private static Map<String, Boolean> listedIn(InputFile file, Consumer<String> warn)
      throws IOException {
    try (Reader text = TextDecoder.open(file, null, warn)) {
      return listedIn(GbfsFeed.tree(text).path("data"));
    } catch (JsonProcessingException e) {
      warn.accept("Passed over: " + file.name() + " is not JSON, or is cut short.");
      return Map.of();
    }
  }

  private static Map<String, Boolean> listedIn(JsonNode data) {
    Map<String, Boolean> types = new HashMap<>();
    for (JsonNode type : data.path("vehicle_types")) {
      types.put(
          type.path("vehicle_type_id").asText(),
          type.path("form_factor").asText().endsWith("bicycle")
              && type.path("propulsion_type").asText().startsWith("electric"));
    }
    return types;
  }

  /**
   * Returns a station's e-bikes, or {@link #UNKNOWN}. Operators' own fields come first: they
   * predate vehicle types, and need no second file.
   */
  public int ebikesAt(JsonNode station) {
    int own = count(station.path("num_ebikes_available"));
    if (own != UNKNOWN) {
      return own;
    }
    for (String kind : List.of("ebike", "electric")) {
      JsonNode ofKind = station.path("num_bikes_available_types").findValue(kind);
      if (ofKind != null) {
        return count(ofKind);
      }
    }
    JsonNode available = station.path("vehicle_types_available");
    if (!available.isArray() || electric().isEmpty()) {
      return UNKNOWN;
    }
    int sum = 0;
    for (JsonNode type : available) {
      if (electric().getOrDefault(type.path("vehicle_type_id").asText(), false)) {
        sum += Math.max(0, count(type.path("count")));
      }
    }
    return sum;
  }

  private Map<String, Boolean> electric() {
    if (electric == null) {
      electric = source.get();
    }
    return electric;
  }

  private static int count(JsonNode value) {
    double number = value.asDouble(UNKNOWN);
    return number >= 0 && number < 1e6 ? (int) number : UNKNOWN;
  }
}
