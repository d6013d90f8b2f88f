package org.bikesim.optimizer.internal.night;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.internal.DepotRoads;

/** Drives a solution's routes stop by stop. It shares no code with the search. */
public final class NightCheck {
  private static final double ROUNDING = 1e-3;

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

  /** Returns every rule that a real night's routes break, in whatever order the trucks arrive. */
  static List<String> faults(
      NightShift shift, int[] evening, int[] target, List<NightRoute> routes) {
    List<String> faults = new ArrayList<>();
    Fleet crew = shift.fleet();
    DepotRoads roads = shift.depotRoads();
    int[] stock = evening.clone();
    for (NightRoute route : routes) {
      int load = 0;
      int at = -1;
      double seconds = 0;
      for (NightRoute.Halt stop : route.stops()) {
        int station = stop.station();
        seconds +=
            at < 0
                ? roads.seconds(station, false)
                : shift.network().driveSeconds(at, station, crew.truckKmh());
        seconds += crew.stopSeconds() + Math.abs(stop.bikes()) * crew.handlingSeconds();
        load += stop.bikes();
        int gap = Math.abs(stock[station] - target[station]);
        stock[station] -= stop.bikes();
        if (Math.abs(stock[station] - target[station]) != gap - Math.abs(stop.bikes())) {
          faults.add("Station " + station + " is taken away from its target, or past it.");
        }
        if (load < 0 || load > shift.capacity() || load != stop.load()) {
          faults.add("A truck leaves station " + station + " with " + load + " bikes.");
        }
        at = station;
      }
      seconds += roads.seconds(at, true);
      if (load != 0) {
        faults.add("A truck comes back with " + load + " bikes.");
      }
      if (seconds > shift.seconds() + ROUNDING || Math.abs(seconds - route.seconds()) > ROUNDING) {
        faults.add("A route takes " + Math.round(seconds) + " s.");
      }
    }
    return faults;
  }

  private static void checkLoad(NightProblem problem, int load, int place, List<String> faults) {
    if (load < 0 || load > problem.capacity) {
      faults.add("A truck leaves place " + place + " with " + load + " bikes.");
    }
  }
}
