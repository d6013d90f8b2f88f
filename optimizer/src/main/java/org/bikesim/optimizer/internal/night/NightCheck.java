package org.bikesim.optimizer.internal.night;

import java.util.ArrayList;
import java.util.List;

/** Drives a solution's routes stop by stop. It shares no code with the search. */
public final class NightCheck {
  private NightCheck() {}

  /** Returns every rule that the solution breaks. */
  public static List<String> faults(NightProblem problem, NightSolution solution) {
    List<String> faults = new ArrayList<>();
    int[] visits = new int[problem.places()];
    long metres = 0;
    for (NightSolution.Round route : solution.routes()) {
      int load = route.startLoad();
      int at = 0;
      checkLoad(problem, load, at, faults);
      for (int stop : route.stops()) {
        if (stop < 1 || stop >= visits.length) {
          return List.of("Stop " + stop + " is not a station.");
        }
        visits[stop]++;
        metres += problem.metres[at][stop];
        load += problem.surplus[stop];
        at = stop;
        checkLoad(problem, load, at, faults);
      }
      metres += problem.metres[at][0];
    }
    for (int place = 1; place < visits.length; place++) {
      if (visits[place] != 1) {
        faults.add("Place " + place + " is visited " + visits[place] + " times.");
      }
    }
    if (metres != solution.metres()) {
      faults.add("The routes measure " + metres + " m, not " + solution.metres() + ".");
    }
    return faults;
  }

  private static void checkLoad(NightProblem problem, int load, int place, List<String> faults) {
    if (load < 0 || load > problem.capacity) {
      faults.add("A truck leaves place " + place + " with " + load + " bikes.");
    }
  }
}
