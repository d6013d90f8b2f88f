package org.bikesim.experiments.internal.serve;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.bikesim.experiments.internal.Json;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.BadInputException;

/** A plan in a message: the free truck's {@code stops} or, at a tick, all {@code routes}. */
final class PlanJson {
  private static final List<String> STOP_FIELDS = List.of("station", "pickup", "drop");

  private PlanJson() {}

  static Plan read(Request request, Snapshot now) {
    boolean onArrival = now.freeTruck().isPresent();
    if (request.has(onArrival ? "routes" : "stops")) {
      throw new BadInputException(
          onArrival
              ? "This decision is one free truck's. Give its \"stops\", not \"routes\"."
              : "This decision is a tick's. Give \"routes\", a list of stops for each truck.");
    }
    return onArrival
        ? Plan.ofJob(now, route(request.get("stops")))
        : Plan.of(request.get("routes").items().stream().map(PlanJson::route).toList());
  }

  private static List<Stop> route(Request stops) {
    return stops.items().stream().map(PlanJson::stop).toList();
  }

  private static Stop stop(Request stop) {
    stop.allow(STOP_FIELDS);
    return new Stop(
        stop.get("station").integer(), stop.integerOr("pickup", 0), stop.integerOr("drop", 0));
  }

  static ObjectNode write(Plan plan, Snapshot now) {
    ObjectNode root = Json.object();
    if (now.freeTruck().isPresent()) {
      add(plan.routes().get(now.freeTruck().getAsInt()), root.putArray("stops"));
    } else {
      ArrayNode routes = root.putArray("routes");
      plan.routes().forEach(route -> add(route, routes.addArray()));
    }
    return root;
  }

  static void add(List<Stop> stops, ArrayNode to) {
    for (Stop stop : stops) {
      to.addObject()
          .put("station", stop.station())
          .put("pickup", stop.pickup())
          .put("drop", stop.drop());
    }
  }
}
