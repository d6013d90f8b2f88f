package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuiCommandTest {
  @TempDir Path folder;

  /** A process of its own, since Java settles once whether it has a display. */
  private static Cli withDisplay(String display, Object... args)
      throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Stream<Object> start =
        Stream.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName(), "gui");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(start, Stream.of(args)).map(String::valueOf).toList());
    builder.environment().put("DISPLAY", display);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      return new Cli(
          process.exitValue(),
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
          new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    } finally {
      process.destroy();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "not a display"})
  @EnabledOnOs(OS.LINUX)
  void withoutADisplayItSuggestsRun(String display) throws IOException, InterruptedException {
    withDisplay(display).refused("needs a display", "bikesim run");
  }

  @Test
  void aCheckpointFromRunIsFilmedWithoutADisplay() throws IOException, InterruptedException {
    Path city = folder.resolve("city");
    Scenarios.save(Scenarios.generate(8, 50, 3, Window.parse("08:00-08:20"), 1), city);
    Path saved = folder.resolve("day.checkpoint");
    Cli.run(
            "run",
            "--scenario",
            city,
            "--policy",
            "online",
            "--save-at",
            "08:05",
            "--checkpoint",
            saved)
        .succeeded();
    Path gif = folder.resolve("day.gif");
    Path png = folder.resolve("map.png");

    withDisplay(
            "",
            "--scenario",
            city,
            "--resume",
            saved,
            "--gif",
            gif,
            "--png",
            png,
            "--size",
            "400x300")
        .succeeded();

    assertThat(ImageIO.read(gif.toFile()).getWidth()).isEqualTo(400);
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(800);
  }

  @ParameterizedTest
  @CsvSource({
    "--at, 13:00, 06:00-12:00",
    "--size, 10x10, 900x760",
    "--engine, epoch, no agents",
    "--gif, notes.txt, ends in .gif",
    "--backdrop, missing.geojson, missing.geojson",
    "--policy, best, choose from"
  })
  void aSenselessFlagIsNamedAndNothingIsWritten(String flag, String value, String advice) {
    Cli.run("gui", "--png", folder.resolve("map.png"), flag, value).refused(flag, advice);
    assertThat(folder).isEmptyDirectory();
  }
}
