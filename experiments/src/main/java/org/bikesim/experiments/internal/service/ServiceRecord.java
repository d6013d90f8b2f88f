package org.bikesim.experiments.internal.service;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.bikesim.experiments.internal.study.Estimate;

/**
 * The service under one policy or proposal.
 *
 * @param days each test day, by the contract's areas
 * @param inARow whether each day began as the last one ended
 */
public record ServiceRecord(String name, List<List<AreaService>> days, boolean inARow) {
  private double[] daily(int area, ToIntFunction<AreaService> figure) {
    return days.stream().mapToDouble(day -> figure.applyAsInt(day.get(area))).toArray();
  }

  public Estimate mean(int area, ToIntFunction<AreaService> figure) {
    return Estimate.ofMean(daily(area, figure), inARow).within(0, Double.POSITIVE_INFINITY);
  }

  /** Returns the mean of this less the other, paired day by day. */
  public Estimate minus(ServiceRecord other, int area, ToIntFunction<AreaService> figure) {
    double[] ours = daily(area, figure);
    double[] theirs = other.daily(area, figure);
    Arrays.setAll(ours, day -> ours[day] - theirs[day]);
    return Estimate.ofMean(ours, inARow || other.inARow);
  }
}
