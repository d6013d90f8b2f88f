package org.bikesim.optimizer.internal.night;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RuinAndRecreateTest {
  private static final Duration NO_HURRY = Duration.ofHours(1);

  private static NightProblem town(int places, Random random) {
    int capacity = 1 + random.nextInt(8);
    int[] surplus = random.ints(places, -capacity, capacity + 1).toArray();
    surplus[0] = 0;
    int[][] metres = new int[places][];
    for (int from = 0; from < places; from++) {
      metres[from] = random.ints(places, 0, 1000).toArray();
      metres[from][from] = 0;
    }
    return new NightProblem(capacity, surplus, metres);
  }

  /** Tries every next stop, and every load with which a truck can leave the depot. */
  private static long shortest(NightProblem town, int at, int load, int left) {
    if (at == 0 && left == 0) {
      return 0;
    }
    long best = at == 0 ? Integer.MAX_VALUE : town.metres[at][0] + shortest(town, 0, 0, left);
    for (int next = 1; next < town.places(); next++) {
      for (int start = load; start <= (at == 0 ? town.capacity : load); start++) {
        int after = start + town.surplus[next];
        if ((left & 1 << next) != 0 && after >= 0 && after <= town.capacity) {
          best =
              Math.min(best, town.metres[at][next] + shortest(town, next, after, left ^ 1 << next));
        }
      }
    }
    return best;
  }

  @Test
  void agreesWithBruteForceOnTinyTowns() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      NightProblem town = town(1 + i % 6, random);
      assertThat(RuinAndRecreate.solve(town, Duration.ofMillis(50), NO_HURRY, i).metres())
          .as("town %d", i)
          .isEqualTo(shortest(town, 0, 0, (1 << town.places()) - 2));
    }
  }

  @Test
  void aSeedRepeats() {
    NightProblem town = town(40, new Random(2));
    Duration work = Duration.ofMillis(30);
    assertThat(RuinAndRecreate.solve(town, work, NO_HURRY, 5))
        .isEqualTo(RuinAndRecreate.solve(town, work, NO_HURRY, 5))
        .isNotEqualTo(RuinAndRecreate.solve(town, work, NO_HURRY, 6));
  }

  @Test
  void withNoTimeTheRoutesAreStillValid() {
    NightProblem town = town(40, new Random(3));
    NightSolution solution = RuinAndRecreate.solve(town, NO_HURRY, Duration.ofNanos(1), 1);
    assertThat(solution.hurried()).isTrue();
    assertThat(NightCheck.faults(town, solution)).isEmpty();
  }

  @Test
  void theCheckNamesEachBrokenRule() {
    int[][] metres = {{0, 1, 2}, {3, 0, 4}, {5, 6, 0}};
    NightProblem town = new NightProblem(5, new int[] {0, 4, -2}, metres);
    assertThat(faults(town, 10, 1, 1, 2)).isEmpty();
    assertThat(faults(town, 10, 2, 1, 2)).containsExactly("A truck leaves place 1 with 6 bikes.");
    assertThat(faults(town, 11, 1, 2, 1)).containsExactly("A truck leaves place 2 with -1 bikes.");
    assertThat(faults(town, 4, 0, 1)).containsExactly("Place 2 is visited 0 times.");
    assertThat(faults(town, 10, 1, 1, 2, 2)).containsExactly("Place 2 is visited 2 times.");
    assertThat(faults(town, 9, 1, 1, 2)).containsExactly("The routes measure 10 m, not 9.");
    assertThat(faults(town, 0, 0, 3)).containsExactly("Stop 3 is not a station.");
  }

  private static List<String> faults(NightProblem town, long metres, int load, Integer... stops) {
    NightSolution.Round route = new NightSolution.Round(load, List.of(stops));
    return NightCheck.faults(town, new NightSolution(metres, List.of(route), false));
  }
}
