package org.bikesim.optimizer.internal.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;

/** Reads the JSON file of one decision. Unknown fields are ignored. */
public final class ProblemFile {
  private static final int VERSION = 1;
  private static final int MAX_PICKUPS = 10_000;
  private static final int MAX_TOTAL_PICKUPS = 10_000_000;

  private ProblemFile() {}

  /** Returns the problem, or throws a {@link BadInputException} that names file and field. */
  public static Problem read(Path file) {
    return JsonFile.read(file, "JSON problem file", ProblemFile::toProblem);
  }

  private static Problem toProblem(Fields root) {
    root.checkVersion(VERSION);
    List<Fields> stations = root.get("stations").items();
    Network network = Network.of(stations.stream().map(ProblemFile::toStation).toList());
    int[] bikes = new int[network.size()];
    for (int s = 0; s < bikes.length; s++) {
      bikes[s] = stations.get(s).get("bikes").whole(0, network.station(s).capacity());
    }
    Fleet limits = toLimits(root);
    List<TruckState> trucks = toTrucks(root.get("trucks"), network, limits);
    Fleet fleet =
        limits.withTrucks(trucks.stream().map(truck -> new Truck(truck.capacity())).toList());
    return new Problem(Snapshot.of(network, fleet, 0, bikes, trucks), toDemand(stations));
  }

  private static Fleet toLimits(Fields root) {
    return Fleet.defaults()
        .withStops(root.get("stops").whole(1, 12))
        .withTickMinutes(root.get("minutes").whole(1, 1440))
        .withTruckKmh(root.get("truckKmh").number(1, 200))
        .withHandlingSeconds(root.get("handlingSeconds").number(0, 3600))
        .withStopSeconds(root.has("stopSeconds") ? root.get("stopSeconds").number(0, 3600) : 0);
  }

  private static Station toStation(Fields station) {
    String id = station.get("id").text();
    return new Station(
        id,
        station.has("name") ? station.get("name").node().asText(id) : id,
        station.get("lat").number(-90, 90),
        station.get("lon").number(-180, 180),
        station.get("capacity").whole(0, 1000));
  }

  private static List<TruckState> toTrucks(Fields list, Network network, Fleet limits) {
    List<TruckState> trucks = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (Fields truck : list.items()) {
      String id = truck.get("id").text();
      if (!ids.add(id)) {
        throw truck.get("id").wrong("each truck an id of its own");
      }
      int station = network.indexOf(truck.get("station").text());
      if (station < 0) {
        throw truck.get("station").wrong("the id of one of the stations");
      }
      int capacity = truck.get("capacity").whole(1, 200);
      int load = truck.get("load").whole(0, capacity);
      trucks.add(new TruckState(id, station, capacity, load, 0, 60.0 * limits.tickMinutes()));
    }
    return trucks;
  }

  private static int[][] toDemand(List<Fields> stations) {
    int[][] demand = new int[stations.size()][];
    long total = 0;
    for (int s = 0; s < demand.length; s++) {
      Fields days = stations.get(s).get("demand");
      demand[s] = days.items().stream().mapToInt(day -> day.whole(0, MAX_PICKUPS)).toArray();
      if (demand[s].length == 0) {
        throw days.wrong("the pickups of one training day or more");
      }
      if (demand[s].length != demand[0].length) {
        throw days.wrong(demand[0].length + " days, as for the first station");
      }
      total += Arrays.stream(demand[s]).asLongStream().sum();
    }
    if (total > MAX_TOTAL_PICKUPS) {
      throw new BadInputException(
          "The demand sums to " + total + " pickups; the limit is " + MAX_TOTAL_PICKUPS + ".");
    }
    return demand;
  }
}
