package org.bikesim.optimizer.internal.problem;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;

/** One decision: the system as it stands, and the pickups that this tick saw in training. */
public final class Problem {
  private final Snapshot snapshot;
  private final int[][] demand;

  /** Takes each station's pickups in this tick as {@code demand[station][day]}. */
  public Problem(Snapshot snapshot, int[][] demand) {
    this.snapshot = snapshot;
    this.demand = copy(demand);
  }

  private static int[][] copy(int[][] table) {
    return Arrays.stream(table).map(int[]::clone).toArray(int[][]::new);
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** Returns a copy of the pickups, as {@code [station][day]}. */
  public int[][] demand() {
    return copy(demand);
  }

  /**
   * Returns training days that hold exactly these pickups and end with this tick, so that any
   * policy can learn from them. A problem says nothing of returns, so no ride ends in the window.
   */
  public Training asTraining() {
    int minutes = snapshot.minute() + snapshot.fleet().tickMinutes();
    List<Day> days = new ArrayList<>();
    for (int day = 0; day < demand[0].length; day++) {
      List<Trip> trips = new ArrayList<>();
      for (int s = 0; s < demand.length; s++) {
        Trip pickup = new Trip(snapshot.minute(), s, s, 2 * minutes);
        trips.addAll(Collections.nCopies(demand[s][day], pickup));
      }
      days.add(Day.of(LocalDate.EPOCH.plusDays(day), trips));
    }
    List<Day> unusedTestDay = List.of(Day.of(LocalDate.EPOCH.minusDays(1), List.of()));
    Window window = new Window(0, minutes);
    return Training.of(
        Scenario.of("problem", snapshot.network(), window, days, unusedTestDay), snapshot.fleet());
  }
}
