package org.bikesim.scenarios.internal.streets;

import java.util.List;
import java.util.Locale;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;

/**
 * The backdrop of a city's maps.
 *
 * @param credit whom every picture of it must name
 * @param figures what to draw
 * @param lanes the streets that trucks use between stations; they are searched, not drawn
 */
public record StreetMap(String credit, List<Figure> figures, List<Lane> lanes) {
  public static final StreetMap NONE = new StreetMap("", List.of(), List.of());

  /** What a figure shows, from the ground up, and how the console and reports draw it. */
  public enum Cover {
    PARK(0xE3ECDA, 0, 0),
    WATER(0xCCE0EC, 0, 0),
    RIVER(0xCCE0EC, 18, 1.6),
    PATH(0xE9E5DA, 2, 0.5),
    TUNNEL(0xECE9E0, 10, 1.2),
    STREET(0xDEDACF, 9, 0.7),
    MAIN(0xD2CBBA, 15, 1.4);

    public final int rgb;
    public final double widthMetres;
    public final double leastPixels;

    Cover(int rgb, double widthMetres, double leastPixels) {
      this.rgb = rgb;
      this.widthMetres = widthMetres;
      this.leastPixels = leastPixels;
    }

    public boolean isArea() {
      return widthMetres == 0;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Lines or, for an area, its outline and then its holes. */
  public record Figure(Cover cover, List<List<LatLon>> lines) {}

  /** A street between two junctions, with a truck's time each way, or {@link #CLOSED}. */
  public record Lane(List<LatLon> line, int forwardMillis, int backwardMillis) {
    public static final int CLOSED = -1;
  }

  /** Returns the scenario's own map, an invented one for a synthetic city, or {@link #NONE}. */
  public static StreetMap of(Scenario scenario) {
    Network network = scenario.network();
    return scenario.synthetic() && network.backdrop().isEmpty()
        ? InventedStreets.around(network)
        : of(network);
  }

  /** Returns the network's own map, or {@link #NONE}. */
  public static StreetMap of(Network network) {
    return network.backdrop().map(StreetMapJson::parse).orElse(NONE);
  }
}
