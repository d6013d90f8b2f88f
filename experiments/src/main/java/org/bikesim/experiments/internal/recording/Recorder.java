package org.bikesim.experiments.internal.recording;

import static java.lang.System.Logger.Level.DEBUG;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.bikesim.experiments.internal.feed.FeedClient;
import org.bikesim.experiments.internal.feed.FeedException;
import org.bikesim.experiments.internal.feed.FeedLinks;
import org.bikesim.experiments.internal.feed.GbfsFile;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.read.VehicleTypes;
import org.jspecify.annotations.Nullable;

/**
 * Polls a GBFS feed into a recording. A failing feed is waited for; a failing disk ends the run.
 */
public final class Recorder {
  private static final System.Logger LOG = System.getLogger(Recorder.class.getName());
  private static final String DISCOVERY = "gbfs";
  private static final String SYSTEM = "system_information";
  private static final String VEHICLE_TYPES = "vehicle_types";

  /** The files that hardly ever change are fetched no more often than this. */
  private static final Duration RARELY = Duration.ofHours(1);

  /** A feed that stands still for this long is reported. */
  private static final Duration STALE = Duration.ofMinutes(15);

  /**
   * What one run did.
   *
   * @param snapshots those saved
   * @param unchanged those skipped because they added nothing
   * @param failures the requests that failed
   */
  public record RecordingTotals(int snapshots, int unchanged, int stationChanges, int failures) {}

  /** Takes in one of the feed's files. */
  private interface FileHandler {
    void accept(GbfsFile file) throws IOException;
  }

  private final FeedClient client = new FeedClient();
  private final Map<String, PollSchedule> schedules = new HashMap<>();
  private final URI url;
  private final Path out;
  private final Duration every;
  private final Timekeeper time;
  private final Consumer<String> messages;
  private Instant end = Instant.MAX;
  private Instant lastNews;
  private @Nullable FeedLinks links;
  private VehicleTypes vehicleTypes = VehicleTypes.none();
  private String lastFailure = "";
  private int snapshots;
  private int unchanged;
  private int stationChanges;
  private int failures;

  /**
   * Prepares a recording.
   *
   * @param url that of gbfs.json
   * @param every the least time between two requests for one file
   * @param messages takes warnings and notes, a line each
   */
  public Recorder(URI url, Path out, Duration every, Timekeeper time, Consumer<String> messages) {
    this.url = url;
    this.out = out;
    this.every = every;
    this.time = time;
    this.messages = messages;
    lastNews = time.now();
  }

  /** Records for this long, or until the process is stopped. */
  public RecordingTotals run(Optional<Duration> length) throws IOException, InterruptedException {
    end = length.map(time.now()::plus).orElse(Instant.MAX);
    if (!RecordingFolder.exists(out)) {
      AtomicOutput.checkFolder(out);
      awaitLinks();
    }
    if (links != null || RecordingFolder.exists(out)) {
      record();
    }
    if (snapshots + unchanged == 0) {
      throw new BadInputException(("No status arrived in the time given. " + lastFailure).strip());
    }
    return new RecordingTotals(snapshots, unchanged, stationChanges, failures);
  }

  /** Before there is a recording, a failure is most likely a wrong address, and so is final. */
  private void awaitLinks() throws FeedException, InterruptedException {
    do {
      try {
        Instant asked = time.now();
        GbfsFile discovery = client.get(url);
        readLinks(discovery);
        succeeded(DISCOVERY, asked, discovery);
      } catch (FeedException e) {
        if (e.retryAfter().isEmpty()) {
          throw e;
        }
        failed(DISCOVERY, e);
      }
    } while (links == null && sleepUntilDue(DISCOVERY));
  }

  private void record() throws IOException, InterruptedException {
    try (RecordingFolder folder = RecordingFolder.open(out, url, this::warn)) {
      messages.accept("Recording %s in %s.".formatted(FeedClient.withoutSecrets(url), out));
      do {
        poll(DISCOVERY, this::readLinks);
        poll(SYSTEM, folder::identify);
        poll(VEHICLE_TYPES, file -> vehicleTypes = VehicleTypes.of(file.data()));
        poll(FeedLinks.STATIONS, file -> saveStations(folder, file));
        poll(FeedLinks.STATUS, file -> saveStatus(folder, file));
      } while (sleepUntilDue(links == null ? DISCOVERY : FeedLinks.STATUS));
    }
  }

  /** Fetches a file if the feed has it and it is due. */
  private void poll(String name, FileHandler handler) throws IOException, InterruptedException {
    Instant asked = time.now();
    FeedLinks known = links;
    boolean listed = known != null && known.has(name);
    if (asked.isBefore(schedule(name).due()) || !(listed || name.equals(DISCOVERY))) {
      return;
    }
    try {
      GbfsFile file = client.get(known == null || name.equals(DISCOVERY) ? url : known.url(name));
      handler.accept(file);
      succeeded(name, asked, file);
    } catch (FeedException e) {
      failed(name, e);
    }
  }

  private void readLinks(GbfsFile discovery) throws FeedException {
    FeedLinks found = new FeedLinks(discovery);
    for (String needed : List.of(FeedLinks.STATUS, FeedLinks.STATIONS)) {
      LOG.log(DEBUG, "{0} is at {1}", needed, FeedClient.withoutSecrets(found.url(needed)));
    }
    links = found;
  }

  private void saveStations(RecordingFolder folder, GbfsFile list) throws IOException {
    folder.checkStations(list.stations());
    List<String> changes = folder.stations.update(list, folder.local(time.now()));
    changes.forEach(change -> messages.accept("note: " + change));
    stationChanges += changes.size();
  }

  private void saveStatus(RecordingFolder folder, GbfsFile status) throws IOException {
    List<StationCounts> counts =
        status.stations().stream().map(station -> StationCounts.of(station, vehicleTypes)).toList();
    if (counts.stream().allMatch(station -> station.bikes() == null)) {
      throw new FeedException(status.url(), "no station has a count of bikes");
    }
    Instant now = time.now();
    Optional<Instant> admitted = folder.filter.admit(status.updated(), counts, now);
    if (admitted.isPresent()) {
      folder.days.append(folder.local(admitted.get()), counts);
      LOG.log(DEBUG, "saved {0} stations as of {1}", counts.size(), admitted.get());
      snapshots++;
      lastNews = now;
      return;
    }
    LOG.log(DEBUG, "skipped a snapshot that adds nothing");
    unchanged++;
    if (now.isAfter(lastNews.plus(STALE))) {
      warn(
          "The status is stale: it has had no update for over %d minutes."
              .formatted(STALE.toMinutes()));
      lastNews = now;
    }
  }

  private void succeeded(String name, Instant asked, GbfsFile file) {
    boolean frequent = name.equals(FeedLinks.STATUS) || name.equals(FeedLinks.STATIONS);
    Duration ttl = frequent ? file.ttl() : Collections.max(List.of(file.ttl(), RARELY));
    schedule(name).succeeded(asked, time.now(), ttl);
  }

  private void failed(String name, FeedException fault) {
    Instant now = time.now();
    schedule(name).failed(now, fault.retryAfter().orElse(Duration.ZERO));
    if (name.equals(FeedLinks.STATUS) && fault.retryAfter().isEmpty()) {
      // The file may have moved.
      schedule(DISCOVERY).cutShort();
    }
    failures++;
    lastFailure = Objects.toString(fault.getMessage());
    long seconds = (Duration.between(now, schedule(name).due()).toMillis() + 999) / 1000;
    warn("%s Trying again in %d s.".formatted(lastFailure, seconds));
  }

  /** Returns false if the run's time is over first. */
  private boolean sleepUntilDue(String name) throws InterruptedException {
    Instant due = schedule(name).due();
    Instant wake = due.isBefore(end) ? due : end;
    while (time.now().isBefore(wake)) {
      time.sleep(Duration.between(time.now(), wake));
    }
    return due.isBefore(end) && time.now().isBefore(end);
  }

  private PollSchedule schedule(String name) {
    return schedules.computeIfAbsent(name, first -> new PollSchedule(every));
  }

  private void warn(String warning) {
    messages.accept("warning: " + warning);
  }
}
