package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
  @TempDir private Path folder;
  private Path trips;
  private Path stations;
  private Path out;

  @BeforeEach
  void writeFiles() throws IOException {
    out = folder.resolve("town");
    stations =
        Files.writeString(
            folder.resolve("stations.csv"),
            "id,name,lat,lon,docks\n1,Mill Lane,52.25,4.5,10\n2,Quay,52.26,4.51,20\n");
    trips =
        Files.writeString(
            folder.resolve("trips.csv"),
            """
            start,end,from,to
            18/3/2024 8:05,18/3/2024 8:20,1,2
            19/3/2024 8:05,19/3/2024 8:20,2,1
            19/3/2024 9:05,19/3/2024 9:20,2,
            19/3/2024 18:05,19/3/2024 18:20,2,1
            """);
  }

  @Test
  void anImportAccountsForItsRowsAndSaysWhatComesNext() {
    Cli imported = importing().succeeded();
    assertThat(imported.out())
        .contains(
            "Trips: 4 rows",
            "2  used",
            "1  outside the window",
            "1  skipped: no station",
            "trips.csv:4: 19/3/2024 9:05",
            "Joined to stations by id",
            "2 days (1 training, 1 test)",
            "bikesim compare --scenario " + out);
    assertThat(imported.err()).contains("Warning: 25% of the trips are skipped");
  }

  @Test
  void anInspectionShowsHowAFileIsRead() {
    assertThat(Cli.run("inspect", trips).succeeded().out())
        .contains("trips, 4 rows", "3  usable", "Date order: dmy", "from=from");
    assertThat(Cli.run("inspect", stations).succeeded().out()).contains("Docks: 30");
  }

  @Test
  void aSecondImportIntoOneFolderIsRefused() {
    importing().succeeded();
    importing("--window=00:00-24:00").refused(out.toString());
    assertThat(
            Cli.run("run", "--scenario", out, "--policy=static", "--json")
                .json()
                .get("customers")
                .asInt())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --zone=Oslo            | Europe/Oslo
          --assume-utc           | --zone
          --date-order=mdy       | --date-order dmy
          --date-order=first     | --date-order
          --from=2024-02-30      | --from
          --from=2025-01-01      | 2024-03-18
          --days=weekends        | --days
          --window=8-25          | --window
          --default-capacity=0   | --default-capacity
          --detour-factor=0.2    | --detour-factor
          --area=north           | --area
          --encoding=morse       | --encoding
          --columns=colour=blue  | colour
          --status=absent.csv    | absent.csv
          """)
  void aSenselessFlagIsRefusedAndWritesNothing(String flag, String cause) {
    importing(flag).refused(cause);
    assertThat(out).doesNotExist();
  }

  private Cli importing(String... flags) {
    List<Object> command =
        List.of("import", "--trips", trips, "--stations", stations, "--out", out);
    return Cli.run(Stream.concat(command.stream(), Stream.of(flags)).toArray());
  }
}
