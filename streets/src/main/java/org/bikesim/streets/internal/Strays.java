package org.bikesim.streets.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Travel;
import org.bikesim.streets.internal.Access.Standing;
import org.locationtech.jts.geom.Envelope;

/** Names the stations that stand off the streets, with what was done about them. */
final class Strays {
  private static final String JOINED = "joined to the nearest connected street by a straight line";
  private static final String ESTIMATED = "the straight line times the median detour";

  private final List<Station> stations;
  private final Envelope extent;

  /** For each station and what is amiss with it, those for whom it is. */
  private final Map<Integer, Map<String, List<Travel>>> faults = new TreeMap<>();

  Strays(List<Station> stations, Envelope extent) {
    this.stations = stations;
    this.extent = extent;
  }

  void add(Access access) {
    for (int s = 0; s < stations.size(); s++) {
      if (access.standing(s) != Standing.AT_KERB) {
        faults
            .computeIfAbsent(s, any -> new LinkedHashMap<>())
            .computeIfAbsent(fault(stations.get(s), access.standing(s)), any -> new ArrayList<>())
            .add(access.by);
      }
    }
  }

  private String fault(Station station, Standing standing) {
    boolean outside = !extent.contains(station.lon(), station.lat());
    return switch (standing) {
      case ADRIFT ->
          (outside ? "outside the extract" : "over 1 km from any street")
              + ", so each way there is "
              + ESTIMATED;
      case ISLAND ->
          "on an island, with no street to the others, so each way across is " + ESTIMATED;
      case ISLAND_JOINED -> "on an island or on streets that lead nowhere, and so " + JOINED;
      default ->
          (outside ? "outside the extract" : "over " + Access.KERB_METRES + " m from any street")
              + ", and so "
              + JOINED;
    };
  }

  List<String> warnings() {
    Map<Map.Entry<String, List<Travel>>, List<Station>> alike = new LinkedHashMap<>();
    faults.forEach(
        (s, found) ->
            found
                .entrySet()
                .forEach(
                    f -> alike.computeIfAbsent(f, any -> new ArrayList<>()).add(stations.get(s))));
    List<String> warnings = new ArrayList<>();
    alike.forEach(
        (fault, named) ->
            warnings.add(
                String.format(
                    Locale.ROOT,
                    "For %s, %,d %s %s: %s.",
                    whom(fault.getValue()),
                    named.size(),
                    named.size() == 1 ? "station is" : "stations are",
                    fault.getKey(),
                    named.stream().map(Strays::name).collect(Collectors.joining(", ")))));
    return warnings;
  }

  private static String name(Station station) {
    return station.name().replaceAll("\\p{Cntrl}", " ") + " (id " + station.id() + ")";
  }

  private static String whom(List<Travel> ways) {
    return ways.stream()
        .map(OsmImport::travellers)
        .collect(Collectors.joining(", "))
        .replaceFirst(", (\\w+)$", " and $1");
  }
}
