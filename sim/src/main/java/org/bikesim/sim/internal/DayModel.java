package org.bikesim.sim.internal;

import java.util.Objects;
import java.util.function.Function;
import org.bikesim.sim.RunningDay;
import org.jspecify.annotations.Nullable;
import sim.engine.SimState;

/** The MASON model of one day. Each {@link #start} begins the day afresh. */
public final class DayModel extends SimState {
  private static final long serialVersionUID = 1L;

  private final Function<SimState, RunningDay> scheduleDay;
  private @Nullable RunningDay day;

  public DayModel(long seed, Function<SimState, RunningDay> scheduleDay) {
    super(seed);
    this.scheduleDay = scheduleDay;
  }

  @Override
  public void start() {
    super.start();
    day = scheduleDay.apply(this);
  }

  public RunningDay day() {
    return Objects.requireNonNull(day, "the model has not been started");
  }
}
