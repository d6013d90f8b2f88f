package org.bikesim.experiments.internal.plan;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;
import org.bikesim.optimizer.internal.satisficing.DrRobust;

/**
 * A decision to take.
 *
 * @param title where and when, in words
 * @param tickEnd the words that add the end of the tick to the title
 * @param demand each station's pickups in this tick
 * @param training what a policy other than DrROBUST learns from
 * @param clock names the time so many minutes after the decision
 */
public record Question(
    String title,
    String tickEnd,
    Snapshot snapshot,
    List<DemandCdf> demand,
    Supplier<Training> training,
    IntFunction<String> clock) {

  public static Question of(String title, Problem problem) {
    return new Question(
        title,
        "",
        problem.snapshot(),
        DrRobust.learn(problem.demand()),
        problem::asTraining,
        minute -> "minute " + minute);
  }
}
