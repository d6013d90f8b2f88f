package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.ClockHours;

/** The expected number of customers whom empty stations turned away on one day. */
public final class TurnedAway {
  private final Window window;
  private final double[] byStation;
  private final double[] byHour;
  private double wentOn;

  TurnedAway(Window window, int stations) {
    this.window = window;
    byStation = new double[stations];
    byHour = new double[ClockHours.count(window)];
  }

  void add(int station, int minute, double customers, double shareGoingOn) {
    byStation[station] += customers;
    byHour[ClockHours.of(window, minute)] += customers;
    wentOn += customers * shareGoingOn;
  }

  public double total() {
    return Arrays.stream(byHour).sum();
  }

  /** Returns those of them whom a neighbour served. */
  public double wentOn() {
    return wentOn;
  }

  public double atStation(int station) {
    return byStation[station];
  }

  public double inHour(int hour) {
    return byHour[hour];
  }
}
