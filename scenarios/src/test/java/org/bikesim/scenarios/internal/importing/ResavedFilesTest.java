package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.importing.Town.CLEAN;
import static org.bikesim.scenarios.internal.importing.Town.STATIONS;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;
import static org.junit.jupiter.api.Named.named;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that were saved another way give the clean files' result, or name the cause. */
class ResavedFilesTest extends TownFixture {
  static Stream<Named<UnaryOperator<String>>> changes() {
    return Stream.of(
        named("CRLF", text -> text.replace("\n", "\r\n")),
        named("CR", text -> text.replace("\n", "\r")),
        named("no last line break", String::strip),
        named("end-of-file mark", text -> text + "\032"),
        named("tabs", text -> text.replace(',', '\t')),
        named("bars", text -> text.replace(',', '|')),
        named("decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        named("quoted decimal commas", text -> quoted(text).replace('.', ',')),
        named("separator hint", text -> "sep=;\n" + text.replace(',', ';')),
        named("title", text -> "Town bikes, 2024\nExported:,1/4/2024,,\n\n" + text),
        named("title with a stray quote", text -> "\"Town bikes\n" + text),
        named("footer", text -> text + "\nTotal,,,37\nSource: Town bikes\n"),
        named("dated footer", text -> text + "Exported on 1 April 2024\n"),
        named("comment", text -> text.replaceFirst("\n", "\n# 2024, checked\n")),
        named("repeated header", text -> text.replace("\n", "\n" + header(text) + "\n")),
        named("joined with marks", text -> text + "\uFEFF" + header(text) + "\n"),
        named("blank rows", text -> text.replace("\n", "\n\n,,,\n  \n")),
        named("ragged rows", text -> text.replaceFirst("\n", ",note\n").replace("0\n", "0,,,x\n")),
        named("quotes mid-file", text -> header(text) + "\n" + quoted(rows(text))),
        named("spaces around quotes", text -> quoted(text).replace(",", " , ")),
        named("whole rows in quotes", text -> text.replaceAll("(?m)^.+$", "\"$0\"")),
        named("padding", text -> text.replace(",", " ,\u00A0")),
        named("capitals", text -> header(text).toUpperCase(Locale.ROOT) + "\n" + rows(text)),
        named("spaced header", text -> text.replace("_", "  ")),
        named("joined header", text -> text.replace("_", "")),
        named("ids as decimals", text -> text.replaceAll("(?m)(?<=^|,)1[123](?=,|$)", "$0.0")),
        named(
            "row numbers",
            text -> "," + header(text) + "\n" + rows(text).replaceAll("(?m)^", "0,")));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void aChangeOfFormChangesNothing(UnaryOperator<String> change) {
    town.withTrips(change.apply(TRIPS)).withStations(change.apply(STATIONS));
    assertClean();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void anEncodingChangesNothing(Charset charset, boolean marked) {
    String mark = marked ? "\uFEFF" : "";
    town.write("trips.csv", (mark + TRIPS).getBytes(charset));
    town.write("stations.csv", (mark + STATIONS).getBytes(charset));
    assertClean();
  }

  @Test
  void anotherCodePageIsWarnedOfAndCanBeNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    town.write("stations.csv", STATIONS.replace("Café Quay", "Причал").getBytes(cyrillic));
    assertThat(town.warnings()).contains("stations.csv is not UTF-8", "--encoding");
    town.with(new ReadOptions(null, false, null, cyrillic, Map.of()));
    assertThat(town.network().station(1).name()).isEqualTo("Причал");
  }

  @Test
  void aNamedEncodingDoesNotSpoilTheFilesInUtf8() {
    town.with(new ReadOptions(null, false, null, Charset.forName("windows-1251"), Map.of()));
    assertClean();
  }

  @Test
  void theOrderOfTripsDoesNotMatter() {
    List<String> rows = new ArrayList<>(rows(TRIPS).lines().toList());
    Collections.reverse(rows);
    town.withTrips(header(TRIPS) + "\n" + String.join("\n", rows));
    assertClean();
  }

  @Test
  void columnsMayChangeWhereFilesWereJoined() {
    town.withTrips(
        TRIPS + "To station,From station,Start time,Minutes\n11,13,2024-03-21 07:00,9\n");
    assertThat(town.trips()).hasSize(5).endsWith("2024-03-21 07:00 13>11 9");
  }

  @Test
  void anOpenQuoteIsRefusedAtItsLine() {
    town.withStations(STATIONS.replace("Mill", "\"Mill")).isRefused("stations.csv:2", "quote");
  }

  @Test
  void anUnquotedCommaInANameIsRefusedAtItsLine() {
    town.withStations(STATIONS.replace("Mill Lane", "Mill Lane, Old Town"))
        .isRefused("stations.csv:2", "quotes");
  }

  @Test
  void unquotedDecimalCommasAreRefusedAtTheirLine() {
    town.withStations(STATIONS.replace('.', ',')).isRefused("stations.csv:2", "more fields");
  }

  @Test
  void unknownHeadingsAreMappedByHand() {
    town.withTrips("alpha,beta,gamma,delta\n" + rows(TRIPS)).isRefused("trips.csv", "--columns");
    town.withColumns(Map.of("start", "Alpha", "end", "beta", "from", "gamma", "to", "4"));
    assertClean();
  }

  @Test
  void headingsInAnUnknownLanguageAreReadByTheirValuesAndSaid() {
    town.withTrips("amser gadael,amser cyrraedd,gorsaf gadael,gorsaf cyrraedd\n" + rows(TRIPS));
    assertClean();
    assertThat(town.warnings()).contains("unfamiliar headings", "from=gorsaf gadael");
  }

  @Test
  void aFileWithNoHeaderIsMappedByPosition() {
    town.withTrips(rows(TRIPS))
        .withColumns(Map.of("start", "1", "end", "2", "from", "3", "to", "4"));
    assertClean();
  }

  @Test
  void aMappingThatFitsNothingIsRefused() {
    town.withColumns(Map.of("bike", "frame")).isRefused("bike=frame");
    town.withColumns(Map.of("colour", "1")).isRefused("colour", "roles");
  }

  @Test
  void twoColumnsOfOneHeadingAreNotGuessedBetween() {
    town.withStations(STATIONS.replace("capacity", "capacity,capacity").replace("0\n", "0,3\n"))
        .isRefused("columns 5 and 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' '                    | is empty
          <!DOCTYPE html><html>  | web page
          %PDF-1.7               | binary
          BZh91AY                | not zip, gzip or tar
          {"data": {"stations    | damaged
          [{"started_at": 1}]    | no list of trips
          """)
  void whatIsNoTableSaysWhatItIs(String content, String cause) {
    town.withTrips(content).isRefused("trips.csv", cause);
  }

  @Test
  void aFileAfterTheWrongFlagIsNamed() {
    town.withTrips(STATIONS).isRefused("holds stations", "--stations");
  }

  private void assertClean() {
    assertThat(town.trips()).isEqualTo(CLEAN);
    Imported imported = town.read();
    assertThat(imported.scenario().network().stations())
        .containsExactly(
            new Station("11", "Mill Lane", 52.25, 4.5, 10),
            new Station("12", "Café Quay", 52.26, 4.51, 20),
            new Station("13", "North Gate", 52.28, 4.49, 7));
    assertThat(imported.trips().rows()).isEqualTo(5);
    assertThat(imported.stations().rows()).isEqualTo(3);
  }

  private static String header(String text) {
    return text.substring(0, text.indexOf('\n'));
  }

  private static String rows(String text) {
    return text.substring(text.indexOf('\n') + 1);
  }

  private static String quoted(String text) {
    return text.replaceAll("[^,\n]+", "\"$0\"");
  }
}
