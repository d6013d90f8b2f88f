package org.bikesim.console.internal.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.scenarios.internal.output.AtomicOutput;

/** Saves the map as a picture or an animation, whole or not at all. For one thread. */
public final class MapImages {
  private static final int PNG_DENSITY = 2;
  private static final int MAX_GIF_FRAMES = 360;
  private static final int FRAME_CENTISECONDS = 8;
  private static final int LAST_FRAME_CENTISECONDS = 200;

  private final Backdrop backdrop;
  private final List<Layer> layers;

  /** Pictures will leave out the layers with these names. */
  public MapImages(Backdrop backdrop, List<String> hidden) {
    this.backdrop = backdrop;
    this.layers =
        Layer.all(backdrop).stream().filter(layer -> !hidden.contains(layer.name())).toList();
  }

  /** Writes a view at twice its size in pixels. */
  public void writePng(View view, Path file) {
    BufferedImage image = render(view, PNG_DENSITY);
    AtomicOutput.bytes(
        file,
        out -> {
          try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
          }
        });
  }

  /** Writes a day that has been recorded to its end, and tells of each percentage done. */
  public void writeGif(Recording recording, Camera camera, Path file, IntConsumer percentDone) {
    int minutes = recording.window().minutes();
    List<Color> ground =
        Stream.concat(
                camera.city().ground().picture().colours().stream(), backdrop.colours().stream())
            .toList();
    int stride = (minutes + MAX_GIF_FRAMES - 1) / MAX_GIF_FRAMES;
    AtomicOutput.bytes(
        file,
        out -> {
          try (GifWriter gif = new GifWriter(out, ground)) {
            for (int minute = 0; minute < minutes; minute += stride) {
              gif.add(
                  render(new View(recording, minute, camera, List.of()), 1), FRAME_CENTISECONDS);
              percentDone.accept(100 * minute / minutes);
            }
            gif.add(
                render(new View(recording, minutes, camera, List.of()), 1),
                LAST_FRAME_CENTISECONDS);
          }
        });
  }

  private BufferedImage render(View view, double density) {
    return paint(view.camera(), density, g -> layers.forEach(layer -> layer.draw(g, view)));
  }

  /** Returns bare land with something drawn on it, at so many pixels for each of the camera's. */
  static BufferedImage paint(Camera camera, double density, Consumer<Graphics2D> content) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.ceil(camera.width() * density)),
            (int) Math.max(1, Math.ceil(camera.height() * density)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Look.LAND);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(density, density);
    Look.smooth(g);
    content.accept(g);
    g.dispose();
    return image;
  }
}
