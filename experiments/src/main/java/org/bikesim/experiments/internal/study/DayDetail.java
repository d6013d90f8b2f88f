package org.bikesim.experiments.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bikesim.agents.Decision;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Losses;

/**
 * What a comparison keeps of each day. A whole result holds every minute of every station, which is
 * too much for months of a large city.
 *
 * @param figures the day's totals
 * @param millisByTick the time spent on the decisions that fall in each tick
 * @param ticks the day by tick
 * @param stations the day by station
 * @param solverFailures a message for each time that a solver failed
 */
public record DayDetail(
    DayFigures figures,
    List<Double> millisByTick,
    List<InTick> ticks,
    List<AtStation> stations,
    List<String> solverFailures) {
  /** One tick, over all stations. */
  public record InTick(int customers, Losses losses, double truckKm) {}

  /** One station, over all ticks. */
  public record AtStation(int customers, Losses losses, long emptyMinutes, long fullMinutes) {}

  static DayDetail inTotal(DayResult day) {
    return new DayDetail(
        DayFigures.of(day), millisByTick(day), List.of(), List.of(), day.solverFailures());
  }

  public static DayDetail of(DayResult day, int stationCount) {
    List<InTick> ticks = new ArrayList<>();
    int[] customersAt = new int[stationCount];
    for (int tick = 0; tick < day.ticks(); tick++) {
      int customers = 0;
      for (int station = 0; station < stationCount; station++) {
        customers += day.customers(tick, station);
        customersAt[station] += day.customers(tick, station);
      }
      ticks.add(new InTick(customers, day.lossesInTick(tick), day.truckKm(tick)));
    }
    List<AtStation> stations = new ArrayList<>();
    for (int s = 0; s < stationCount; s++) {
      stations.add(
          new AtStation(customersAt[s], day.lossesAt(s), day.emptyMinutes(s), day.fullMinutes(s)));
    }
    return new DayDetail(
        DayFigures.of(day), millisByTick(day), ticks, stations, day.solverFailures());
  }

  private static List<Double> millisByTick(DayResult day) {
    double[] millis = new double[day.ticks()];
    for (Decision decision : day.decisions()) {
      millis[decision.minute() / decision.snapshot().fleet().tickMinutes()] += decision.millis();
    }
    return Arrays.stream(millis).boxed().toList();
  }
}
