package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NightCommandTest {
  @TempDir Path folder;

  private Path file(String json) throws IOException {
    return Files.writeString(folder.resolve("night.json"), json.replace('\'', '"'));
  }

  @Test
  void printsRoutesByPlace() throws IOException {
    Path file = file("{'capacity':5,'surplus':[0,-4,3],'metres':[[0,9,1],[1,0,9],[9,1,0]]}");
    JsonNode answer = Cli.run("night", file, "--json").json();
    assertThat(answer.get("metres").asInt()).isEqualTo(3);
    assertThat(answer.get("routes")).hasToString("[{\"startLoad\":1,\"stops\":[2,1]}]");
    assertThat(Cli.run("night", file).out()).contains("3 m in 1 route.", "Leave with 1 bike: 2 1");
    Cli.run("night", file, "--time-limit", 0).refused("--time-limit");
  }

  @Test
  void theExampleIsValid() {
    assertThat(Cli.run("night", "../examples/night.json").succeeded().out()).contains("1 route.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'capacity':2,'surplus':[0,3],'metres':[[0,1],[1,0]]} | surplus[1] is 3; give -2 to 2",
        "{'capacity':2,'surplus':[1,1],'metres':[[0,1],[1,0]]} | place 0 is the depot",
        "{'capacity':2,'surplus':[0,1],'metres':[[0,1],[1]]} | metres[1] is [1]; give 2 entries",
        "{'capacity':2,'surplus':[0,1],'metres':[[0,-1],[1,0]]} | metres[0][1] is -1",
        "{'capacity':0,'surplus':[0],'metres':[[0]]} | capacity is 0",
        "{'capacity':1,'surplus':[],'metres':[]} | the depot first",
        "{'version':2} | newer bikesim",
        "{'capacity': | Not valid JSON"
      })
  void refusesABadFileByField(String json, String cause) throws IOException {
    Cli.run("night", file(json)).refused("night.json", cause);
  }
}
