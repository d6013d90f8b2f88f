package org.bikesim.experiments.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.bikesim.experiments.internal.feed.MockFeed;
import org.bikesim.scenarios.TestNeeds;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code record} in real time, and in a process of its own where it is to be stopped. */
class RecordCommandTest {
  @TempDir Path dir;
  private final MockFeed feed = new MockFeed();
  private final AtomicInteger served = new AtomicInteger();
  private Path out;
  private Path day;

  @BeforeEach
  void serve() {
    out = dir.resolve("out");
    day = out.resolve("status/2024-04-02.csv");
    feed.serveEach(
        "station_status",
        request -> MockFeed.status(MockFeed.EIGHT + served.incrementAndGet(), 0, request % 20));
  }

  @AfterEach
  void stop() {
    feed.close();
  }

  private Process start(String... launcher) throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(
        List.of("record", "" + feed.url("gbfs"), "--out=" + out, "--every=0.1", "--for=2m"));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private Cli recordASecond() {
    return Cli.run("record", feed.url("gbfs"), "--out", out, "--every=0.2", "--for=1s", "--json");
  }

  private void assertCarriesOn() throws IOException {
    String before = Files.readString(day);
    int added = recordASecond().json().get("snapshots").asInt();
    assertThat(added).isPositive();
    assertThat(day).content().startsWith(before);
    List<String> rows = Files.readAllLines(day);
    assertThat(rows).hasSize((int) before.lines().count() + 2 * added).doesNotHaveDuplicates();
    assertThat(rows.subList(1, rows.size())).allMatch(row -> row.endsWith(",,,,1,1,1"));
  }

  @Test
  void carriesOnAfterAKillAndKeepsOutASecondRecorder() throws Exception {
    Process recorder = start();
    try {
      while (served.get() < 4 && recorder.isAlive()) {
        Thread.sleep(20);
      }
      recordASecond().refused("Another recorder is writing");
    } finally {
      recorder.destroyForcibly().waitFor();
    }
    assertThat(Files.readAllLines(day)).hasSizeGreaterThanOrEqualTo(2 * served.get() - 1);
    assertCarriesOn();
  }

  /** A limit on file size cuts a write short as a full disk does, and needs no privileges. */
  @Test
  void stopsOnAFullDiskWithWholeSnapshotsAndCarriesOn() throws Exception {
    TestNeeds.require(Files.isExecutable(Path.of("/bin/bash")), "there is no /bin/bash");
    Process recorder = start("/bin/bash", "-c", "ulimit -f 1 && exec \"$@\"", "limited");
    String said = new String(recorder.getInputStream().readAllBytes(), UTF_8);
    assertThat(recorder.waitFor()).as(said).isEqualTo(2);
    assertThat(said).contains("Cannot write " + day, "carries on");
    assertThat(Files.readAllLines(day)).hasSize(1 + 2 * (served.get() - 1));
    assertCarriesOn();
  }

  @Test
  void aWrongAddressOrFolderIsRefusedAndLeavesNothing() throws IOException {
    Cli.run("record", feed.url("absent"), "--out", out).refused("HTTP 404");
    Cli.run("record", feed.url("station_status"), "--out", out).refused("gbfs.json");
    Cli.run("record", dir.toUri(), "--out", out).refused("not an http or https URL");
    feed.serve("dockless", MockFeed.file(feed.links("free_bike_status")));
    Cli.run("record", feed.url("dockless"), "--out", out).refused("no station_status");
    assertThat(out).doesNotExist();
    Files.writeString(dir.resolve("notes.txt"), "mine");
    Cli.run("record", feed.url("gbfs"), "--out", dir).refused("not empty");
  }

  @ParameterizedTest
  @CsvSource({"90, PT90S", "45m, PT45M", "1h 30min, PT90M", "30d, P30D", "PT2H, PT2H"})
  void readsLengthsOfTime(String text, Duration expected) {
    assertThat(RecordCommand.duration(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--for=0", "--for=soon", "--for=1h30", "--for=P1M", "--every=0", "--every=NaN"})
  void aFaultyFlagIsNamed(String flag) {
    Cli.run("record", feed.url("gbfs"), "--out", out, flag).refused(flag.split("=")[0]);
  }
}
