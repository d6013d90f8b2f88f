package org.bikesim.scenarios.internal.streets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Earth;
import org.bikesim.scenarios.internal.streets.StreetMap.Cover;
import org.bikesim.scenarios.internal.streets.StreetMap.Figure;
import org.bikesim.scenarios.internal.streets.StreetMap.Lane;

/**
 * A street grid and a river for a synthetic city. They are only a picture: its distances stay
 * straight. Places are in kilometres along and across the grid, from the city's centre.
 */
final class InventedStreets {
  private static final double TILT = Math.toRadians(14);
  private static final double LEAST_BLOCK_KM = 0.2;
  private static final int MOST_BLOCKS_FROM_CENTRE = 90;
  private static final int BLOCKS_BETWEEN_MAIN_ROADS = 5;
  private static final double OUTSKIRTS_KM = 0.65;
  private static final double RIVER_STEP_KM = 0.04;
  private static final double RIVER_HALF_WIDTH_KM = 0.06;
  private static final int RIVER_SMOOTHING_STEPS = 4;

  private record Spot(double x, double y) {
    double kmTo(Spot other) {
      return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
  }

  private final LatLon centre;
  private final double kmPerDegreeEast;
  private final List<Spot> stations;
  private final double blockKm;
  private final int blocks;
  private final double[] river;

  private InventedStreets(Network network) {
    centre =
        new LatLon(
            network.stations().stream().mapToDouble(Station::lat).average().orElseThrow(),
            network.stations().stream().mapToDouble(Station::lon).average().orElseThrow());
    kmPerDegreeEast = Earth.KM_PER_DEGREE * Math.cos(Math.toRadians(centre.lat()));
    stations = network.stations().stream().map(this::spot).toList();
    double radius =
        OUTSKIRTS_KM + stations.stream().mapToDouble(new Spot(0, 0)::kmTo).max().orElseThrow();
    blockKm = Math.max(LEAST_BLOCK_KM, radius / MOST_BLOCKS_FROM_CENTRE);
    blocks = (int) Math.ceil(radius / blockKm);
    river = riverCourse();
  }

  static StreetMap around(Network network) {
    return new InventedStreets(network).map();
  }

  private Spot spot(Station station) {
    double east = (station.lon() - centre.lon()) * kmPerDegreeEast;
    double north = (station.lat() - centre.lat()) * Earth.KM_PER_DEGREE;
    return new Spot(
        east * Math.cos(TILT) + north * Math.sin(TILT),
        north * Math.cos(TILT) - east * Math.sin(TILT));
  }

  private LatLon place(double x, double y) {
    double lat = centre.lat() + (x * Math.sin(TILT) + y * Math.cos(TILT)) / Earth.KM_PER_DEGREE;
    return new LatLon(
        lat, centre.lon() + (x * Math.cos(TILT) - y * Math.sin(TILT)) / kmPerDegreeEast);
  }

  /** The river runs on well past the town, so that it leaves a wide picture at both sides. */
  private double riverX(int step, int steps) {
    return (2.0 * step / (steps - 1) - 1) * 3 * blocks * blockKm;
  }

  /** Returns the cheapest course that follows a meander and keeps clear of the stations. */
  private double[] riverCourse() {
    int steps = (int) (6 * blocks * LEAST_BLOCK_KM / RIVER_STEP_KM);
    int offsets = 61;
    double[][] cost = new double[steps][offsets];
    for (int step = 0; step < steps; step++) {
      double x = riverX(step, steps);
      List<Spot> near = stations.stream().filter(s -> Math.abs(s.x() - x) < 0.3).toList();
      for (int o = 0; o < offsets; o++) {
        Spot at = new Spot(x, riverY(x, o - offsets / 2));
        double crowding =
            near.stream().mapToDouble(s -> Math.pow(Math.max(0, 1 - at.kmTo(s) / 0.3), 3)).sum();
        double before = step == 0 ? 0 : cost[step - 1][cheapestBeside(cost[step - 1], o)];
        cost[step][o] = before + crowding + 1e-5 * Math.pow(o - offsets / 2, 2);
      }
    }
    double[] course = new double[steps];
    for (int step = steps - 1, o = offsets / 2; step >= 0; step--) {
      o = cheapestBeside(cost[step], o);
      course[step] = riverY(riverX(step, steps), o - offsets / 2);
    }
    return smoothed(smoothed(course));
  }

  private static double riverY(double x, int offset) {
    return -0.7 - 0.45 * x + 0.55 * Math.sin(x / 0.9) + 0.6 * RIVER_STEP_KM * offset;
  }

  private static int cheapestBeside(double[] costs, int offset) {
    int cheapest = offset;
    for (int o = Math.max(0, offset - 1); o <= Math.min(costs.length - 1, offset + 1); o++) {
      cheapest = costs[o] < costs[cheapest] ? o : cheapest;
    }
    return cheapest;
  }

  private static double[] smoothed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(
            i ->
                IntStream.rangeClosed(i - RIVER_SMOOTHING_STEPS, i + RIVER_SMOOTHING_STEPS)
                    .mapToDouble(j -> values[Math.max(0, Math.min(values.length - 1, j))])
                    .average()
                    .orElseThrow())
        .toArray();
  }

  /** Returns how far a place is beyond the middle of the river; negative on the near bank. */
  private double beyondRiver(double x, double y) {
    double share = (x / (3 * blocks * blockKm) + 1) / 2;
    return y - river[(int) Math.round(share * (river.length - 1))];
  }

  private Figure water() {
    List<LatLon> outline = new ArrayList<>();
    for (int side : new int[] {1, -1}) {
      for (int i = 1; i < river.length; i++) {
        int step = side > 0 ? i : river.length - i;
        double x = riverX(step, river.length);
        double slope = (river[step] - river[step - 1]) / (x - riverX(step - 1, river.length));
        double out = side * RIVER_HALF_WIDTH_KM / Math.hypot(1, slope);
        outline.add(place(x - slope * out, river[step] + out));
      }
    }
    outline.add(outline.get(0));
    return new Figure(Cover.WATER, List.of(outline));
  }

  private StreetMap map() {
    Map<Cover, List<List<LatLon>>> lines = new EnumMap<>(Cover.class);
    List<Lane> lanes = new ArrayList<>();
    for (int i = -blocks; i < blocks; i++) {
      for (int j = -blocks; j < blocks; j++) {
        Spot start = new Spot(i * blockKm, j * blockKm);
        if (!isInTown(start)) {
          continue;
        }
        for (boolean across : new boolean[] {false, true}) {
          Spot end = new Spot((across ? i : i + 1) * blockKm, (across ? j + 1 : j) * blockKm);
          boolean main = (across ? i : j) % BLOCKS_BETWEEN_MAIN_ROADS == 0;
          if (isInTown(end) && (main || isDry(start, end))) {
            List<LatLon> line = List.of(place(start.x(), start.y()), place(end.x(), end.y()));
            lines
                .computeIfAbsent(main ? Cover.MAIN : Cover.STREET, c -> new ArrayList<>())
                .add(line);
            int millis = main ? 24_000 : 30_000;
            lanes.add(new Lane(line, millis, millis));
          }
        }
      }
    }
    List<Figure> figures = new ArrayList<>(List.of(water()));
    lines.forEach((cover, streets) -> figures.add(new Figure(cover, streets)));
    return new StreetMap("Invented streets; distances are straight lines", figures, lanes);
  }

  private boolean isInTown(Spot corner) {
    return stations.stream().anyMatch(station -> station.kmTo(corner) < OUTSKIRTS_KM + blockKm);
  }

  /** Only main roads have bridges. */
  private boolean isDry(Spot start, Spot end) {
    double first = beyondRiver(start.x(), start.y());
    double last = beyondRiver(end.x(), end.y());
    return first * last > 0
        && Math.min(Math.abs(first), Math.abs(last)) > 1.4 * RIVER_HALF_WIDTH_KM;
  }
}
