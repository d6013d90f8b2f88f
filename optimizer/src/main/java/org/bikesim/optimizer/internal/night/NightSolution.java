package org.bikesim.optimizer.internal.night;

import java.util.List;

/**
 * An answer to a {@link NightProblem}.
 *
 * @param metres the length of all routes, from the depot and back
 * @param hurried whether the clock cut the search short, so that the seed may not repeat it
 */
public record NightSolution(long metres, List<Round> routes, boolean hurried) {
  /** One truck's places in order, without the depot. */
  public record Round(int startLoad, List<Integer> stops) {}
}
