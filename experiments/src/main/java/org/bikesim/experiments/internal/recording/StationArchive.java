package org.bikesim.experiments.internal.recording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.feed.GbfsFile;
import org.bikesim.experiments.internal.store.LineFile;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.jspecify.annotations.Nullable;

/**
 * Every station that the feed has ever listed, as a GBFS station_information file, and a log of the
 * changes. A station that leaves the feed stays here, because its trips and readings remain.
 */
final class StationArchive {
  static final String FILE = "station_information.json";
  static final String LOG = "station_changes.log";

  /** GBFS marks a field of one's own with an underscore. */
  private static final String REMOVED = "_removed";

  private static final List<String> WATCHED =
      List.of(
          "name", "short_name", "lat", "lon", "capacity", "is_valet_station", "is_virtual_station");

  private final Path folder;
  private final Map<String, ObjectNode> stations = new LinkedHashMap<>();

  StationArchive(Path folder) throws IOException {
    this.folder = folder;
    Path file = folder.resolve(FILE);
    if (Files.exists(file)) {
      try {
        new GbfsFile(file.toUri(), Json.MAPPER.readTree(file.toFile()))
            .stations()
            .forEach(station -> stations.put(GbfsFile.id(station), station));
      } catch (IOException e) {
        throw new BadInputException(
            file + " is damaged. Restore it, or delete it to start the list afresh.", e);
      }
    }
  }

  /** Returns whether there are stations here, and none of them is among these. */
  boolean isOfAnotherSystem(List<ObjectNode> listed) {
    return !stations.isEmpty()
        && listed.stream().map(GbfsFile::id).noneMatch(stations::containsKey);
  }

  /** Takes in the feed's list, and returns a line for each change since the last. */
  List<String> update(GbfsFile list, OffsetDateTime now) throws IOException {
    Map<String, ObjectNode> listed = new LinkedHashMap<>();
    list.stations().forEach(station -> listed.putIfAbsent(GbfsFile.id(station), station));
    String time = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(now.withNano(0));
    boolean first = stations.isEmpty();
    List<String> changes = new ArrayList<>();
    stations.forEach(
        (id, station) -> {
          if (!listed.containsKey(id) && !station.has(REMOVED)) {
            station.put(REMOVED, time);
            changes.add("station " + id + " removed");
          }
        });
    listed.forEach(
        (id, station) -> {
          ObjectNode before = stations.put(id, station);
          if (before != null && !before.has(REMOVED)) {
            changes.addAll(differences(id, before, station));
          } else if (!first) {
            changes.add("station " + id + " added");
          }
        });
    // The log goes first: a stop between the two then repeats a note instead of losing it.
    if (!changes.isEmpty()) {
      LineFile.append(
          folder.resolve(LOG),
          changes.stream().map(change -> time + " " + change + "\n").collect(Collectors.joining()));
    }
    if (first || !changes.isEmpty()) {
      ObjectNode root = list.root().deepCopy();
      root.putObject("data").putArray("stations").addAll(stations.values());
      AtomicOutput.file(folder.resolve(FILE), out -> out.write(Json.pretty(root) + "\n"));
    }
    return changes;
  }

  private static List<String> differences(String id, JsonNode before, JsonNode after) {
    return WATCHED.stream()
        .filter(field -> !Objects.equals(value(before, field), value(after, field)))
        .map(
            field ->
                "station %s changed %s from %s to %s"
                    .formatted(id, field, value(before, field), value(after, field)))
        .toList();
  }

  /** Of version 3's translations the first counts, so that a feed's upgrade renames nothing. */
  private static @Nullable JsonNode value(JsonNode station, String field) {
    JsonNode text = station.path(field).path(0).get("text");
    return text != null ? text : station.get(field);
  }
}
