package org.bikesim.experiments.internal.report.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.sweep.Cell;
import org.bikesim.experiments.internal.sweep.Run;
import org.bikesim.experiments.internal.sweep.Study;
import org.bikesim.experiments.internal.sweep.SweepResults;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.internal.settings.Cautions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up losses of 100 customers a day, on three days, for 0, 1 and 2 trucks. */
class SweepVerdictTest {
  private static final int[][] LOST = {{29, 30, 31}, {2, 8, 14}, {1, 2, 3}};

  private static SweepResults results(double target, String... trucks) {
    LocalDate first = LocalDate.of(2021, 3, 1);
    Study study =
        new Study(
            Scenarios.builtIn(),
            Map.of(Cell.POLICY, List.of("mine"), Cell.TRUCKS, List.of(trucks)),
            List.of(1L, 2L),
            first.datesUntil(first.plusDays(3)).toList(),
            target);
    Map<Run, DayFigures> runs = new HashMap<>();
    for (Run run : study.runs()) {
      double lost = LOST[(int) run.cell().number(Cell.TRUCKS)][run.date().getDayOfMonth() - 1];
      runs.put(
          run,
          new DayFigures(
              run.date(), Map.of(Metric.CUSTOMERS, 100.0, Metric.LOST_TOTAL, lost), List.of()));
    }
    return new SweepResults(study, runs, new Cautions(List.of(), false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.6   | mine needs 0 trucks to serve 60% of customers.
          0.75  | mine needs 1 truck to serve 75% of customers.
          0.9   | mine needs 2 trucks to serve 90% of customers.
          0.975 | mine is not sure to serve 97.5% of customers: with 2 trucks it serves 98.0%.
          1     | mine does not serve 100% of customers: with 2 trucks it serves 98.0%.
          """)
  void aFleetIsEnoughOnlyWhenItsWholeIntervalMeetsTheTarget(double target, String headline) {
    assertThat(SweepVerdict.of(results(target, "2", "0", "1")).headline()).isEqualTo(headline);
  }

  @Test
  void aFleetThatWasNotTriedMayBeEnough() {
    assertThat(SweepVerdict.of(results(0.75, "0", "2")).headline()).contains("at most 2 trucks");
    assertThat(SweepVerdict.of(results(0.75, "1", "2")).headline()).contains("at most 1 truck");
  }

  @Test
  void aStepIsPairedByDayAndSeedsDoNotNarrowItsInterval() {
    // The second truck saves 1, 6 and 11: 6, give or take 4.303 times 5 over the root of 3.
    assertThat(new SweepTables(results(0.9, "2", "0", "1")).steps("", Cell.TRUCKS).text())
        .containsPattern("1 to 2 +-6.0 +-18.4 to \\+6.4");
  }
}
