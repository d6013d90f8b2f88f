package org.bikesim.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.cli.Main;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar to a Spark cluster of separate processes on loopback. */
class SparkSweepIT {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final Path SPARK_HOME = TARGET.resolve("spark-home");
  private static final int RUNS = 2 * 2 * 2 * 2 * 2;
  private static final int SAVED_ALREADY = 5;

  @TempDir Path dir;

  @Test
  void executorsResumeALocalSweepWithAPluginAndGiveTheSameFigures() throws Exception {
    Scenarios.save(Scenarios.generate(12, 200, 6, Window.MORNING, 3), dir.resolve("city"));
    Path study =
        Files.writeString(
            dir.resolve("study.yaml"),
            """
            scenario: city
            policies: [drrobust, half-full]
            trucks: [1, 2]
            demand: [1, 1.5]
            behaviour: "impatient=0.5,walk=0.5"
            seeds: [1, 2]
            days: 2
            """);
    String plugin = System.getProperty("example.jar");
    Path local = dir.resolve("local");
    StringWriter log = new StringWriter();
    PrintWriter writer = new PrintWriter(log);
    int code =
        Main.execute(writer, writer, "sweep", "" + study, "--plugins", plugin, "--out", "" + local);
    assertThat(code).as(log.toString()).isZero();

    Path cluster = Files.createDirectory(dir.resolve("cluster"));
    Files.copy(local.resolve("study.json"), cluster.resolve("study.json"));
    Files.write(
        cluster.resolve("runs.jsonl"),
        Files.readAllLines(local.resolve("runs.jsonl")).subList(0, SAVED_ALREADY));
    submit("" + study, "--plugins", plugin, "--out", "" + cluster, "--json");

    assertThat(cluster.resolve("runs.csv")).hasSameBinaryContentAs(local.resolve("runs.csv"));
    assertThat(cluster.resolve("summary.csv")).hasSameBinaryContentAs(local.resolve("summary.csv"));
    assertThat(Files.readAllLines(cluster.resolve("runs.jsonl"))).hasSize(RUNS);
    assertThat(cluster.resolve("report.html")).content().contains("How many trucks");
    assertThat(Json.MAPPER.readTree(dir.resolve("out").toFile()).get("runs").asInt())
        .isEqualTo(RUNS);
    assertThat(executorOfEachTask()).hasSize(RUNS - SAVED_ALREADY).containsOnly("0", "1");
  }

  @Test
  void theDefaultJarHoldsNoSpark() throws IOException {
    try (JarFile jar =
        new JarFile(TARGET.resolve("../../experiments/target/bikesim.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName))
          .isNotEmpty()
          .noneMatch(name -> name.contains("/spark/") || name.startsWith("scala/"));
    }
  }

  private List<String> executorOfEachTask() throws IOException {
    List<String> executors = new ArrayList<>();
    try (Stream<Path> logs = Files.list(dir.resolve("events"))) {
      Path log = logs.filter(file -> !file.toString().endsWith(".crc")).findFirst().orElseThrow();
      for (String line : Files.readAllLines(log)) {
        JsonNode event = Json.MAPPER.readTree(line);
        if (event.path("Event").asText().equals("SparkListenerTaskEnd")) {
          executors.add(event.path("Task Info").path("Executor ID").asText());
        }
      }
    }
    return executors;
  }

  /** Runs the class that the spark-submit script starts. */
  private void submit(String... args) throws IOException, InterruptedException {
    // This file tells Spark's workers that the jars are a distribution's.
    Files.writeString(SPARK_HOME.resolve("RELEASE"), "");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-cp", SPARK_HOME.resolve("jars") + File.separator + "*"));
    command.addAll(
        List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
    for (String setting :
        List.of(
            "spark.ui.enabled=false",
            // The stricter serializer: it cannot carry records, or any class that is not
            // registered.
            "spark.serializer=org.apache.spark.serializer.KryoSerializer",
            "spark.kryo.registrationRequired=true",
            "spark.driver.host=127.0.0.1",
            "spark.eventLog.enabled=true",
            "spark.eventLog.compress=false",
            "spark.eventLog.rolling.enabled=false",
            "spark.eventLog.dir=" + Files.createDirectory(dir.resolve("events")).toUri(),
            "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
            "spark.local.dir=" + dir,
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=180s",
            "spark.cores.max=2")) {
      command.addAll(List.of("--conf", setting));
    }
    command.add(TARGET.resolve("bikesim-spark.jar").toString());
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(dir.toFile())
            .redirectOutput(dir.resolve("out").toFile())
            .redirectError(dir.resolve("log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME", SPARK_HOME.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "localhost"));
    Process driver = builder.start();
    try {
      boolean ended = driver.waitFor(5, TimeUnit.MINUTES);
      String log = Files.readString(dir.resolve("log"));
      assertThat(ended && driver.exitValue() == 0).as(log).isTrue();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
  }
}
