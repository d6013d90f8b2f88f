package org.bikesim.scenarios.internal.read.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.SplittableRandom;
import org.bikesim.scenarios.internal.read.time.FileClock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StampParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uuuu-MM-dd'T'HH:mm:ss         | YMD
          uuuu-MM-dd HH:mm:ss.SSSSSS    | YMD
          uuuu-MM-dd HH:mm:ss,SSS       | YMD
          uuuu/M/d H:mm:ss              | YMD
          uuuuMMdd'T'HHmmss             | YMD
          uu-MM-dd HH:mm:ss             | YMD
          M/d/uuuu H:mm:ss              | MDY
          M/d/uu h:mm:ss a              | MDY
          MM/dd/uuuu hh:mm:ssa          | MDY
          dd/MM/uuuu HH:mm:ss           | DMY
          d.M.uu H.mm.ss                | DMY
          dd-MM-uuuu, HH:mm:ss          | DMY
          HH:mm:ss dd/MM/uuuu           | DMY
          dd-MMM-uu HH:mm:ss            | YMD
          EEE MMM d HH:mm:ss uuuu       | YMD
          EEEE, MMMM d, uuuu h:mm:ss a  | YMD
          """)
  void readsWhatTheJdkWrites(String pattern, DateOrder order) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    for (long second : new SplittableRandom(1).longs(500, 1L << 30, 1L << 31).toArray()) {
      String text = format.format(LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC));
      Stamp stamp = StampParser.parse(text);
      assertThat(stamp).as(text).isNotNull();
      assertThat(stamp.seconds(order)).as(text).isEqualTo(second);
      assertThat(stamp.offset()).as(text).isEqualTo(Stamp.NONE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-18T08:05:00Z                            | 0
          2024-03-18 08:05:00 UTC                         | 0
          2024-03-18 08:05:00.754000+00:00                | 0
          2024-03-18 08:05:00-04                          | -240
          2024-03-18 08:05:00 +0530                       | 330
          2024-03-18T08:05:00+01:00[Europe/Oslo]          | 60
          Mon Mar 18 2024 08:05:00 GMT+0100               | 60
          Mon, 18 Mar 2024 08:05:00 GMT                   | 0
          1710749100                                      | 0
          1710749100.25                                   | 0
          1710749100000                                   | 0
          1710749100000000000                             | 0
          1.7107491E+09                                   | 0
          1.7107491e12                                    | 0
          """)
  void keepsTheOffset(String text, int minutes) {
    Stamp stamp = StampParser.parse(text);
    assertThat(stamp).isNotNull();
    assertThat(FileClock.dateTime(stamp.seconds(DateOrder.YMD))).isEqualTo("2024-03-18T08:05");
    assertThat(stamp.offset()).isEqualTo(60 * minutes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "soon",
        "#########",
        "2024-03",
        "2024-03-18 25:00",
        "2024-03-18 08:61",
        "2024-03-18 13:05 AM",
        "2024-03-18 08:05 or so",
        "1.71075E+12"
      })
  void doesNotGuess(String text) {
    assertThat(StampParser.parse(text)).isNull();
  }
}
