package org.bikesim.optimizer.internal.problem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFileTest {
  /** Every later release must read this text. */
  private static final String VERSION_1 =
      """
      {"version": 1, "stops": 2, "minutes": 20, "truckKmh": 15, "handlingSeconds": 10,
       "trucks": [{"id": "van", "station": "B", "capacity": 8, "load": 1}],
       "stations": [
         {"id": "A", "lat": 1.0, "lon": 2.0, "capacity": 9, "bikes": 7, "demand": [0, 3]},
         {"id": "B", "lat": 1.01, "lon": 2.0, "capacity": 6, "bikes": 0, "demand": [5, 2]}]}
      """;

  @TempDir Path folder;

  private Problem read(byte[] bytes) throws IOException {
    return ProblemFile.read(Files.write(folder.resolve("problem.json"), bytes));
  }

  @Test
  void readsVersionOneHoweverAnEditorSavedIt() throws IOException {
    for (byte[] bytes :
        List.of(
            VERSION_1.getBytes(UTF_8),
            VERSION_1.getBytes(UTF_16),
            ("\uFEFF" + VERSION_1.replace("\n", "\r\n")).getBytes(UTF_8))) {
      Problem problem = read(bytes);
      assertThat(problem.snapshot().trucks())
          .containsExactly(new TruckState("van", 1, 8, 1, 0, 1200));
      assertThat(problem.snapshot().freeDocks(0)).isEqualTo(2);
      assertThat(problem.snapshot().fleet())
          .extracting(Fleet::stops, Fleet::truckKmh, Fleet::handlingSeconds)
          .containsExactly(2, 15.0, 10.0);
      assertThat(problem.demand()).isDeepEqualTo(new int[][] {{0, 3}, {5, 2}});
      assertThat(problem.asTraining().pickups(0, 20)).isDeepEqualTo(problem.demand());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1   | "version": 2           | newer bikesim
          "stops": 2,    | ''                     | stops is missing
          "stops": 2     | "stops": 2.5           | stops is 2.5
          "stops": 2     | "stops": 2, "stops": 3 | Duplicate
          "truckKmh": 15 | "truckKmh": "fast"     | truckKmh is "fast"
          "station": "B" | "station": "Z"         | trucks[0].station
          "load": 1      | "load": 9              | trucks[0].load
          "bikes": 7     | "bikes": 10            | stations[0].bikes
          "lat": 1.01    | "lat": 91              | stations[1].lat
          "id": "A"      | "id": "B"              | listed twice
          [5, 2]         | [5]                    | stations[1].demand
          [5, 2]         | [5, -2]                | stations[1].demand[1]
          [0, 3]         | []                     | stations[0].demand
          ]}]}           | ]}]                    | Not valid JSON
          """)
  void namesTheFileAndTheFieldAtFault(String good, String bad, String message) {
    assertThatThrownBy(() -> read(VERSION_1.replace(good, bad).getBytes(UTF_8)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("problem.json", message);
  }
}
