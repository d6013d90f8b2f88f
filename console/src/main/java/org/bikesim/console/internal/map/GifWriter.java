package org.bikesim.console.internal.map;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A looping GIF. One palette of the map's own colours keeps it from flickering, and pixels that did
 * not change are left transparent, which keeps it small.
 */
final class GifWriter implements Closeable {
  private static final int TRANSPARENT = 0;
  private static final int COLOURS = 256;
  private static final int SHADES = 8;
  private static final int BACKDROP_COLOURS = 12;

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream stream;
  private final IndexColorModel palette;
  private final Map<Integer, Byte> nearest = new HashMap<>();
  private int[] previous = {};

  GifWriter(OutputStream out, List<Color> backdropColours) throws IOException {
    palette = palette(backdropColours);
    stream = new MemoryCacheImageOutputStream(out);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  private static IndexColorModel palette(List<Color> backdropColours) {
    Set<Integer> colours = new LinkedHashSet<>(List.of(0, Look.GRID.getRGB()));
    backdropColours.stream()
        .limit(BACKDROP_COLOURS)
        .forEach(c -> addShades(colours, c, Look.LAND, 3));
    for (Color colour :
        List.of(Look.INK, Look.MUTED, Look.BIKES, Look.EMPTY, Look.FULL, Look.TRUCK)) {
      addShades(colours, colour, Color.WHITE, SHADES / 2);
      addShades(colours, colour, Look.INK, SHADES / 2);
      addShades(colours, colour, Look.LAND, 2 * SHADES);
    }
    for (Color colour : List.of(Look.ACCENT, Look.WALKER, Look.WAITING, Look.INJECTED)) {
      addShades(colours, colour, Look.LAND, SHADES);
    }
    addShades(colours, Color.WHITE, Look.LAND, SHADES / 2);
    int[] rgb = new int[COLOURS];
    int next = 0;
    for (int colour : colours) {
      rgb[next++] = colour;
    }
    return new IndexColorModel(8, COLOURS, rgb, 0, false, TRANSPARENT, DataBufferByte.TYPE_BYTE);
  }

  private static void addShades(Set<Integer> colours, Color from, Color to, int steps) {
    for (int step = 0; step <= steps; step++) {
      colours.add(
          new Color(
                  from.getRed() + (to.getRed() - from.getRed()) * step / steps,
                  from.getGreen() + (to.getGreen() - from.getGreen()) * step / steps,
                  from.getBlue() + (to.getBlue() - from.getBlue()) * step / steps)
              .getRGB());
    }
  }

  /** Adds an image of type INT_RGB, which must not change afterwards. */
  void add(BufferedImage image, int centiseconds) throws IOException {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    BufferedImage indexed =
        new BufferedImage(
            image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, palette);
    byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    boolean first = previous.length == 0;
    for (int i = 0; i < pixels.length; i++) {
      if (first || pixels[i] != previous[i]) {
        indices[i] = nearest.computeIfAbsent(pixels[i], this::findNearest);
      }
    }
    previous = pixels;
    ImageWriteParam inOrder = writer.getDefaultWriteParam();
    inOrder.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    writer.writeToSequence(
        new IIOImage(indexed, null, metadata(indexed, centiseconds, first)), inOrder);
    stream.flush();
  }

  private byte findNearest(int rgb) {
    Color wanted = new Color(rgb);
    int best = TRANSPARENT;
    int least = Integer.MAX_VALUE;
    for (int index = TRANSPARENT + 1; index < COLOURS; index++) {
      int red = palette.getRed(index) - wanted.getRed();
      int green = palette.getGreen(index) - wanted.getGreen();
      int blue = palette.getBlue(index) - wanted.getBlue();
      int distance = red * red + green * green + blue * blue;
      if (distance < least) {
        least = distance;
        best = index;
      }
    }
    return (byte) best;
  }

  private IIOMetadata metadata(BufferedImage image, int centiseconds, boolean first)
      throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    String format = metadata.getNativeMetadataFormatName();
    IIOMetadataNode root = new IIOMetadataNode(format);
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "TRUE");
    control.setAttribute("transparentColorIndex", String.valueOf(TRANSPARENT));
    control.setAttribute("delayTime", String.valueOf(centiseconds));
    if (first) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
    }
    metadata.mergeTree(format, root);
    return metadata;
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }
}
