package org.bikesim.optimizer.internal.lookahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutlookTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int STEPS = 48;

  private static Outlook outlook(int capacity, int[] day, double halfLife, double visitFee) {
    float[] pickupCosts = new float[STEPS];
    Arrays.fill(pickupCosts, 1);
    return new Outlook(capacity, new int[][] {day}, pickupCosts, new Discount(halfLife), visitFee);
  }

  private static int[] pickups(int count, int minute) {
    int[] day = new int[count];
    Arrays.fill(day, Arrivals.customer(minute, true));
    return day;
  }

  @Test
  void theBackwardPassAgreesWithPlayingTheDayForwardsFromEveryStock() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int capacity = 1 + random.nextInt(8);
      int[] day = random.ints(random.nextInt(60), 1, 2 * 30).sorted().toArray();
      Outlook outlook = outlook(capacity, day, NEVER, NEVER);
      for (int start = 0; start <= capacity; start++) {
        int bikes = start;
        int lost = 0;
        int afterOneStep = start;
        for (int customer : day) {
          int wanted = bikes + (Arrivals.isPickup(customer) ? -1 : 1);
          bikes = Math.max(0, Math.min(capacity, wanted));
          lost += wanted == bikes ? 0 : 1;
          afterOneStep = customer < Arrivals.customer(5, true) ? bikes : afterOneStep;
        }
        assertThat(outlook.lossesFrom(0)[start]).isEqualTo(lost);
        assertThat(outlook.stockAfter(0, start)).isEqualTo(afterOneStep);
      }
    }
  }

  @Test
  void aLossOneHalfLifeAheadCountsHalf() {
    assertThat(outlook(4, pickups(3, 60), 60, NEVER).lossesFrom(0))
        .containsExactly(new float[] {1.5f, 1, 0.5f, 0, 0}, within(1e-5f));
  }

  @Test
  void aFarLossCostsNoMoreThanTheVisitThatWouldPreventIt() {
    float[] losses = outlook(10, pickups(10, 200), NEVER, 2).lossesFrom(0);
    assertThat(losses[0]).isCloseTo(2 + 0.6f * 10, within(1e-3f));
    assertThat(losses[7]).as("too few to be worth a visit").isEqualTo(3);
  }
}
