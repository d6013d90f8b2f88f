package org.bikesim.experiments.internal.serve;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.optimizer.CargoState;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.RideUnderWay;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.RunningDay;

/** What a client is shown: no more than a policy's training and snapshots hold. */
final class WorldJson {
  private WorldJson() {}

  static ObjectNode city(Scenario scenario, Fleet fleet) {
    ObjectNode root = Json.object().put("minutes", scenario.window().minutes());
    ArrayNode stations = root.putArray("stations");
    for (Station station : scenario.network().stations()) {
      stations
          .addObject()
          .put("id", station.id())
          .put("name", station.name())
          .put("lat", station.lat())
          .put("lon", station.lon())
          .put("docks", station.capacity());
    }
    ArrayNode trucks = root.putArray("trucks");
    fleet.trucks().forEach(truck -> trucks.addObject().put("capacity", truck.capacity()));
    root.put("handlingSeconds", fleet.handlingSeconds()).put("stopSeconds", fleet.stopSeconds());
    root.put("tick", fleet.tickMinutes()).put("stops", fleet.stops());
    root.put("ebikes", fleet.features().ebikes()).put("breakdowns", fleet.features().breakdowns());
    root.putPOJO("trainingDays", dates(scenario.trainingDays()));
    return root.putPOJO("testDays", dates(scenario.testDays()));
  }

  private static List<String> dates(List<Day> days) {
    return days.stream().map(day -> day.date().toString()).toList();
  }

  static ObjectNode drives(Network network, Fleet fleet, int from) {
    if (from < 0 || from >= network.size()) {
      throw new BadInputException(
          "\"station\" is %d; give an index from 0 to %d.".formatted(from, network.size() - 1));
    }
    ObjectNode root = Json.object();
    ArrayNode seconds = root.putArray("seconds");
    ArrayNode km = root.putArray("km");
    for (int to = 0; to < network.size(); to++) {
      seconds.add(network.driveSeconds(from, to, fleet.truckKmh()));
      km.add(network.distanceKm(from, to));
    }
    return root;
  }

  static ObjectNode trips(Day day) {
    List<Trip> trips = day.trips();
    return Json.object()
        .putPOJO("minute", column(trips.size(), i -> trips.get(i).startMinute()))
        .putPOJO("origin", column(trips.size(), i -> trips.get(i).origin()))
        .putPOJO("destination", column(trips.size(), i -> trips.get(i).destination()))
        .putPOJO("rideMinutes", column(trips.size(), i -> trips.get(i).rideMinutes()));
  }

  static ObjectNode observation(Snapshot now) {
    Network network = now.network();
    ObjectNode root = Json.object().put("date", now.date().orElseThrow().toString());
    root.put("minute", now.minute());
    now.freeTruck().ifPresent(truck -> root.put("freeTruck", truck));
    root.putPOJO("bikes", column(network.size(), now::bikes));
    root.putPOJO("docks", column(network.size(), s -> network.station(s).capacity()));
    root.putPOJO("customers", column(network.size(), now::customersSoFar));
    List<RideUnderWay> rides = now.ridesUnderWay();
    root.putObject("rides")
        .putPOJO("origin", column(rides.size(), i -> rides.get(i).origin()))
        .putPOJO("minute", column(rides.size(), i -> rides.get(i).minute()));
    ArrayNode trucks = root.putArray("trucks");
    for (TruckState truck : now.trucks()) {
      List<Stop> ahead = now.stopsAhead(trucks.size());
      ObjectNode node =
          trucks
              .addObject()
              .put("station", truck.station())
              .put("load", truck.load())
              .put("readySeconds", truck.readySeconds())
              .put("availableSeconds", truck.availableSeconds());
      PlanJson.add(ahead, List.of(), node.putArray("stopsAhead"));
    }
    if (now.fleet().features().ebikes() || now.fleet().features().breakdowns()) {
      addKinds(now, root);
    }
    return root;
  }

  private static void addKinds(Snapshot now, ObjectNode root) {
    int stations = now.network().size();
    root.putPOJO("ebikes", column(stations, s -> now.station(s).ebikes()));
    root.putPOJO("locked", column(stations, s -> now.station(s).locked()));
    root.putPOJO("lowBatteries", column(stations, s -> now.station(s).lowBatteries()));
    root.putPOJO("broken", column(stations, s -> now.station(s).broken()));
    for (int truck = 0; truck < now.trucks().size(); truck++) {
      CargoState cargo = now.cargo(truck);
      ((ObjectNode) root.get("trucks").get(truck))
          .put("ebikes", cargo.ebikes())
          .put("batteries", cargo.batteries())
          .put("broken", cargo.broken());
    }
  }

  /** Returns the little that there is to see of a day that has closed. */
  static ObjectNode closing(RunningDay day) {
    return Json.object()
        .put("date", day.day().date().toString())
        .put("minute", day.minute())
        .putPOJO("bikes", column(day.simulation().scenario().network().size(), day::bikes));
  }

  private static int[] column(int size, IntUnaryOperator value) {
    return IntStream.range(0, size).map(value).toArray();
  }
}
