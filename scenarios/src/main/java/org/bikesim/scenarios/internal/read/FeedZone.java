package org.bikesim.scenarios.internal.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.file.InputFile;
import org.bikesim.scenarios.internal.read.file.InputFiles;
import org.bikesim.scenarios.internal.read.file.TextDecoder;
import org.bikesim.scenarios.internal.read.file.Tokens;

/** Finds a city's time zone in the system_information of its GBFS feed. */
public final class FeedZone {
  private FeedZone() {}

  /** Returns the zone that the feeds among these folders and archives agree on. */
  public static Optional<ZoneId> in(List<Path> paths) {
    Set<String> zones = new TreeSet<>();
    InputFiles.forEach(
        paths,
        file -> {
          if (file.name().matches("(?s).*system_information[^/\\\\]*")) {
            zones.add(zoneIn(file));
          }
        });
    zones.removeIf(zone -> !ZoneId.getAvailableZoneIds().contains(zone));
    return zones.size() == 1 ? zones.stream().map(ZoneId::of).findFirst() : Optional.empty();
  }

  private static String zoneIn(InputFile file) throws IOException {
    try (Tokens json = Tokens.ofJson(file.name(), TextDecoder.open(file, null, warning -> {}))) {
      for (JsonToken token = json.next(); token != null; token = json.next()) {
        if (token == JsonToken.FIELD_NAME && json.text().equals("timezone")) {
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
