package org.bikesim.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.bikesim.scenarios.Network;
import org.bikesim.streets.internal.Detour;
import org.bikesim.streets.internal.OsmImport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code import --osm}, and what came of it. */
final class OsmOption {
  @Option(
      names = "--osm",
      paramLabel = "FILE",
      order = 29,
      description =
          "Streets for distances, times and maps: an OpenStreetMap .osm.pbf or .osm file.")
  private @Nullable Path file;

  private Map<String, Detour> detours = Map.of();
  private List<String> warnings = List.of();

  /** Returns the step that adds streets, having checked the file before any trip is read. */
  UnaryOperator<Network> step() {
    if (file == null) {
      return UnaryOperator.identity();
    }
    OsmImport osm = new OsmImport(file);
    return network -> {
      OsmImport.Routed routed = osm.route(network);
      detours = routed.detours();
      warnings = routed.warnings();
      return routed.network();
    };
  }

  Map<String, String> notes() {
    return file == null ? Map.of() : Map.of("osm", String.valueOf(file.getFileName()));
  }

  List<String> warnings() {
    return warnings;
  }

  void addTo(Map<String, @Nullable Object> document) {
    if (file != null) {
      document.put("detours", detours);
    }
  }

  void print(PrintWriter out) {
    if (file != null) {
      out.println("Streets, from OpenStreetMap's contributors: the way over the straight line");
      detours.forEach(
          (who, detour) ->
              out.printf(
                  Locale.ROOT,
                  "%13.2f  for %s at the median; a tenth of pairs are below %.2f, a tenth above %.2f%n",
                  detour.median(),
                  who,
                  detour.lowerDecile(),
                  detour.upperDecile()));
      out.println();
    }
  }
}
