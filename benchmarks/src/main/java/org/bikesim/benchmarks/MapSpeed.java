package org.bikesim.benchmarks;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bikesim.console.internal.map.Backdrop;
import org.bikesim.console.internal.map.Camera;
import org.bikesim.console.internal.map.CityLayout;
import org.bikesim.console.internal.map.Layer;
import org.bikesim.console.internal.map.Look;
import org.bikesim.console.internal.map.View;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;

/**
 * The processor time to draw one frame of the console's map, off screen, through a whole day. The
 * argument is a scenario folder; without one, the built-in city is drawn.
 */
public final class MapSpeed {
  private static final int WIDTH = 1160;
  private static final int HEIGHT = 1000;
  private static final int FRAMES = 400;

  private MapSpeed() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Scenario city = args.length == 0 ? Scenarios.builtIn() : Scenarios.load(Path.of(args[0]));
    PolicyProvider policy = Catalogue.builtIn().policy("online");
    Recording day =
        Recording.of(new Setup(city, city.testDays().get(0), policy, Settings.defaults()));
    day.record(city.window().minutes(), () -> {});
    frameMillis(day);
    double[] millis = frameMillis(day);
    System.out.printf(
        Locale.ROOT,
        "%s, %,d stations, %d x %d pixels: median %.1f ms a frame, 99th percentile %.1f ms%n",
        city.name(),
        city.network().size(),
        WIDTH,
        HEIGHT,
        millis[FRAMES / 2],
        millis[FRAMES * 99 / 100]);
  }

  /** Returns each frame's time, the least first. */
  private static double[] frameMillis(Recording day) {
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    Camera camera = Camera.fitting(new CityLayout(day.setup().scenario()), WIDTH, HEIGHT);
    List<Layer> layers = Layer.all(Backdrop.NONE);
    Graphics2D g = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB).createGraphics();
    Look.smooth(g);
    double[] millis = new double[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      View view = new View(day, (double) frame * day.lastMinute() / FRAMES, camera, List.of());
      long started = thread.getCurrentThreadCpuTime();
      g.clearRect(0, 0, WIDTH, HEIGHT);
      layers.forEach(layer -> layer.draw(g, view));
      millis[frame] = (thread.getCurrentThreadCpuTime() - started) / 1e6;
    }
    Arrays.sort(millis);
    return millis;
  }
}
