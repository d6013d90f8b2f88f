package org.bikesim.experiments.internal.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.bikesim.experiments.internal.store.LineFile;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.output.CsvOutput;

/** The status history: a CSV file for each local date, packed once a later date has begun. */
final class DailyFiles {
  private static final Pattern NAME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d\\.csv");

  /** The time, which the eight counts and flags follow to the end of a row. */
  private static final Pattern LAST_TIME = Pattern.compile(",([^,]+)(?:,\\d*){8}\\s*\\z");

  private static final int TAIL_BYTES = 256;

  /** Sorted by station, rows pack far better. Sorting them in blocks bounds the memory. */
  private static final int ROWS_SORTED_AT_ONCE = 100_000;

  private final Path folder;
  private final Consumer<String> warnings;
  private String current = "";

  DailyFiles(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Drops any row that was left unfinished, and returns the time of the last whole one. */
  Optional<Instant> recover() throws IOException {
    Optional<Instant> last = Optional.empty();
    for (Path file : unpacked()) {
      LineFile.recover(file);
      last = lastTime(file);
    }
    return last;
  }

  private static Optional<Instant> lastTime(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
      Matcher row = LAST_TIME.matcher(new String(in.readAllBytes(), UTF_8));
      return row.find()
          ? Optional.of(OffsetDateTime.parse(row.group(1)).toInstant())
          : Optional.empty();
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          file + " was changed: its last row has no time. Move it out of the folder.", e);
    }
  }

  /** Saves a snapshot whole, or not at all. */
  void append(OffsetDateTime time, List<StationCounts> snapshot) throws IOException {
    StringWriter rows = new StringWriter();
    CsvOutput csv = new CsvOutput(rows);
    String written = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    snapshot.forEach(station -> station.writeTo(csv, written));
    String name = time.toLocalDate() + ".csv";
    Path file = folder.resolve(name);
    if (Files.exists(file) && Files.size(file) > 0) {
      LineFile.append(file, rows.toString());
    } else {
      AtomicOutput.file(file, out -> out.write(StationCounts.HEADER + "\n" + rows));
    }
    if (!name.equals(current)) {
      current = name;
      unpacked().stream().filter(day -> day.compareTo(file) < 0).forEach(this::pack);
    }
  }

  private List<Path> unpacked() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> NAME.matcher("" + file.getFileName()).matches())
          .sorted()
          .toList();
    }
  }

  private void pack(Path day) {
    Path packed = day.resolveSibling(day.getFileName() + ".gz");
    // It may hold other readings of that date. Import reads both files.
    if (Files.exists(packed)) {
      return;
    }
    try {
      AtomicOutput.bytes(packed, out -> writeSorted(day, out));
      Files.delete(day);
    } catch (BadInputException | IOException e) {
      warnings.accept(day + " stays unpacked for now. " + e.getMessage());
    }
  }

  private static void writeSorted(Path day, OutputStream target) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(day);
        Writer out = new OutputStreamWriter(new GZIPOutputStream(target), UTF_8)) {
      List<String> block = in.lines().limit(1).toList();
      while (!block.isEmpty()) {
        out.write(String.join("\n", block) + "\n");
        block = in.lines().limit(ROWS_SORTED_AT_ONCE).sorted().toList();
      }
    }
  }
}
