package org.bikesim.scenarios.internal.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.file.InputFile;
import org.bikesim.scenarios.internal.read.file.InputFiles;
import org.bikesim.scenarios.internal.read.file.TextDecoder;
import org.bikesim.scenarios.internal.read.file.Tokens;

/**
 * Finds a city's time zone in the system_information of its GBFS feed, or in a recording's note of
 * it.
 */
public final class FeedZone {
  private static final String RECORDING = "recording.json";

  /** What a recording notes if its feed names no zone. */
  private static final String NO_ZONE = "UTC";

  private FeedZone() {}

  /** Returns the zone that the feeds among these folders and archives agree on. */
  public static Optional<ZoneId> in(List<Path> paths) {
    Set<String> zones = new TreeSet<>();
    InputFiles.forEach(
        paths,
        file -> {
          if (file.name().matches("(?s).*system_information[^/\\\\]*")) {
            zones.add(zoneIn(file, "timezone"));
          }
        });
    // A recording's times carry their offset, but London's in winter reads as UTC.
    InputFiles.forEach(
        recordingsAround(paths),
        file ->
            Optional.of(zoneIn(file, "zone"))
                .filter(zone -> !zone.equals(NO_ZONE))
                .ifPresent(zones::add));
    zones.removeIf(zone -> !ZoneId.getAvailableZoneIds().contains(zone));
    return zones.size() == 1 ? zones.stream().map(ZoneId::of).findFirst() : Optional.empty();
  }

  /** Returns the index of each recording whose station list, status folder or days these are. */
  private static List<Path> recordingsAround(List<Path> paths) {
    return paths.stream()
        .map(path -> path.toAbsolutePath().normalize())
        .flatMap(path -> Stream.concat(Stream.of(path), Stream.ofNullable(path.getParent())))
        .filter(path -> path.endsWith("status") || path.endsWith("station_information.json"))
        .map(path -> path.resolveSibling(RECORDING))
        .distinct()
        .filter(Files::isRegularFile)
        .toList();
  }

  private static String zoneIn(InputFile file, String field) throws IOException {
    try (Tokens json = Tokens.ofJson(file.name(), TextDecoder.open(file, null, warning -> {}))) {
      for (JsonToken token = json.next(); token != null; token = json.next()) {
        if (token == JsonToken.FIELD_NAME && json.text().equals(field)) {
          json.next();
          return json.text().strip();
        }
      }
    } catch (BadInputException e) {
      // The readers ask for --zone if they turn out to need it.
    }
    return "";
  }
}
