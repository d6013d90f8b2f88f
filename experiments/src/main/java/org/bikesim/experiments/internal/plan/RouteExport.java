package org.bikesim.experiments.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.export.Itinerary;
import org.bikesim.experiments.internal.export.Itinerary.Waypoint;
import org.bikesim.experiments.internal.export.RouteFiles;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import picocli.CommandLine.Option;

/** The flag {@code plan --routes}. */
public final class RouteExport {
  @Option(
      names = "--routes",
      paramLabel = "FILE",
      order = 213,
      description = "Also write the routes as FILE.geojson or FILE.gpx; repeat it for both.")
  private List<Path> files = new ArrayList<>();

  /** Refuses a bad file before any time is spent on the plan. */
  public void check() {
    for (Path file : files) {
      Flags.naming(
          "--routes",
          () -> {
            RouteFiles.check(file);
            return file;
          });
    }
  }

  public void write(Answer answer) {
    if (!files.isEmpty()) {
      List<Itinerary> routes =
          IntStream.range(0, answer.routes().size()).mapToObj(t -> itinerary(answer, t)).toList();
      files.forEach(new RouteFiles(answer.question().snapshot().network(), routes)::write);
    }
  }

  private static Itinerary itinerary(Answer answer, int index) {
    Snapshot snapshot = answer.question().snapshot();
    TruckState truck = snapshot.trucks().get(index);
    List<RouteLeg> legs = RouteLeg.of(snapshot, index, answer.routes().get(index));
    List<Waypoint> waypoints = new ArrayList<>();
    waypoints.add(
        waypoint(answer, new Stop(truck.station(), 0, 0), truck.readySeconds(), truck.load()));
    legs.forEach(
        leg -> waypoints.add(waypoint(answer, leg.stop(), leg.arrivalSeconds(), leg.load())));
    return new Itinerary(truck.id(), legs.stream().mapToDouble(RouteLeg::km).sum(), waypoints);
  }

  private static Waypoint waypoint(Answer answer, Stop stop, double seconds, int load) {
    return Waypoint.at(
        answer.question().snapshot().network().station(stop.station()),
        answer.question().clock().apply((int) Math.round(seconds / 60)),
        stop.pickup(),
        stop.drop(),
        load);
  }
}
