package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.importing.Packing.workbook;
import static org.bikesim.scenarios.internal.importing.Town.CLEAN;
import static org.bikesim.scenarios.internal.importing.Town.STATIONS;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest extends TownFixture {
  /** The spreadsheet's number for 18 March 2024. */
  private static final int MONDAY = 45_369;

  private static final String HEADER = row(3, "start", "end", "from station", "to station");

  @Test
  void textCellsAndSeveralSheetsAreReadLikeFiles() throws IOException {
    Path book = town.write("town.xlsx", workbook("", asText(TRIPS), asText(STATIONS), sheet("")));
    assertThat(town.withTrips(book).withStations(book).trips()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "date1904=\"true\", 1462"})
  void datesAreReadOnEitherCalendar(String properties, int daysLess) throws IOException {
    double monday = MONDAY - daysLess;
    String rows =
        row(4, styled(1, monday + 485 / 1440.0), styled(1, monday + 500 / 1440.0), 11, 12)
            + row(5, styled(1, monday + 1.25), styled(1, monday + 1 + 367 / 1440.0), 13, 11);
    town.withTrips(town.write("t.xlsx", workbook(properties, sheet(HEADER + rows))));
    assertThat(town.trips()).containsExactly(CLEAN.get(0), CLEAN.get(2));
  }

  @Test
  void aTimeOfDayMayStandApartAndRowsKeepTheirNumbers() throws IOException {
    String rows =
        row(1, "start date", "start time", "duration", "from station", "to station")
            + row(2, styled(2, MONDAY), styled(3, 485 / 1440.0), styled(3, 15 / 1440.0), 11, 12)
            + row(3, styled(2, MONDAY + 1), styled(3, 0.25), styled(3, 7 / 1440.0), 13, 11)
            + row(9, styled(2, MONDAY + 1), styled(3, 0.3), styled(3, 0.01), 13);
    town.withTrips(town.write("t.xlsx", workbook("", sheet(rows))));
    assertThat(town.trips()).containsExactly(CLEAN.get(0), CLEAN.get(2));
    assertThat(town.read().trips().examples().get("no station").where()).endsWith("t.xlsx:9");
  }

  static Stream<List<String>> beyondTheLimits() {
    return Stream.of(
        List.of(sheet(row(1, "x".repeat(300_000))), "100000 characters"),
        List.of(sheet("<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>"), "16384 cells"),
        List.of(sheet("<row r='1'>" + "<c/>".repeat(20_000) + "</row>"), "16384 cells"),
        List.of(sheet("<a>".repeat(100) + "</a>".repeat(100)), "nesting 64"),
        List.of(sheet(row(1, "x".repeat(60_000)).repeat(600)), "500 times"),
        List.of("<!DOCTYPE w [<!ENTITY e 'start'>]>" + sheet(row(1, "&e;")), "entity"),
        List.of("<worksheet><sheetData><row r='1'>", "damaged"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void beyondTheLimits(List<String> sheetAndCause) throws IOException {
    town.withTrips(town.write("t.xlsx", workbook("", sheetAndCause.get(0))));
    town.isRefused("t.xlsx", sheetAndCause.get(1));
  }

  private record Styled(int style, double value) {}

  private static Styled styled(int style, double value) {
    return new Styled(style, value);
  }

  static String asText(String csv) {
    List<String> lines = csv.lines().toList();
    return sheet(
        IntStream.range(0, lines.size())
            .mapToObj(i -> row(i + 1, (Object[]) lines.get(i).split(",")))
            .collect(Collectors.joining()));
  }

  private static String sheet(String rows) {
    return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
  }

  private static String row(int number, Object... cells) {
    StringBuilder xml = new StringBuilder("<row r='" + number + "'>");
    for (int i = 0; i < cells.length; i++) {
      xml.append("<c r='").append((char) ('A' + i)).append(number).append("' ");
      if (cells[i] instanceof Styled cell) {
        xml.append("s='" + cell.style() + "'><v>" + cell.value() + "</v></c>");
      } else if (cells[i] instanceof String text) {
        xml.append("t='inlineStr'><is><t>" + text + "</t></is></c>");
      } else {
        xml.append("><v>" + cells[i] + "</v></c>");
      }
    }
    return xml + "</row>";
  }
}
