package org.bikesim.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bikesim.agents.Event;
import org.bikesim.experiments.internal.options.TimeOfDay;
import org.bikesim.experiments.internal.report.EventLog;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Checkpoint;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files of a command that plays one day: its events, and checkpoints to save or resume. */
final class DayFileOptions {
  @Option(
      names = "--events",
      paramLabel = "FILE",
      order = 4,
      description = "Write every event as CSV, or as JSON lines if the name ends in .jsonl.")
  private @Nullable Path eventsFile;

  @Option(
      names = "--save-at",
      paramLabel = "HH:MM",
      order = 400,
      description = "The time of day at which to save --checkpoint. The day then runs on.")
  private @Nullable String saveAt;

  @Option(names = "--checkpoint", paramLabel = "FILE", order = 401, description = "Where to save.")
  private @Nullable Path checkpointFile;

  @Option(
      names = "--resume",
      paramLabel = "FILE",
      order = 402,
      description = "Carry on from a checkpoint, with its day, policy and settings.")
  private @Nullable Path resumeFile;

  private final List<Event> events = new ArrayList<>();

  void check(Subcommand command) {
    if (resumes()) {
      command.refuseSettingsBeside("--resume", "--policy", "--day", "--seed");
    }
    if ((saveAt == null) != (checkpointFile == null)) {
      throw new BadInputException(
          "--save-at and --checkpoint go together, as in --save-at 08:30 --checkpoint day.json.");
    }
    if (checkpointFile != null) {
      AtomicOutput.checkFile(checkpointFile);
    }
    if (eventsFile != null) {
      AtomicOutput.checkFile(eventsFile);
      if (sameFile(eventsFile, checkpointFile) || sameFile(eventsFile, resumeFile)) {
        throw new BadInputException(
            "--events would overwrite the checkpoint " + eventsFile + ". Name another file.");
      }
    }
  }

  private static boolean sameFile(Path file, @Nullable Path other) {
    return other != null
        && file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  boolean resumes() {
    return resumeFile != null;
  }

  boolean savesCheckpoint() {
    return checkpointFile != null;
  }

  boolean writesAny() {
    return savesCheckpoint() || eventsFile != null;
  }

  /** Returns what keeps a day's events for {@link #writeEvents}, in place of any earlier day's. */
  Consumer<Event> newListener() {
    events.clear();
    return eventsFile == null ? event -> {} : events::add;
  }

  void writeEvents(Scenario scenario) {
    if (eventsFile != null) {
      EventLog.write(events, scenario, eventsFile);
    }
  }

  Optional<RunningDay> resume(Scenario scenario, Catalogue catalogue, Consumer<Event> listener) {
    return Optional.ofNullable(resumeFile)
        .map(file -> Checkpoint.read(file).resume(scenario, catalogue, listener));
  }

  /** Refuses a time to save that is not ahead of this day. */
  void checkTime(RunningDay running) {
    if (saveAt != null) {
      minuteToSave(saveAt, running);
    }
  }

  /** Runs the day to its close, and saves any checkpoint on the way. */
  DayResult finish(RunningDay running, PrintWriter messages) {
    if (saveAt == null || checkpointFile == null) {
      return running.finish();
    }
    running.runUntil(minuteToSave(saveAt, running));
    Checkpoint checkpoint = running.checkpoint();
    DayResult result = running.finish();
    checkpoint.write(checkpointFile);
    messages.println("Saved the day at " + saveAt + " in " + checkpointFile + ".");
    return result;
  }

  private static int minuteToSave(String clock, RunningDay running) {
    Window window = running.simulation().scenario().window();
    return TimeOfDay.minute(clock, window, running.minute(), window.minutes())
        .orElseThrow(
            () ->
                new BadInputException(
                    "--save-at is \"%s\"; give a time of day from %s to %s."
                        .formatted(
                            clock,
                            window.clock(running.minute()),
                            window.clock(window.minutes()))));
  }
}
