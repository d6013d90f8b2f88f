package org.bikesim.scenarios.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.TripRow.End;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.bikesim.scenarios.internal.read.time.FileClock;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Columns are recognised by meaning: each fixture holds one row under many headers. */
class LayoutsTest {
  private static final LocalDateTime MORNING = LocalDateTime.of(2024, 3, 18, 8, 5);

  private final Reading reading = Reading.asWritten(ReadOptions.NONE);
  @TempDir private Path folder;

  static Stream<String> trips() throws IOException {
    return tables("trip-layouts.txt");
  }

  static Stream<String> stations() throws IOException {
    return tables("station-layouts.txt");
  }

  static Stream<String> status() throws IOException {
    return tables("status-layouts.txt");
  }

  @ParameterizedTest
  @MethodSource
  void trips(String table) throws IOException {
    List<FileSummary> files =
        TripReader.read(
            List.of(write(table)),
            reading,
            row -> row,
            row -> {
              assertThat(FileClock.dateTime(row.start())).as(table).isEqualTo(MORNING);
              assertThat(row.rideSeconds()).as(table).isEqualTo(900);
              assertThat(row.stationId(End.FROM)).as(table).isEqualTo(ifIn(table, "11"));
              assertThat(row.stationId(End.TO)).as(table).isEqualTo(ifIn(table, "12"));
              assertThat(row.stationName(End.FROM)).as(table).isEqualTo(ifIn(table, "Mill Lane"));
              assertThat(row.stationName(End.TO)).as(table).isEqualTo(ifIn(table, "Quay Street"));
              assertThat(row.bikeId()).as(table).isEqualTo(ifIn(table, "507"));
              assertThat(row.tripId()).as(table).isIn("", "9");
            });
    assertThat(files).extracting(FileSummary::rows).containsExactly(1L);
  }

  @ParameterizedTest
  @MethodSource
  void stations(String table) throws IOException {
    List<FileSummary> files =
        StationReader.read(
            write(table),
            reading,
            row ->
                assertThat(
                        List.<Object>of(
                            row.id(), row.name(), "" + row.place(), row.capacity(), row.closed()))
                    .as(table)
                    .containsExactly("11", "Mill Lane", "" + new Place(52.25, 4.5), 24, false));
    assertThat(files).extracting(FileSummary::rows).containsExactly(1L);
  }

  @ParameterizedTest
  @MethodSource
  void status(String table) throws IOException {
    List<FileSummary> files =
        StatusReader.read(
            List.of(write(table)),
            reading,
            row -> {
              assertThat(row.fault()).as(table).isNull();
              assertThat(FileClock.dateTime(row.time())).as(table).isEqualTo(MORNING);
              assertThat(row.stationId()).as(table).isEqualTo(ifIn(table, "11"));
              assertThat(row.stationName()).as(table).isEqualTo(ifIn(table, "Mill Lane"));
              assertThat(row.bikes()).as(table).isEqualTo(4);
            });
    assertThat(files).extracting(FileSummary::rows).containsExactly(1L);
  }

  /** Returns the value if some cell of the table holds it, and otherwise nothing. */
  private static String ifIn(String table, String value) {
    return Stream.of(table.split("[,;|\"\n]", -1)).map(String::strip).anyMatch(value::equals)
        ? value
        : "";
  }

  private Path write(String table) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), table);
  }

  private static Stream<String> tables(String resource) throws IOException {
    try (InputStream in = LayoutsTest.class.getResourceAsStream(resource)) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("\\R\\R", -1)).skip(1);
    }
  }
}
