package org.bikesim.streets.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.internal.Earth;
import org.bikesim.scenarios.internal.streets.StreetMapJson;
import org.locationtech.jts.geom.Envelope;

/** Puts a network on the streets of an OpenStreetMap extract. */
public final class OsmImport {
  /** Streets this far beyond the outermost stations are kept, for detours and for the picture. */
  private static final double MARGIN_KM = 4;

  /**
   * A network with streets.
   *
   * @param detours for trucks, riders and walkers, under those names
   * @param warnings name every station that stands off the streets
   */
  public record Routed(Network network, Map<String, Detour> detours, List<String> warnings) {}

  private final OsmFile file;

  /** Refuses at once a file that is missing, too large or of another kind. */
  public OsmImport(Path file) {
    this.file = new OsmFile(file);
  }

  /** Adds streets and a backdrop. Trucks keep any distances and times that the network has. */
  public Routed route(Network network) {
    List<Station> stations = network.stations();
    Envelope box = bounds(stations);
    double margin = MARGIN_KM / Earth.KM_PER_DEGREE;
    box.expandBy(margin / Math.cos(Math.toRadians(box.centre().y)), margin);
    Extract extract = new Extract(file, box);
    RoadNetwork roads = RoadNetwork.of(extract);
    Strays strays = new Strays(stations, extract.extent);
    Map<String, Detour> detours = new LinkedHashMap<>();
    Network routed = network;
    for (Travel by : Travel.values()) {
      Access access = new Access(roads, by, stations);
      checkCover(access, stations, extract);
      Matrices matrices = new Matrices(Network.of(stations), roads.rules, access);
      if (by == Travel.TRUCK) {
        routed =
            routed.withBackdrop(
                StreetMapJson.write(Cartographer.map(extract, roads.rules, box, access, matrices)));
      }
      if (by != Travel.TRUCK || !network.hasRoadKm()) {
        routed = matrices.addTo(routed);
        detours.put(travellers(by), matrices.detour);
        strays.add(access);
      }
    }
    List<String> warnings = new ArrayList<>(strays.warnings());
    if (network.detourFactor() != 1 && !network.hasRoadKm()) {
      warnings.add("--detour-factor now stretches only the way to a depot; streets replace it.");
    }
    return new Routed(routed, detours, warnings);
  }

  static String travellers(Travel by) {
    return switch (by) {
      case TRUCK -> "trucks";
      case BIKE -> "riders";
      case FOOT -> "walkers";
    };
  }

  private static Envelope bounds(List<Station> stations) {
    Envelope bounds = new Envelope();
    stations.forEach(station -> bounds.expandToInclude(station.lon(), station.lat()));
    return bounds;
  }

  /** Refuses an extract that would leave most distances to be guessed. */
  private void checkCover(Access access, List<Station> stations, Extract extract) {
    long near = IntStream.range(0, stations.size()).filter(s -> access.junction(s) >= 0).count();
    if (2 * near >= stations.size()) {
      return;
    }
    if (extract.extent.isNull()) {
      throw new BadInputException(file + " holds no nodes, and so no streets.");
    }
    throw new BadInputException(
        String.format(
            Locale.ROOT,
            "%s has streets for %s within 1 km of %,d of the %,d stations. It covers %s, and they lie"
                + " in %s (latitude, longitude). Give an extract of this city with its streets%s.",
            file,
            travellers(access.by),
            near,
            stations.size(),
            corners(extract.extent),
            corners(bounds(stations)),
            near == 0 ? "" : ", or keep the stations that it covers with --area"));
  }

  private static String corners(Envelope box) {
    return String.format(
        Locale.ROOT,
        "%.3f,%.3f to %.3f,%.3f",
        box.getMinY(),
        box.getMinX(),
        box.getMaxY(),
        box.getMaxX());
  }
}
