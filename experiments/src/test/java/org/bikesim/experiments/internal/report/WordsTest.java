package org.bikesim.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void whatRoundsToZeroHasNoMinus() {
    assertThat(Words.tenths(-0.04)).isEqualTo("0.0");
    assertThat(Words.signed(-0.04)).isEqualTo("+0.0");
    assertThat(Words.percent(-0.0004)).isEqualTo("0.0%");
    assertThat(Words.tenths(-0.06)).isEqualTo("-0.1");
  }
}
