package org.bikesim.experiments.internal.advice;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.bikesim.experiments.internal.service.ServiceContract;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.internal.DepotRoads;
import org.bikesim.optimizer.internal.night.NightShift;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.importing.CurrentStock;
import org.bikesim.sim.Settings;

/**
 * What the user asks of {@code advise}.
 *
 * @param settings the customers and the crews; its trucks are the most that may work by day
 * @param policy what guides those trucks
 * @param fixedShifts whether their hours are given, and not to be chosen
 * @param moveDocks how many to move, if not as many as pay
 * @param addDocks how many to add, if not as many as pay
 * @param nightTrucks how many may work at night, if not as many as it takes
 * @param evening a status file with tonight's stock
 */
public record AdviceRequest(
    Scenario scenario,
    Settings settings,
    PolicyProvider policy,
    boolean fixedShifts,
    PriceList prices,
    OptionalInt moveDocks,
    OptionalInt addDocks,
    Optional<Path> dockLimits,
    Window nightHours,
    OptionalInt nightTrucks,
    Optional<CurrentStock> evening,
    ServiceContract contract,
    int threads) {
  public boolean tellsEbikes() {
    return settings.fleet().features().ebikes();
  }

  /** Returns the prices that the advice rests on. */
  public List<Price> pricesUsed() {
    return Stream.of(Price.values()).filter(price -> tellsEbikes() || !price.isOfEbikes()).toList();
  }

  /** Returns the night's terms. Without a depot, trucks set out from the most central station. */
  NightShift nightShift() {
    Fleet fleet = settings.fleet();
    Network network = scenario.network();
    List<Truck> trucks = fleet.trucks().isEmpty() ? Fleet.defaults().trucks() : fleet.trucks();
    return new NightShift(
        network,
        fleet,
        fleet.depot().orElseGet(() -> centre(network)),
        trucks.get(0).capacity(),
        nightHours);
  }

  private static Depot centre(Network network) {
    double lat =
        StatUtils.percentile(network.stations().stream().mapToDouble(Station::lat).toArray(), 50);
    double lon =
        StatUtils.percentile(network.stations().stream().mapToDouble(Station::lon).toArray(), 50);
    Station central = network.station(DepotRoads.nearestStation(network, new Depot(lat, lon, 0)));
    return new Depot(central.lat(), central.lon(), 0);
  }
}
