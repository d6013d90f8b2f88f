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
import java.util.TreeSet;
import java.util.function.Consumer;
import org.bikesim.experiments.internal.store.FolderLock;
import org.bikesim.experiments.internal.store.LineFile;
import org.bikesim.experiments.internal.store.ReleaseChanges;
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
  private String release;

  private Journal(Path path, FolderLock lock, Map<Run, DayFigures> finished, String release) {
    this.release = release;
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
    StudyRecord stored = StudyRecord.FORMAT.read(record);
    Optional<String> change = study.changeSince(stored);
    if (change.isPresent()) {
      throw new BadInputException(
          "%s holds the results of another study: %s. Give a new --out, or undo the change."
              .formatted(folder, change.get()));
    }
    Path path = folder.resolve(FILE);
    FolderLock lock = FolderLock.take(folder, "sweep", warnings);
    try {
      LineFile.recover(path);
      Journal journal;
      try (BufferedReader lines =
          new BufferedReader(new InputStreamReader(Files.newInputStream(path), UTF_8))) {
        journal = new Journal(path, lock, read(path, lines, new HashSet<>(runs)), stored.bikesim());
      }
      if (!stored.bikesim().equals(study.bikesim()) && journal.finished.size() < runs.size()) {
        journal.takeOver(study, warnings);
      }
      return journal;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * Makes another release's unfinished sweep this one's, keeping the runs that it would repeat. The
   * record changes last, so that a stop at any step leaves the job to be done again.
   */
  private void takeOver(StudyRecord study, Consumer<String> warnings) throws IOException {
    if (!ReleaseChanges.areKnownSince(release)) {
      throw new BadInputException(
          "%s was begun by bikesim %s, whose figures may differ. Finish it with that release, or give a new --out."
              .formatted(path, release));
    }
    Set<String> reasons = new TreeSet<>();
    StringBuilder kept = new StringBuilder();
    String saved = Files.readString(path);
    for (String line : saved.lines().filter(each -> !each.isBlank()).toList()) {
      Run run = RunLines.run(line);
      Optional<String> reason = ReleaseChanges.affecting(run.cell().policy(), run.cell().values());
      if (reason.isPresent()) {
        reasons.add(reason.get());
        finished.remove(run);
      } else {
        kept.append(line).append('\n');
      }
    }
    if (!reasons.isEmpty()) {
      Path original = path.resolveSibling("runs-" + release + ".jsonl");
      AtomicOutput.file(original, out -> out.write(saved));
      AtomicOutput.file(path, out -> out.write(kept.toString()));
      warnings.accept(
          "some runs of bikesim %s are made again, since %s. %s keeps all that it saved."
              .formatted(release, String.join(" and ", reasons), original));
    }
    StudyRecord.FORMAT.write(path.resolveSibling(StudyRecord.FILE), study);
    release = study.bikesim();
  }

  /** Returns the release whose figures these are. Only a finished sweep's can be another. */
  public String release() {
    return release;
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
