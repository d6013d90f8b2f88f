package org.bikesim.optimizer.internal.lookahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ResamplerTest {
  private static final int MINUTES = 120;
  private static final int REPLAYS = 4000;

  /** Returns the mean returns and pickups of a replay, where a usual station has 16 customers. */
  private static double[] meanCustomers(int[][] days) {
    Resampler resampler = new Resampler(days, 16, MINUTES, Tuning.CHOSEN, new SplittableRandom(1));
    double[] mean = new double[2];
    for (int replay = 0; replay < REPLAYS; replay++) {
      int[] day = resampler.vary(replay % days.length);
      assertThat(day).isSorted();
      assertThat(Arrays.stream(day).map(Arrivals::minute)).allMatch(m -> m >= 0 && m < MINUTES);
      Arrays.stream(day).forEach(c -> mean[Arrivals.isPickup(c) ? 1 : 0] += 1.0 / REPLAYS);
    }
    return mean;
  }

  @Test
  void variedDaysKeepTheMeanDemandEvenAtTheEdgesOfTheWindow() {
    int first = Arrivals.customer(0, true);
    int last = Arrivals.customer(MINUTES - 1, false);
    assertThat(meanCustomers(new int[][] {{first, first, first, first, last, last}, {}}))
        .containsExactly(new double[] {1, 2}, within(0.1));
  }

  @Test
  void aStationNeverSeenInUseGetsAQuarterOfTheUsualCustomersEitherWay() {
    assertThat(meanCustomers(new int[][] {{}, {}}))
        .containsExactly(new double[] {2, 2}, within(0.1));
  }
}
