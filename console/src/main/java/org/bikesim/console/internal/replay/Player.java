package org.bikesim.console.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Which minute of which recording is on show. It belongs to the Swing thread. */
public final class Player {
  private static final double NANOS_PER_SECOND = 1e9;

  /** A stall, such as for a slow decision, must not be made up for in one leap. */
  private static final double LONGEST_GLIDE_SECONDS = 0.25;

  /** A frame to stop at, which may not have been recorded yet. */
  private record Goal(Predicate<Frame> test, Consumer<Frame> onArrival) {}

  private final List<Runnable> watchers = new ArrayList<>();
  private Recording recording;
  private double time;
  private boolean playing;
  private double minutesPerSecond = 5;
  private long glidedAt;
  private @Nullable Goal goal;
  private @Nullable Subject selected;
  private @Nullable Throwable failure;

  public Player(Recording recording) {
    this.recording = recording;
  }

  /** Calls the watcher after every change. */
  public void watch(Runnable watcher) {
    watchers.add(watcher);
  }

  private void changed() {
    watchers.forEach(Runnable::run);
  }

  /** Starts recording a day in the background, and shows it from a minute. */
  public void load(Recording next, int minute) {
    if (!next.equals(recording)) {
      recording.abandon();
    }
    recording = next;
    failure = null;
    playing = false;
    // Customers and trucks may be others now, but a station is the same one.
    selected = selected().filter(subject -> subject.kind() == Subject.Kind.STATION).orElse(null);
    time = 0;
    Thread model = new Thread(() -> record(next), "bikesim-model");
    model.setDaemon(true);
    model.setUncaughtExceptionHandler(
        (thread, fault) -> SwingUtilities.invokeLater(() -> fail(next, fault)));
    model.start();
    seek(minute);
  }

  private void record(Recording next) {
    next.record(next.window().minutes(), () -> SwingUtilities.invokeLater(this::pursueGoal));
  }

  private void fail(Recording failed, Throwable fault) {
    if (failed.equals(recording)) {
      failure = fault;
      pursueGoal();
    }
  }

  public void close() {
    recording.abandon();
  }

  /** Goes to a minute, now or as soon as the model has reached it. */
  public void seek(int minute) {
    int target = Math.max(0, Math.min(minute, recording.window().minutes()));
    time = Math.min(target, recording.lastMinute());
    goal = time < target ? new Goal(frame -> frame.minute() == target, frame -> {}) : null;
    pursueGoal();
  }

  /** Pauses and moves by so many minutes. */
  public void step(int minutes) {
    setPlaying(false);
    seek(minute() + minutes);
  }

  /** Pauses just after the next decision. */
  public void nextDecision() {
    skipTo(Frame::followsDecision, frame -> {});
  }

  /** Selects the next lost customer, who may have been lost in the same minute as the last. */
  public void nextLoss() {
    setPlaying(false);
    List<Subject> lost = frame().lostCustomers();
    int last = selected == null ? -1 : lost.indexOf(selected);
    if (last >= 0 && last + 1 < lost.size()) {
      select(lost.get(last + 1));
    } else {
      skipTo(
          frame -> !frame.lostCustomers().isEmpty(),
          frame -> selected = frame.lostCustomers().get(0));
    }
  }

  /** Pauses at the next frame that passes a test, or else at the end of the day. */
  private void skipTo(Predicate<Frame> test, Consumer<Frame> onArrival) {
    setPlaying(false);
    goal = new Goal(test, onArrival);
    pursueGoal();
  }

  private void pursueGoal() {
    Goal pursued = goal;
    while (pursued != null && minute() < recording.lastMinute()) {
      time = minute() + 1;
      if (pursued.test().test(frame())) {
        goal = null;
        pursued.onArrival().accept(frame());
        break;
      }
    }
    stopIfNothingIsLeft();
    changed();
  }

  /** Moves on by as much as the wall clock and the speed call for. */
  public void glide() {
    long now = System.nanoTime();
    double seconds = Math.min(LONGEST_GLIDE_SECONDS, (now - glidedAt) / NANOS_PER_SECOND);
    glidedAt = now;
    if (playing && goal == null) {
      time = Math.min(recording.lastMinute(), time + seconds * minutesPerSecond);
      stopIfNothingIsLeft();
      changed();
    }
  }

  private void stopIfNothingIsLeft() {
    if (time == recording.lastMinute() && (isOver() || failure != null)) {
      goal = null;
      playing = false;
    }
  }

  /** Plays or pauses. Playing a day that is over starts it again. */
  public void setPlaying(boolean play) {
    if (play != playing) {
      playing = play;
      time = play && isOver() ? 0 : minute();
      glidedAt = System.nanoTime();
      changed();
    }
  }

  public boolean isPlaying() {
    return playing;
  }

  public boolean isOver() {
    return minute() == recording.window().minutes();
  }

  /** Returns whether the watcher is ahead of the model. */
  public boolean isWaiting() {
    return (playing || goal != null) && time == recording.lastMinute();
  }

  public double speed() {
    return minutesPerSecond;
  }

  public void setSpeed(double minutesPerSecond) {
    this.minutesPerSecond = minutesPerSecond;
  }

  public void select(@Nullable Subject subject) {
    selected = subject;
    changed();
  }

  public Optional<Subject> selected() {
    return Optional.ofNullable(selected);
  }

  /** Returns what stopped the model, if anything did. */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  public Recording recording() {
    return recording;
  }

  /** Returns the time on show. While playing, it trails {@link #minute} by up to a minute. */
  public double time() {
    return time;
  }

  public int minute() {
    return (int) Math.ceil(time);
  }

  public Frame frame() {
    return recording.film().frame(minute());
  }
}
