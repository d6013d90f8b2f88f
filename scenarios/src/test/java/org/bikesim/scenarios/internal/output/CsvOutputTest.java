package org.bikesim.scenarios.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvOutputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", " +1", "-x", "@SUM(A1)", "5379.10", "007", "1e5", "3/4", "May 1", "TRUE"})
  void textThatASpreadsheetWouldChangeIsGuarded(String text) {
    assertThat(SpreadsheetText.guard(text)).isEqualTo("'" + text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"72", "A32000", "May Street", "1st Ave & 2nd St", ""})
  void otherTextIsLeftAlone(String text) {
    assertThat(SpreadsheetText.guard(text)).isEqualTo(text);
  }

  @Property(seed = "1", tries = 200)
  void guardingIsUndoneExactly(@ForAll @Chars({'\'', '=', '1', '.', ' ', 'a'}) String text) {
    assertThat(SpreadsheetText.unguard(SpreadsheetText.guard(text))).isEqualTo(text);
  }

  @Test
  void numbersStayNumbersAndSemicolonsAreQuoted() {
    StringWriter text = new StringWriter();
    new CsvOutput(text).row(-3, 1e-7, 2.0, Double.NaN, null, "-3", "a;=b");
    assertThat(text).hasToString("-3,0.0000001,2,,,'-3,\"a;=b\"\n");
  }
}
