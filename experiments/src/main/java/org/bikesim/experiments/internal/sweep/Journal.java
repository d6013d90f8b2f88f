package org.bikesim.experiments.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  // Unlike a channel, it is not closed by the interrupt that stops other threads after a failure.
  private final RandomAccessFile file;
  private final Map<Run, DayFigures> finished = new HashMap<>();

  private Journal(Path path) throws IOException {
    this.path = path;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Opens a folder that is new, empty or this same study's, and keeps other sweeps out of it. */
  public static Journal open(Path folder, StudyRecord study, List<Run> runs) throws IOException {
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
    Journal journal = new Journal(folder.resolve(FILE));
    try {
      journal.lock();
      journal.dropUnfinishedLine();
      journal.read(new HashSet<>(runs));
      return journal;
    } catch (IOException | RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  /** The system lets go of the lock when the process ends, however it ends. */
  private void lock() throws IOException {
    String busy = "Another sweep is writing to " + path + ". Wait for it, or give a new --out.";
    try {
      if (file.getChannel().tryLock() == null) {
        throw new BadInputException(busy);
      }
    } catch (OverlappingFileLockException e) {
      throw new BadInputException(busy, e);
    }
  }

  private void dropUnfinishedLine() throws IOException {
    long end = file.length();
    for (; end > 0; end--) {
      file.seek(end - 1);
      if (file.read() == '\n') {
        break;
      }
    }
    file.setLength(end);
  }

  private void read(Set<Run> expected) throws IOException {
    file.seek(0);
    // Left open: closing any handle on the file would release the lock.
    BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Channels.newInputStream(file.getChannel()), UTF_8));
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
  }

  public synchronized Map<Run, DayFigures> finished() {
    return Map.copyOf(finished);
  }

  public synchronized void add(RunLines.Finished run) {
    try {
      // After a full disk, part of a line may be there already.
      dropUnfinishedLine();
      file.seek(file.length());
      file.write((RunLines.of(run) + "\n").getBytes(UTF_8));
      file.getFD().sync();
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot write %s: %s. The runs so far are saved.".formatted(path, e.getMessage()), e);
    }
    finished.put(run.run(), run.figures());
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }
}
