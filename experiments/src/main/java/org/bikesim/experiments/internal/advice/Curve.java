package org.bikesim.experiments.internal.advice;

import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/**
 * What more and more of one lever gives.
 *
 * @param heading names it in the report and in the files
 * @param text how the steps were made, for a reader
 * @param unit what the doses count, in the plural
 * @param base what the steps are compared with
 * @param steps by dose
 * @param <T> a proposal, and then its appraisal
 */
public record Curve<T>(
    String heading, String text, String unit, T base, NavigableMap<Integer, T> steps) {
  /** Returns up to so many doses from one number to another, evenly spread and with both ends. */
  static List<Integer> doses(int least, int most, int count) {
    return IntStream.range(0, count)
        .map(i -> least + (int) Math.round((double) i * (most - least) / (count - 1)))
        .distinct()
        .boxed()
        .toList();
  }

  /** Returns the least dose that no larger one beats. */
  public static int plateau(Curve<Appraisal> curve) {
    return curve.steps().entrySet().stream()
        .filter(
            step ->
                curve.steps().tailMap(step.getKey(), false).values().stream()
                    .noneMatch(larger -> larger.losesFewerThan(step.getValue())))
        .findFirst()
        .orElseThrow()
        .getKey();
  }
}
