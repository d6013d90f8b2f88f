package org.bikesim.optimizer.internal.night;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing over string removals and greedy insertions, after Christiaens and Vanden
 * Berghe. Overloads are allowed at a penalty, which adapts so that the tour is often feasible.
 */
public final class RuinAndRecreate {
  /** Iterations times places for each second of the limit: about half of what one core does. */
  private static final double WORK_A_SECOND = 2_400_000;

  /** Beyond this many iterations for each pair of places, a small city gains nothing. */
  private static final int MOST_ITERATIONS_A_PAIR = 1500;

  /** The search heats up again after this many, since several short rounds beat a long one. */
  private static final int ROUND_ITERATIONS_A_PAIR = 20;

  private static final double HOT = 1.2;
  private static final double COLD = 0.05;

  /** A search for each: crossing overloads freely suits some cities, and avoiding them others. */
  private static final List<Double> FEASIBLE_SHARES = List.of(0.2, 0.6);

  private static final int EXCHANGES = 2;
  private static final int REVIEW_EVERY = 100;
  private static final double PENALTY_STEP = 1.1;

  private final SplittableRandom random;
  private final TourMoves moves;
  private final double feasibleShare;
  private final double scale;
  private final GiantTour best;
  private GiantTour current;
  private GiantTour trial;
  private double penalty;

  private RuinAndRecreate(NightProblem problem, double feasibleShare, long seed) {
    this.feasibleShare = feasibleShare;
    random = new SplittableRandom(seed);
    moves = new TourMoves(problem, random);
    scale = Math.max(1, moves.typicalLeg());
    penalty = scale;
    best = new GiantTour(problem);
    current = new GiantTour(problem);
    trial = new GiantTour(problem);
  }

  /** The limit fixes the number of iterations, so a seed repeats unless the machine is too slow. */
  public static NightSolution solve(NightProblem problem, Duration limit, long seed) {
    return solve(problem, limit, limit, seed);
  }

  /** Does the iterations that are meant for one time, and hurries only to keep within another. */
  public static NightSolution solve(NightProblem problem, Duration work, Duration cap, long seed) {
    long started = System.nanoTime();
    List<NightSolution> solutions =
        IntStream.range(0, FEASIBLE_SHARES.size())
            .parallel()
            .mapToObj(
                i ->
                    new RuinAndRecreate(problem, FEASIBLE_SHARES.get(i), seed + ((long) i << 32))
                        .run(problem, work, cap, started))
            .toList();
    NightSolution shortest =
        Collections.min(solutions, Comparator.comparingLong(NightSolution::metres));
    return new NightSolution(
        shortest.metres(), shortest.routes(), solutions.stream().anyMatch(NightSolution::hurried));
  }

  private NightSolution run(NightProblem problem, Duration work, Duration cap, long started) {
    double pairs = Math.pow(problem.places() - 1, 2);
    double iterations =
        Math.min(
            MOST_ITERATIONS_A_PAIR * pairs,
            WORK_A_SECOND * work.toNanos() / 1e9 / (problem.places() + 10));
    double rounds = Math.max(1, Math.floor(iterations / (ROUND_ITERATIONS_A_PAIR * pairs)));
    boolean hurried = false;
    for (long done = 0; done < iterations; done += REVIEW_EVERY) {
      // In the last third of its time a late search cools by the clock, so that it ends cold.
      double late = 3.0 * (System.nanoTime() - started) / cap.toNanos() - 2;
      hurried |= late > done / iterations;
      if (late >= 1) {
        break;
      }
      anneal(Math.max(done / iterations, late) * rounds % 1);
    }
    NightSolution solution = new NightSolution(best.metres, best.routes(), hurried);
    List<String> faults = NightCheck.faults(problem, solution);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("The night's routes are invalid: " + faults);
    }
    return solution;
  }

  /** Iterates at the temperature for this share of a round, and then adapts the penalty. */
  private void anneal(double progress) {
    double temperature = scale * HOT * StrictMath.pow(COLD / HOT, progress);
    int feasible = 0;
    for (int i = 0; i < REVIEW_EVERY; i++) {
      trial.copy(current);
      moves.ruinAndRecreate(trial, penalty);
      consider(limit(temperature));
      for (int k = 0; k < EXCHANGES; k++) {
        double limit = limit(temperature);
        if (moves.exchangeStretches(current, trial, penalty, limit)) {
          consider(limit);
        }
      }
      trial.copy(current);
      moves.reverseStretch(trial);
      consider(limit(temperature));
      feasible += current.unhandled == 0 ? 1 : 0;
    }
    penalty *= feasible < feasibleShare * REVIEW_EVERY ? PENALTY_STEP : 1 / PENALTY_STEP;
    penalty = Math.max(scale / 100, Math.min(best.metres + 1.0, penalty));
  }

  private double limit(double temperature) {
    return current.cost(penalty) - temperature * StrictMath.log(1 - random.nextDouble());
  }

  private void consider(double limit) {
    if (trial.unhandled == 0 && trial.metres < best.metres) {
      best.copy(trial);
    }
    if (trial.cost(penalty) < limit) {
      GiantTour spare = current;
      current = trial;
      trial = spare;
    }
  }
}
