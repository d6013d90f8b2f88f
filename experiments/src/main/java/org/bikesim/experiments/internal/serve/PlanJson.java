package org.bikesim.experiments.internal.serve;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.bikesim.experiments.internal.Json;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.BadInputException;

/** A plan in a message: the free truck's {@code stops} or, at a tick, all {@code routes}. */
final class PlanJson {
  private static final List<String> STOP_FIELDS = List.of("station", "pickup", "drop", "service");
  private static final List<String> SERVICE_FIELDS =
      List.of("ebikePickups", "ebikeDrops", "swaps", "collections");

  private PlanJson() {}

  static Plan read(Request request, Snapshot now) {
    boolean onArrival = now.freeTruck().isPresent();
    if (request.has(onArrival ? "routes" : "stops")) {
      throw new BadInputException(
          onArrival
              ? "This decision is one free truck's. Give its \"stops\", not \"routes\"."
              : "This decision is a tick's. Give \"routes\", a list of stops for each truck.");
    }
    List<List<Request>> routes = onArrival ? job(request, now) : routes(request);
    Plan plan = Plan.of(eachStop(routes, PlanJson::stop));
    return routes.stream().flatMap(List::stream).anyMatch(stop -> stop.has("service"))
        ? plan.withServices(eachStop(routes, PlanJson::service))
        : plan;
  }

  private static List<List<Request>> job(Request request, Snapshot now) {
    List<List<Request>> routes =
        new ArrayList<>(Collections.nCopies(now.trucks().size(), List.of()));
    routes.set(now.freeTruck().orElseThrow(), request.get("stops").items());
    return routes;
  }

  private static List<List<Request>> routes(Request request) {
    return request.get("routes").items().stream().map(Request::items).toList();
  }

  private static <T> List<List<T>> eachStop(List<List<Request>> routes, Function<Request, T> read) {
    return routes.stream().map(route -> route.stream().map(read).toList()).toList();
  }

  private static Stop stop(Request stop) {
    stop.allow(STOP_FIELDS);
    return new Stop(
        stop.get("station").integer(), stop.integerOr("pickup", 0), stop.integerOr("drop", 0));
  }

  private static Service service(Request stop) {
    if (!stop.has("service")) {
      throw new BadInputException(
          "\"%s\" has no \"service\". Give one to every stop, or to none.".formatted(stop.path()));
    }
    Request service = stop.get("service");
    service.allow(SERVICE_FIELDS);
    return new Service(
        service.integerOr("ebikePickups", 0),
        service.integerOr("ebikeDrops", 0),
        service.integerOr("swaps", 0),
        service.integerOr("collections", 0));
  }

  static ObjectNode write(Plan plan, Snapshot now) {
    ObjectNode root = Json.object();
    if (now.freeTruck().isPresent()) {
      int truck = now.freeTruck().getAsInt();
      add(plan.routes().get(truck), plan.services(truck), root.putArray("stops"));
    } else {
      ArrayNode routes = root.putArray("routes");
      for (int truck = 0; truck < plan.routes().size(); truck++) {
        add(plan.routes().get(truck), plan.services(truck), routes.addArray());
      }
    }
    return root;
  }

  static void add(List<Stop> stops, List<Service> services, ArrayNode to) {
    for (int i = 0; i < stops.size(); i++) {
      Stop stop = stops.get(i);
      ObjectNode node = to.addObject().put("station", stop.station());
      node.put("pickup", stop.pickup()).put("drop", stop.drop());
      if (!services.isEmpty()) {
        Service service = services.get(i);
        node.putObject("service")
            .put("ebikePickups", service.ebikePickups())
            .put("ebikeDrops", service.ebikeDrops())
            .put("swaps", service.swaps())
            .put("collections", service.collections());
      }
    }
  }
}
