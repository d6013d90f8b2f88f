package org.bikesim.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bikesim.experiments.internal.cli.Cities;
import org.bikesim.experiments.internal.cli.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir static Path dir;
  private static Path out;

  @BeforeAll
  static void compare() {
    out = dir.resolve("out");
    Cli.run(
            "compare",
            "--scenario",
            Cities.twoStations(dir),
            "--policies",
            "static,drrobust",
            "--out",
            out)
        .succeeded();
  }

  @Test
  void namesStayTextInThePage() {
    assertThat(out.resolve(Page.FILE))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;/script&gt;&lt;img", "{{title}} &amp; Østbane", "&lt;b&gt;Town")
        .doesNotContain("<img", "<b>Town", "<!--");
  }

  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(out.resolve("stations.csv"))) {
      assertThat(rows.stream().map(row -> row.getField("name")))
          .containsOnly(Cities.AWKWARD_NAMES.get(0), "'" + Cities.AWKWARD_NAMES.get(1));
    }
  }

  @Test
  void thePageOpensWithItsVerdictAndAsksNothingOfTheNetwork() {
    assertThat(out.resolve(Page.FILE))
        .content(StandardCharsets.UTF_8)
        .containsSubsequence(
            "default-src 'none'",
            "<h1>",
            "drrobust",
            "</h1>",
            "<h2>Policies",
            "3.0 observed and 1.0 injected")
        .doesNotContainPattern("(src|href)=\"(https?:)?//");
  }

  @Test
  void aBrowserDrawsEveryChartAndRunsNoName() throws Exception {
    String page = Browser.draw(out.resolve(Page.FILE), dir);
    assertThat(page).contains("<title>Policy comparison", "<span>&lt;/script&gt;&lt;img");
    // 2 of policies, 3 through the day, 2 maps, 1 of routes, 2 stations and the runtime.
    assertThat(page.split("<figure", -1)).hasSize(1 + 11);
  }

  @Test
  void aBrowserDrawsASweepsCurves() throws Exception {
    Path study =
        Files.writeString(
            dir.resolve("study.yaml"),
            "scenario: town\npolicies: lookahead\ntrucks: [0, 1]\nkm-price: [0, 9]");
    Cli.run("sweep", study, "--out", dir.resolve("sweep")).succeeded();
    assertThat(Browser.draw(dir.resolve("sweep").resolve(Page.FILE), dir))
        .contains(
            "<span>Customers lost: km-price 0",
            "<span>Service level: km-price 9",
            ">target 99%</text>",
            "<span>Losses against distance, by km price: trucks 1");
  }
}
