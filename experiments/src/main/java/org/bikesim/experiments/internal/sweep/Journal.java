package org.bikesim.experiments.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.bikesim.experiments.internal.store.FolderLock;
import org.bikesim.experiments.internal.store.LineFile;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.AtomicOutput;

/**
 * The finished runs of one study, a line each. A run counts once its line, with its line break, is
 * on disk, so a sweep that is killed at any moment loses only the runs under way.
 */
public final class Journal implements Closeable {
  static final String FILE = "runs.jsonl";

  private final Path path;
  private final FolderLock lock;
  private final Map<Run, DayFigures> finished;

  private Journal(Path path, FolderLock lock, Map<Run, DayFigures> finished) {
    this.path = path;
    this.lock = lock;
    this.finished = finished;
  }

  /** Opens a folder that is new, empty or this same study's, and keeps other sweeps out of it. */
  public static Journal open(
      Path folder, StudyRecord study, List<Run> runs, Consumer<String> warnings)
      throws IOException {
    Path record = folder.resolve(StudyRecord.FILE);
    if (!Files.exists(record)) {
      AtomicOutput.folder(
          folder, staging -> StudyRecord.FORMAT.write(staging.resolve(StudyRecord.FILE), study));
    }
    Optional<String> change = study.changeSince(StudyRecord.FORMAT.read(record));
    if (change.isPresent()) {
      throw new BadInputException(
          "%s holds the results of another study: %s. Give a new --out, or undo the change."
              .formatted(folder, change.get()));
    }
    Path path = folder.resolve(FILE);
    FolderLock lock = FolderLock.take(folder, "sweep", warnings);
    try {
      LineFile.recover(path);
      try (BufferedReader lines =
          new BufferedReader(new InputStreamReader(Files.newInputStream(path), UTF_8))) {
        return new Journal(path, lock, read(path, lines, new HashSet<>(runs)));
      }
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static Map<Run, DayFigures> read(Path path, BufferedReader lines, Set<Run> expected)
      throws IOException {
    Map<Run, DayFigures> finished = new HashMap<>();
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      if (line.isBlank()) {
        continue;
      }
      try {
        RunLines.Finished saved = RunLines.finished(line);
        if (!expected.contains(saved.run())) {
          throw new BadInputException(
              "%s:%d is a run of another study. Delete that line.".formatted(path, number));
        }
        finished.putIfAbsent(saved.run(), saved.figures());
      } catch (BadInputException e) {
        throw e;
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            "%s:%d is damaged. Delete that line, and its run is made again."
                .formatted(path, number),
            e);
      }
    }
    return finished;
  }

  public synchronized Map<Run, DayFigures> finished() {
    return Map.copyOf(finished);
  }

  public synchronized void add(RunLines.Finished run) {
    LineFile.append(path, RunLines.of(run) + "\n");
    finished.put(run.run(), run.figures());
  }

  @Override
  public synchronized void close() throws IOException {
    lock.close();
  }
}
