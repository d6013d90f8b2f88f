package org.bikesim.sim.internal;

import java.io.Serializable;
import java.util.Optional;
import org.bikesim.scenarios.Day;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Simulation;
import sim.field.continuous.Continuous2D;

/** One day of a run. Its figures stay as they closed when the run goes on to the next. */
public final class AgentDay implements RunningDay, Serializable {
  private static final long serialVersionUID = 1;

  private final ModelRun run;
  private final Day day;
  private final Tally tally;

  AgentDay(ModelRun run, Day day, Tally tally) {
    this.run = run;
    this.day = day;
    this.tally = tally;
  }

  public ModelRun run() {
    return run;
  }

  @Override
  public Simulation simulation() {
    return run.simulation();
  }

  @Override
  public Day day() {
    return day;
  }

  @Override
  public int minute() {
    return tally.minutesDone();
  }

  @Override
  public int bikes(int station) {
    return tally.bikes(station);
  }

  @Override
  public Continuous2D field() {
    return run.world().field();
  }

  @Override
  public void runUntil(int minute) {
    while (minute() < minute && !isOver()) {
      run.step();
    }
  }

  @Override
  public Optional<RunningDay> next() {
    finish();
    if (!isCurrent()) {
      throw new IllegalStateException("The day after " + day.date() + " has already opened.");
    }
    if (run.world().isOver()) {
      return Optional.empty();
    }
    run.world().openNextDay();
    return Optional.of(run.today());
  }

  /** Returns whether the run has not yet gone on to a later day. */
  public boolean isCurrent() {
    return run.world().day().date().equals(day.date());
  }

  @Override
  public DayResult result() {
    return tally;
  }
}
