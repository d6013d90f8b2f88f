package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandTest {
  private static final String RESET = "{'op':'reset'}";

  @TempDir Path dir;
  private Path city;

  @BeforeEach
  void saveCity() {
    city = Cities.small(dir);
  }

  private List<Object> flags(String text, Object... more) {
    List<Object> flags = new ArrayList<>(List.of("--scenario", city));
    flags.addAll(List.of(text.split(" ")));
    flags.addAll(List.of(more));
    return flags;
  }

  private static JsonNode run(String command, List<Object> flags) {
    List<Object> words = new ArrayList<>(List.of(command, "--json"));
    words.addAll(flags);
    return Cli.run(words.toArray()).json();
  }

  private static JsonNode figures(JsonNode day) {
    return day.<ObjectNode>deepCopy()
        .remove(List.of("policy", "name", "warnings", "decisionMillis", "learningMillis"));
  }

  @ParameterizedTest
  @CsvSource({
    "drrobust, --trucks 2 --behaviour walk --drive-variation 0.3 --seed 5",
    "lookahead, --trucks 2 --learn rolling",
    "lookahead, --trucks 2 --dispatch arrival --crew street",
    "greedy, --dispatch arrival --shifts 07:00-10:00 --return-weight 0.5",
    "static, --dispatch arrival",
    "lookahead, --trucks 2 --ebikes --ebike-share 0.6 --battery-km 5 --swap-vans 1",
    "greedy, '--dispatch arrival --ebikes --ebike-share 0.6 --battery-km 5 --breakdowns"
        + " --breakdown-rate 0.1 --depot 45,-30 --spare-bikes 9 --speed-by-hour 07:00-09:00=0.5'"
  })
  void aPolicyDrivenFromOutsideGivesTheFiguresOfRunEvenInACopy(String policy, String settings)
      throws IOException {
    JsonNode expected = figures(run("run", flags(settings, "--policy", policy)));
    try (ServeClient client = new ServeClient(flags(settings))) {
      client.succeed(RESET);
      for (int decision = 0; decision < 5; decision++) {
        // Asking twice must not show the policy a decision twice.
        client.succeed("{'op':'ask','policy':'%s'}".formatted(policy));
        client.follow(policy, 0);
      }
      int copy = client.succeed("{'op':'copy'}").get("world").asInt();

      assertThat(client.finish(policy, 0)).map(ServeCommandTest::figures).containsExactly(expected);
      assertThat(client.finish(policy, copy))
          .map(ServeCommandTest::figures)
          .containsExactly(expected);
      assertThat(client.send("{'op':'act','routes':[]}").get("error").asText()).contains("closed");
    }
  }

  @Test
  void aServiceIsCheckedLikeAnyPartOfAPlan() throws IOException {
    try (ServeClient client =
        new ServeClient(flags("--dispatch arrival --ebikes --ebike-share 1 --batteries 2"))) {
      JsonNode seen = client.succeed(RESET).get("observation");
      assertThat(seen.get("ebikes")).isEqualTo(seen.get("bikes"));
      assertThat(seen.at("/trucks/0/batteries").asInt()).isEqualTo(2);
      String act = "{'op':'act','stops':[{'station':0,'service':%s}%s]}";
      assertThat(client.send(act.formatted("{'swaps':3}", "")).get("error").asText())
          .contains("swaps 3 batteries but carries 2");
      assertThat(client.send(act.formatted("{'swap':1}", "")).get("error").asText())
          .contains("is not a field here");
      assertThat(client.send(act.formatted("{}", ",{'station':1}")).get("error").asText())
          .contains("\"stops[1]\" has no \"service\"");
    }
  }

  @Test
  void eachBadLineGetsAnErrorAndChangesNothing() throws IOException {
    Map<String, String> faults =
        Map.ofEntries(
            Map.entry("", "one JSON object"),
            Map.entry("{'op':", "not valid JSON"),
            Map.entry("[".repeat(5000), "not valid JSON"),
            Map.entry("x".repeat(1_100_000), "longer than"),
            Map.entry("{'op':'jump'}", "no op \"jump\""),
            Map.entry("{'op':'observe','version':2}", "version 2"),
            Map.entry("{'op':'observe','world':7}", "no world 7"),
            Map.entry("{'op':'reset','days':1}", "\"days\" is not a field"),
            Map.entry("{'op':'reset','day':'soon'}", "must be a date"),
            Map.entry("{'op':'reset','day':'1999-01-01'}", "not in the scenario"),
            Map.entry("{'op':'act'}", "\"stops\" is missing"),
            Map.entry("{'op':'act','routes':[]}", "not \"routes\""),
            Map.entry("{'op':'act','stops':[{'station':1.5}]}", "stops[0].station"),
            Map.entry("{'op':'act','stops':[{'station':12}]}", "does not exist"),
            Map.entry("{'op':'act','stops':[{'station':1,'drop':1}]}", "than it carries"),
            Map.entry("{'op':'ask','policy':'drrobust'}", "plans by ticks"),
            Map.entry("{'op':'ask','policy':'best'}", "best"),
            Map.entry("{'op':'drives','station':-1}", "0 to 11"),
            Map.entry("{'op':'trips','day':'2024-04-02'}", "not a training day"),
            Map.entry("{'op':'compare'}", "begin-comparison first"),
            Map.entry("{'op':'begin-comparison','name':'static','policies':['static']}", "name"));
    try (ServeClient client = new ServeClient(flags("--dispatch arrival"))) {
      assertThat(client.greeting.get("testDays").toString()).contains("2024-04-02");
      assertThat(client.send("{'op':'observe'}").get("error").asText()).contains("Reset first");
      JsonNode opening = client.succeed(RESET);

      for (Map.Entry<String, String> fault : faults.entrySet()) {
        assertThat(client.send(fault.getKey()).path("error").asText()).contains(fault.getValue());
      }

      assertThat(client.succeed("{'op':'observe','version':1}\r")).isEqualTo(opening);
    }
  }

  @Test
  void theClientIsComparedAsAnyPolicyIsAndOnlyOnTheSameDays() throws IOException {
    Path out = dir.resolve("out");
    try (ServeClient client = new ServeClient(flags("--behaviour walk"))) {
      client.succeed(
          "{'op':'begin-comparison','name':'mine','policies':['static','online'],'out':'%s'}"
              .formatted(out.toString().replace('\\', '/')));
      for (JsonNode day : client.greeting.get("testDays")) {
        client.succeed("{'op':'reset','day':%s,'seed':2}".formatted(day));
        client.finish("online", 0);
        assertThat(client.send("{'op':'compare'}").get("error").asText())
            .contains(day.asText() + " has not been played");
        client.succeed("{'op':'reset','day':%s}".formatted(day));
        client.finish("online", 0);
      }
      JsonNode policies = client.succeed("{'op':'compare'}").get("policies");

      assertThat(figures(policies.get(2))).isEqualTo(figures(policies.get(1)));
      assertThat(policies.at("/2/decisionMillis/median").asDouble()).isPositive();
    }
    assertThat(Files.readString(out.resolve("report.html"))).contains("mine");
    Cli.run("compare", "--manifest", out, "--strict").succeeded();
  }

  @Test
  void daysInARowCloseOneByOneAndTrainingDaysStandAlone() throws IOException {
    city = dir.resolve("week");
    Cli.run(
            "generate",
            "--stations",
            8,
            "--trips-per-day",
            150,
            "--days",
            5,
            "--window",
            "03:00-03:00",
            "--consecutive",
            "--out",
            city)
        .succeeded();
    String settings = "--carry-over --trucks 1 --tick 120";
    try (ServeClient client = new ServeClient(flags(settings))) {
      JsonNode testDays = client.greeting.get("testDays");
      String last = testDays.get(testDays.size() - 1).asText();
      client.succeed(RESET);
      List<JsonNode> days = client.finish("online", 0);

      assertThat(days).hasSize(testDays.size());
      assertThat(figures(days.get(days.size() - 1)))
          .isEqualTo(figures(run("run", flags(settings, "--policy", "online", "--day", last))));
      assertThat(client.succeed("{'op':'observe'}").at("/totals/cost").asDouble())
          .isPositive()
          .isEqualTo(days.stream().mapToDouble(day -> day.get("lostTotal").asDouble()).sum());
      assertThat(client.send("{'op':'reset','day':'%s'}".formatted(last)).get("error").asText())
          .contains("give --policy");
      client.succeed("{'op':'reset','day':%s}".formatted(client.greeting.at("/trainingDays/0")));
      assertThat(client.finish("online", 0)).hasSize(1);
    }
  }

  @Test
  void itWritesAndResumesTheFilesOfRun() throws IOException {
    Path checkpoint = dir.resolve("day.checkpoint");
    JsonNode expected = run("run", flags("--policy online --events", dir.resolve("run.csv")));
    try (ServeClient client =
        new ServeClient(
            flags(
                "--policy online --save-at 08:10 --checkpoint",
                checkpoint,
                "--events",
                dir.resolve("serve.csv")))) {
      client.succeed(RESET);
      client.finish("online", 0);
    }
    assertThat(Files.readAllLines(dir.resolve("serve.csv")))
        .filteredOn(line -> !line.contains("decision"))
        .hasSizeGreaterThan(100)
        .isEqualTo(
            Files.readAllLines(dir.resolve("run.csv")).stream()
                .filter(line -> !line.contains("decision"))
                .toList());

    try (ServeClient client = new ServeClient(flags("--resume", checkpoint))) {
      assertThat(client.succeed(RESET).at("/observation/minute").asInt()).isEqualTo(150);
      assertThat(client.succeed("{'op':'ask'}").get("routes")).hasSize(3);
      assertThat(figures(client.finish("online", 0).get(0))).isEqualTo(figures(expected));
    }
  }

  @Test
  void badFlagsAreRefusedBeforeTheGreeting() {
    Cli.run("serve", "--scenario", city, "--engine", "epoch").refused("agents engine");
    Cli.run("serve", "--scenario", city, "--save-at", "08:00", "--checkpoint", dir.resolve("c"))
        .refused("--policy");
  }
}
