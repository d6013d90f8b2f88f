package org.bikesim.experiments.internal.cli;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.console.internal.Desktop;
import org.bikesim.console.internal.map.Backdrop;
import org.bikesim.console.internal.map.Camera;
import org.bikesim.console.internal.map.CityLayout;
import org.bikesim.console.internal.map.MapImages;
import org.bikesim.console.internal.map.View;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.experiments.internal.options.PluginOptions;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.options.SettingsOptions;
import org.bikesim.experiments.internal.options.TimeOfDay;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Checkpoint;
import org.bikesim.sim.Engine;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gui",
    description = "Watch a day in the MASON console, or save it as a picture or an animation.",
    footer = {
      "  bikesim gui",
      "  bikesim gui --scenario hubway --policy lookahead --day 2012-09-12 --at 08:00",
      "  bikesim gui --resume morning.json --backdrop streets.geojson",
      "  bikesim gui --gif day.gif --png peak.png --at 08:30     (needs no display)"
    })
final class GuiCommand extends Subcommand {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,4})x(\\d{1,4})");
  private static final int LEAST_PIXELS = 300;
  private static final int MOST_PIXELS = 3000;

  @Mixin ScenarioOptions city = new ScenarioOptions();
  @Mixin SettingsOptions settings = new SettingsOptions();
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin DayOptions played = new DayOptions();

  @Option(
      names = "--at",
      paramLabel = "HH:MM",
      order = 4,
      description = "The time of day that the console opens at, or that --png shows.")
  private @Nullable String at;

  @Option(
      names = "--resume",
      paramLabel = "FILE",
      order = 5,
      description = "Open a checkpoint, with its day, policy and settings.")
  private @Nullable Path resumeFile;

  @Option(
      names = "--backdrop",
      paramLabel = "FILE",
      order = 6,
      description = "GeoJSON lines and polygons to draw under the stations.")
  private @Nullable Path backdropFile;

  @Option(
      names = "--png",
      paramLabel = "FILE",
      order = 7,
      description = "Save the map at --at (default: halfway through the day); opens no window.")
  private @Nullable Path pngFile;

  @Option(
      names = "--gif",
      paramLabel = "FILE",
      order = 8,
      description = "Save the day as an animation; opens no window.")
  private @Nullable Path gifFile;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      order = 9,
      description =
          "The GIF's size in pixels (default: 900x760). The PNG has twice as many a side.")
  private String size = "900x760";

  /** A day, and the minute at which a checkpoint left it. */
  private record Start(Recording recording, OptionalInt savedMinute) {}

  @Override
  void run() throws InterruptedException {
    List<Path> pictures = Stream.of(pngFile, gifFile).filter(Objects::nonNull).toList();
    if (pictures.isEmpty()) {
      Desktop.requireDisplay();
    } else {
      // A DISPLAY left over from a closed connection would stop the drawing.
      System.setProperty("java.awt.headless", "true");
      checkPictures();
    }
    Dimension pixels = pixels();
    Start start = start();
    Recording recording = start.recording();
    CityLayout places = new CityLayout(recording.setup().scenario());
    Path geoJson = backdropFile;
    Backdrop backdrop =
        geoJson == null
            ? Backdrop.NONE
            : Flags.naming("--backdrop", () -> Backdrop.read(geoJson, places));
    OptionalInt minute = at == null ? start.savedMinute() : minuteAt(at, recording.window());
    if (pictures.isEmpty()) {
      Desktop.show(recording, minute.orElse(0), plugins.catalogue(), backdrop);
    } else {
      Camera camera = Camera.fitting(places, pixels.width, pixels.height);
      save(recording, minute.orElse(recording.window().minutes() / 2), camera, backdrop);
    }
    if (json()) {
      printJson(Map.of("files", pictures.stream().map(Path::toString).toList()));
    } else {
      pictures.forEach(file -> out().println("Saved " + file + "."));
    }
  }

  /** The ending keeps a slip from writing a picture over a checkpoint or a backdrop. */
  private void checkPictures() {
    checkPicture("png", pngFile);
    checkPicture("gif", gifFile);
  }

  private static void checkPicture(String format, @Nullable Path file) {
    if (file != null) {
      if (!file.toString().toLowerCase(Locale.ROOT).endsWith("." + format)) {
        throw new BadInputException(
            "--%s is \"%s\"; give a name that ends in .%s.".formatted(format, file, format));
      }
      AtomicOutput.checkFile(file);
    }
  }

  private Dimension pixels() {
    Matcher sides = SIZE.matcher(size.strip());
    if (sides.matches()) {
      int width = Integer.parseInt(sides.group(1));
      int height = Integer.parseInt(sides.group(2));
      if (Math.min(width, height) >= LEAST_PIXELS && Math.max(width, height) <= MOST_PIXELS) {
        return new Dimension(width, height);
      }
    }
    throw new BadInputException(
        "--size is \"%s\"; give one such as 900x760, with sides of %d to %d pixels."
            .formatted(size, LEAST_PIXELS, MOST_PIXELS));
  }

  private Start start() {
    Catalogue catalogue = plugins.catalogue();
    if (resumeFile != null) {
      refuseSettingsBeside("--resume", "--policy", "--day", "--seed");
      RunningDay resumed = Checkpoint.read(resumeFile).resume(city.scenario(), catalogue, e -> {});
      return new Start(Recording.resuming(resumed, catalogue), OptionalInt.of(resumed.minute()));
    }
    Settings chosen = settings.settings(seed(), catalogue);
    if (chosen.engine() != Engine.AGENTS) {
      throw new BadInputException(
          "--engine: the epoch engine has no agents to watch. Use it with run or compare.");
    }
    PolicyProvider provider = played.policy(catalogue);
    Scenario scenario = city.scenario();
    Day day = played.day(scenario);
    judge(scenario, List.of(provider), chosen);
    return new Start(Recording.of(new Setup(scenario, day, provider, chosen)), OptionalInt.empty());
  }

  private static OptionalInt minuteAt(String clock, Window window) {
    OptionalInt minute = TimeOfDay.minute(clock, window, 0, window.minutes());
    if (minute.isEmpty()) {
      throw new BadInputException(
          "--at is \"%s\"; give a time of day within %s.".formatted(clock, window));
    }
    return minute;
  }

  private void save(Recording recording, int minute, Camera camera, Backdrop backdrop) {
    recording.record(gifFile == null ? minute : recording.window().minutes(), () -> {});
    MapImages images = new MapImages(backdrop, List.of());
    if (pngFile != null) {
      images.writePng(new View(recording, minute, camera, List.of()), pngFile);
    }
    if (gifFile != null) {
      images.writeGif(recording, camera, gifFile, percent -> {});
    }
  }
}
