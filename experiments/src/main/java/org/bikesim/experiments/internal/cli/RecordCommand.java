package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bikesim.experiments.internal.feed.FeedClient;
import org.bikesim.experiments.internal.recording.Recorder;
import org.bikesim.experiments.internal.recording.Timekeeper;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "record",
    description = "Build a station status history from a live GBFS feed.",
    footer = {
      "  bikesim record https://example.org/gbfs/gbfs.json --out feed --for 30d",
      "  bikesim import --trips trips.csv --stations feed/station_information.json \\",
      "      --status feed/status --out mycity"
    })
final class RecordCommand extends Subcommand {
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?i)(?:(\\d{1,5})d)?(?:(\\d{1,6})h)?(?:(\\d{1,7})m(?:in)?)?(?:(\\d{1,9})s?)?");
  private static final List<ChronoUnit> UNITS =
      List.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES, ChronoUnit.SECONDS);

  @Parameters(paramLabel = "URL", description = "The address of the system's gbfs.json.")
  private String url = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "A new folder, or a recording to carry on (default: out/recording).")
  private Path out = Path.of("out", "recording");

  @Option(
      names = "--every",
      paramLabel = "SECONDS",
      order = 2,
      description = "The time between requests, unless the feed asks for longer (default: 60).")
  private double every = 60;

  @Option(
      names = "--for",
      paramLabel = "DURATION",
      order = 3,
      description = "When to stop, such as 90s, 45m, 1h30m or 30d (default: never).")
  private @Nullable String length;

  @Override
  void run() throws IOException, InterruptedException {
    if (!(every >= 0.1 && every <= 86_400)) {
      throw new BadInputException("--every is " + every + "; give 0.1 to 86400 seconds.");
    }
    Duration interval = Duration.ofMillis(Math.round(1000 * every));
    Recorder.RecordingTotals totals =
        new Recorder(FeedClient.url(url), out, interval, Timekeeper.SYSTEM, err()::println)
            .run(Optional.ofNullable(length).map(RecordCommand::duration));
    if (json()) {
      printJson(totals);
      return;
    }
    out()
        .printf(
            "Saved %s in %s and skipped %d unchanged; %s, %s.%n",
            Words.count(totals.snapshots(), "snapshot"),
            out,
            totals.unchanged(),
            Words.count(totals.stationChanges(), "station change"),
            Words.count(totals.failures(), "failed request"));
  }

  static Duration duration(String text) {
    Matcher parts = LENGTH.matcher(text.replace(" ", "").replaceFirst("(?i)^PT|^P(?=\\d+D$)", ""));
    Duration sum = Duration.ZERO;
    for (int i = 0; parts.matches() && i < UNITS.size(); i++) {
      sum = sum.plus(Long.parseLong(Objects.toString(parts.group(i + 1), "0")), UNITS.get(i));
    }
    // A bare number is seconds, but 1h30 could mean either.
    if (sum.isZero() || text.strip().matches(".*[a-zA-Z] *\\d+")) {
      throw new BadInputException(
          "--for is \"%s\"; give a length of time such as 90s, 45m, 1h30m or 30d.".formatted(text));
    }
    return sum;
  }
}
