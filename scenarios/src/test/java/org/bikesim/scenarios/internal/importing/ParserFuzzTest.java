package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.importing.Packing.bytes;
import static org.bikesim.scenarios.internal.importing.Packing.gzip;
import static org.bikesim.scenarios.internal.importing.Packing.tar;
import static org.bikesim.scenarios.internal.importing.Packing.workbook;
import static org.bikesim.scenarios.internal.importing.Town.STATIONS;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever the bytes, a file is read with every row accounted for, or refused as bad input. Jazzer
 * mutates the seeds when .ci/fuzz runs this; its agent would slow every other test.
 */
class ParserFuzzTest {
  @TempDir static Path folder;

  static Stream<byte[]> seeds() throws IOException {
    Stream<String> tables =
        Stream.of(
            TRIPS,
            STATIONS,
            "'date';'hour';'station';'bikes'\n'18/03/24';6;'11';2\n",
            "start,end,from,to,rent\n5 Mar 2024 8:00 AM,45356.375,11,12,00:11:30\n",
            "{\"last_updated\":1710738000,\"data\":{\"stations\":[{\"station_id\":\"1\",\"num_bikes_available\":2}]}}");
    return Stream.concat(
        Stream.concat(tables, RecordFilesTest.lists().map(RecordFilesTest::list))
            .map(Packing::bytes),
        Stream.of(gzip(tar(Map.of("a", bytes(TRIPS)))), workbook("", WorkbookTest.asText(TRIPS))));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "30m")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  void anyBytesAreReadOrRefused(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("input"), content == null ? new byte[0] : content);
    try {
      Inspection found = Inspector.inspect(List.of(file), ReadOptions.NONE);
      assertThat(found.usable()).isBetween(0L, found.rows());
      assertThat(found.examples().keySet()).isEqualTo(found.skipped().keySet());
    } catch (BadInputException e) {
      assertThat(e).hasMessageContaining("input");
    }
  }
}
