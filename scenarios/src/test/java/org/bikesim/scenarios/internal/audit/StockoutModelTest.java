package org.bikesim.scenarios.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StockoutModelTest {
  /** Two customers an hour. */
  private static final double RATE = 2 / 60.0;

  @Test
  void withoutReturnsAStationEmptiesByThePoissonTail() {
    double[] chance = StockoutModel.byStock(10, minute -> RATE, minute -> 0, Stockout.EMPTY, 1);
    double mean = 59 * RATE; // The last reading is at minute 59.
    assertThat(chance[0]).isEqualTo(1);
    assertThat(chance[1]).isCloseTo(1 - Math.exp(-mean), within(0.01));
    assertThat(chance[2]).isCloseTo(1 - Math.exp(-mean) * (1 + mean), within(0.01));
  }

  @Test
  void theMiddleOfTwoDocksIsLeftByAnyCustomer() {
    double[] either =
        StockoutModel.byStock(2, m -> RATE / 2, m -> RATE / 2, Stockout.EMPTY_OR_FULL, 1);
    assertThat(either[1]).isCloseTo(1 - Math.exp(-59 * RATE), within(0.01));
  }

  @Test
  void aFeedReadEveryHalfHourMissesWhatComesAfterItsLastReading() {
    double[] chance = StockoutModel.byStock(10, minute -> 0, minute -> RATE, Stockout.FULL, 30);
    assertThat(chance[9]).isCloseTo(1 - Math.exp(-1), within(0.01));
  }

  @Test
  void theBrierScoreIsTheMeanSquaredError() {
    ForecastScore score = new ForecastScore();
    score.add(0.25, true);
    score.add(0.25, false);
    score.add(1, true);
    score.add(1, false);
    assertThat(score.brier()).isEqualTo((0.5625 + 0.0625 + 0 + 1) / 4);
    assertThat(score.reliability())
        .containsExactly(new ForecastScore.Bin(2, 0.25, 0.5), new ForecastScore.Bin(2, 1, 0.5));
  }
}
