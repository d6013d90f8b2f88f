package org.bikesim.experiments.internal.recording;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bikesim.experiments.internal.feed.FeedClient;
import org.bikesim.experiments.internal.feed.GbfsFile;
import org.bikesim.experiments.internal.store.FolderLock;
import org.bikesim.experiments.internal.store.VersionedJson;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.AtomicOutput;

/** A recording on disk, which one recorder holds open at a time. */
final class RecordingFolder implements Closeable {
  private static final String FILE = "recording.json";
  private static final VersionedJson<RecordedSystem> FORMAT =
      new VersionedJson<>("bikesim-recording", 1, RecordedSystem.class);

  /**
   * What the folder is a recording of.
   *
   * @param feed the address of gbfs.json, without any key
   * @param system its system_id, or empty
   * @param zone its time zone, or UTC until the feed gives one
   */
  record RecordedSystem(String feed, String system, String zone) {}

  final DailyFiles days;
  final StationArchive stations;
  final SnapshotFilter filter;
  private final Path path;
  private final FolderLock lock;
  private RecordedSystem recorded;
  private boolean identified;

  private RecordingFolder(
      Path path, FolderLock lock, RecordedSystem recorded, Consumer<String> warnings)
      throws IOException {
    this.path = path;
    this.lock = lock;
    this.recorded = recorded;
    if (zone(recorded.zone()).isEmpty()) {
      throw new BadInputException(path.resolve(FILE) + " is damaged: \"zone\" is no time zone.");
    }
    days = new DailyFiles(path.resolve("status"), warnings);
    filter = new SnapshotFilter(days.recover());
    stations = new StationArchive(path);
  }

  static boolean exists(Path path) {
    return Files.exists(path.resolve(FILE));
  }

  /** Opens a recording, or starts one in a folder that is new or empty. */
  static RecordingFolder open(Path path, URI feed, Consumer<String> warnings) throws IOException {
    if (!exists(path)) {
      RecordedSystem unknown = new RecordedSystem(FeedClient.withoutSecrets(feed), "", "UTC");
      AtomicOutput.folder(path, staging -> FORMAT.write(staging.resolve(FILE), unknown));
    }
    RecordedSystem recorded = FORMAT.read(path.resolve(FILE));
    FolderLock lock = FolderLock.take(path, "recorder", warnings);
    try {
      return new RecordingFolder(path, lock, recorded, warnings);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Takes the system's id and zone from system_information, and refuses another system. */
  void identify(GbfsFile information) {
    String system = information.data().path("system_id").asText(recorded.system());
    if (!recorded.system().isEmpty() && !recorded.system().equals(system)) {
      throw anotherSystem();
    }
    identified = !recorded.system().isEmpty() && information.data().hasNonNull("system_id");
    String zone =
        zone(information.data().path("timezone").asText())
            .map(ZoneId::getId)
            .orElse(recorded.zone());
    RecordedSystem now = new RecordedSystem(recorded.feed(), system, zone);
    if (!now.equals(recorded)) {
      FORMAT.write(path.resolve(FILE), now);
      recorded = now;
    }
  }

  /** Without a system_id, only the stations can tell one system from another. */
  void checkStations(List<ObjectNode> listed) {
    if (!identified && stations.isOfAnotherSystem(listed)) {
      throw anotherSystem();
    }
  }

  private BadInputException anotherSystem() {
    return new BadInputException(
        "%s is a recording of another system, %s. Give a new --out."
            .formatted(path, recorded.feed()));
  }

  OffsetDateTime local(Instant time) {
    return time.atZone(ZoneId.of(recorded.zone())).toOffsetDateTime();
  }

  private static Optional<ZoneId> zone(String id) {
    try {
      return Optional.of(ZoneId.of(id.strip()));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
