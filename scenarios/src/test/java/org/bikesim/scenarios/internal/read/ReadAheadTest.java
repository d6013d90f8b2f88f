package org.bikesim.scenarios.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.bikesim.scenarios.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
  private static final int ROWS = 2000;

  @TempDir private Path folder;

  @Test
  void everyRowArrivesInOrder() throws IOException {
    List<Long> lines = new ArrayList<>();
    read(lines::add);
    assertThat(lines).isEqualTo(LongStream.range(2, 2 + ROWS).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 1500, 1 + ROWS})
  void theReceiversFailureReachesTheCaller(long failingLine) {
    BadInputException full = new BadInputException("The disk is full.");
    Consumer<Long> receiver =
        line -> {
          if (line == failingLine) {
            throw full;
          }
        };
    assertThatThrownBy(() -> read(receiver)).isSameAs(full);
  }

  private void read(Consumer<Long> lines) throws IOException {
    String text = "start,end,from,to\n" + "2024-03-18 08:00,2024-03-18 08:09,1,2\n".repeat(ROWS);
    Path file = Files.writeString(folder.resolve("trips.csv"), text);
    TripReader.read(
        List.of(file), Reading.asWritten(ReadOptions.NONE), row -> row.line().line(), lines);
  }
}
