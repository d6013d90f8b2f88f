package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.importing.Packing.bytes;
import static org.bikesim.scenarios.internal.importing.Packing.gzip;
import static org.bikesim.scenarios.internal.importing.Packing.tar;
import static org.bikesim.scenarios.internal.importing.Packing.zip;
import static org.bikesim.scenarios.internal.importing.Town.CLEAN;
import static org.bikesim.scenarios.internal.importing.Town.STATIONS;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.junit.jupiter.api.Test;

class ArchivesTest extends TownFixture {
  private static final List<String> LINES = TRIPS.lines().map(line -> line + "\n").toList();
  private static final byte[] EARLY = bytes(LINES.get(0) + LINES.get(1) + LINES.get(2));
  private static final byte[] LATE = bytes(LINES.get(0) + String.join("", LINES.subList(3, 6)));

  @Test
  void anArchiveIsKnownByItsContent() throws IOException {
    assertThat(town.withTrips(town.write("trips.csv", gzip(bytes(TRIPS)))).trips())
        .isEqualTo(CLEAN);
  }

  @Test
  void aZipMayHoldArchivesLitterAndTheStations() throws IOException {
    Path zip =
        town.write(
            "year.zip",
            zip(
                Map.of(
                    "2024/early.csv.gz", gzip(EARLY),
                    "2024/late.zip", zip(Map.of("late.csv", LATE)),
                    "__MACOSX/2024/._early.csv", EARLY,
                    ".DS_Store", new byte[] {0, 0, 0, 1},
                    "README.txt", bytes("Trips, by month"),
                    "stations.csv", bytes(STATIONS))));
    assertThat(town.withTrips(zip).withStations(zip).trips()).isEqualTo(CLEAN);
    assertThat(town.read().trips().rows()).isEqualTo(5);
  }

  @Test
  void aFolderIsReadWholeAndWhatIsPassedOverIsNamed() {
    town.write("year/early.csv", EARLY);
    town.write("year/more/late.csv", LATE);
    town.write("year/weather.csv", "day,rain\n2024-03-18,4\n");
    assertThat(town.withTrips(folder.resolve("year")).trips()).isEqualTo(CLEAN);
    assertThat(town.warnings()).contains("Passed over", "weather.csv");
  }

  @Test
  void aTripFileInAFolderThatLacksAColumnIsNotPassedOver() {
    town.write("year/early.csv", TRIPS);
    town.write("year/late.csv", TRIPS.replace("end_station_id", "whither"));
    town.withTrips(folder.resolve("year")).isRefused("late.csv", "end station", "--columns");
  }

  @Test
  void aMissingFileIsNamed() {
    town.withTrips(folder.resolve("absent.csv")).isRefused("absent.csv", "no such file");
  }

  @Test
  void aDownloadThatWasCutShortIsRefused() throws IOException {
    for (byte[] whole : List.of(gzip(bytes(TRIPS)), zip(Map.of("trips.csv", bytes(TRIPS))))) {
      town.withTrips(town.write("cut", Arrays.copyOf(whole, whole.length - 12)));
      town.isRefused("cut", "Download it again");
    }
  }

  @Test
  void aTarFileIsReadPlainOrPacked() throws IOException {
    byte[] tar = tar(Map.of("a/early.csv", EARLY, "a/._early.csv", LATE, "late.gz", gzip(LATE)));
    assertThat(town.withTrips(town.write("year.tar", tar)).trips()).isEqualTo(CLEAN);
    assertThat(town.withTrips(town.write("year.tgz", gzip(tar))).read().trips().rows())
        .isEqualTo(5);
  }

  @Test
  void aTarFileThatIsCutShortIsRefusedEvenBetweenMembers() throws IOException {
    byte[] whole = tar(Map.of("early.csv", EARLY, "late.csv", LATE));
    for (int length : new int[] {600, 1024, 1100}) {
      town.withTrips(town.write("cut.tar", Arrays.copyOf(whole, length)));
      town.isRefused("cut.tar", "Download it again");
    }
  }

  @Test
  void tarFilesAreHeldToTheLimits() throws IOException {
    byte[] nested = bytes(TRIPS);
    for (int depth = 0; depth < 5; depth++) {
      nested = tar(Map.of("inner", nested));
    }
    town.withTrips(town.write("deep.tar", nested)).isRefused("nested more than 4");
    byte[] swollen = gzip(tar(Map.of("a.csv", new byte[33 << 20])));
    town.withTrips(town.write("a.tgz", swollen)).isRefused("a.tgz", "500 times");
  }

  @Test
  void everyGzipMemberIsReadWhateverPadsThem() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (byte[] part : List.of(gzip(EARLY), new byte[700], gzip(LATE), new byte[9])) {
      joined.write(part);
    }
    assertThat(town.withTrips(town.write("a.gz", joined.toByteArray())).trips()).isEqualTo(CLEAN);
  }

  @Test
  void aDamagedLaterGzipMemberIsRefused() throws IOException {
    byte[] late = gzip(LATE);
    for (int at : new int[] {0, 2, 30, late.length - 6}) {
      ByteArrayOutputStream joined = new ByteArrayOutputStream();
      joined.write(gzip(EARLY));
      byte[] damaged = late.clone();
      damaged[at] ^= 0x55;
      joined.write(damaged);
      town.withTrips(town.write("a.gz", joined.toByteArray())).isRefused("a.gz", "damaged");
    }
  }

  @Test
  void anOfficeFileThatIsNoWorkbookIsRefused() throws IOException {
    town.withTrips(town.write("trips.xlsx", zip(Map.of("[Content_Types].xml", bytes("<x/>")))));
    town.isRefused("trips.xlsx", "Save it as CSV");
  }

  @Test
  void archivesMayNestFourDeep() throws IOException {
    byte[] four = gzip(gzip(gzip(gzip(bytes(TRIPS)))));
    assertThat(town.withTrips(town.write("deep", four)).trips()).isEqualTo(CLEAN);
    town.withTrips(town.write("deep", gzip(four))).isRefused("nested more than 4");
  }

  @Test
  void anArchiveThatSwellsBeyondReasonIsRefused() throws IOException {
    byte[] swollen =
        bytes(TRIPS + (LINES.get(1).strip() + "," + "x".repeat(1 << 16) + "\n").repeat(640));
    town.withTrips(town.write("a.gz", gzip(swollen))).isRefused("a.gz", "500 times");
    town.withTrips(town.write("a.zip", zip(Map.of("a", swollen)))).isRefused("a.zip", "500 times");
  }

  @Test
  void anEndlessLineIsRefusedWhereverItIs() {
    String line = "9".repeat(300_000);
    town.withTrips(line).isRefused("trips.csv:1", "limit of 100000");
    town.withTrips(TRIPS + line).isRefused("trips.csv:7", "limit of 100000");
    town.withTrips(TRIPS + LINES.get(1).repeat(9000) + line).isRefused("trips.csv:9007", "limit");
  }

  @Test
  void aColumnOfEndlessStationsIsRefused() {
    town.withTrips(
        IntStream.range(0, 51_000)
            .mapToObj(i -> "2024-03-18 08:00,2024-03-18 08:09,a" + i + ",b" + i + "\n")
            .collect(Collectors.joining("", LINES.get(0), "")));
    town.isRefused("trips.csv:50002", "100000 different stations");
  }

  @Test
  void jsonThatNestsTooDeepIsRefused() {
    town.withStations("{\"data\":".repeat(5000)).isRefused("stations.csv", "nesting 64");
  }

  @Test
  void damagedBytesNeverCrashTheImport() throws IOException {
    Random random = new Random(1);
    byte[] noise = bytes(",;\"\n\r\t-/.:0919 é\0{");
    List<byte[]> originals = List.of(bytes(TRIPS), bytes(STATIONS), zip(Map.of("a", bytes(TRIPS))));
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      byte[] damaged = originals.get(round % 3).clone();
      random
          .ints(3, 0, damaged.length)
          .forEach(i -> damaged[i] = noise[random.nextInt(noise.length)]);
      town = new Town(folder);
      town.write(round % 3 == 1 ? "stations.csv" : "trips.csv", damaged);
      try {
        assertThat(town.read().trips().outsideWindow()).isNotNegative();
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(15, 135);
  }
}
