package org.bikesim.optimizer.internal.satisficing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DemandCdfTest {
  @Test
  void theSupportIsTheDemandsSeenAndTheCdfTheShareOfDaysMet() {
    DemandCdf cdf = new DemandCdf(new int[] {5, 2, 2, 3});
    assertThat(IntStream.range(0, cdf.levels()).map(cdf::demand)).containsExactly(2, 3, 5);
    assertThat(Math.exp(cdf.logLikelihood(2, Alpha.BINARY))).isCloseTo(0.5, within(1e-12));
    assertThat(Math.exp(cdf.logLikelihood(4, Alpha.BINARY))).isCloseTo(0.75, within(1e-12));
    assertThat(cdf.logLikelihood(9, Alpha.BINARY)).isZero();
  }

  @Test
  void slackMakesUpTheLeastDemandEverSeen() {
    DemandCdf cdf = new DemandCdf(new int[] {5, 2, 2, 3});
    assertThat(IntStream.range(0, 4).map(cdf::shortfall)).containsExactly(2, 1, 0, 0);
    for (Alpha alpha : Alpha.values()) {
      assertThat(cdf.logLikelihood(0, alpha)).isEqualTo(cdf.logLikelihood(2, alpha));
    }
  }

  @Test
  void observationOneOverratesASupplyBetweenTwoDemands() {
    DemandCdf cdf = new DemandCdf(new int[] {0, 2});
    assertThat(cdf.logLikelihood(1, Alpha.BINARY)).isCloseTo(Math.log(0.5), within(1e-12));
    assertThat(cdf.logLikelihood(1, Alpha.RELAXED)).isCloseTo(Math.log(0.5) / 2, within(1e-12));
  }
}
