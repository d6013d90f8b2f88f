package org.bikesim.benchmarks.internal.censoring;

import java.util.List;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.RandomStream;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/** What really happens in a generated city, unknown to whoever reads its records. */
public enum GroundTruth {
  /** Just what a plain replay assumes: whole minutes, stations half full at dawn, no trucks. */
  IDEAL(1),
  /** Steps of 15 seconds, stations from 10% to 90% full at dawn, and two trucks at work. */
  WORKING(4);

  private static final int TRUCKS = 2;

  /** The agent model resolves time more finely when a minute is stretched over several steps. */
  final int stepsPerMinute;

  GroundTruth(int stepsPerMinute) {
    this.stepsPerMinute = stepsPerMinute;
  }

  Simulation simulation(Scenario city, long seed) {
    Catalogue catalogue = Catalogue.builtIn();
    if (this == IDEAL) {
      return Simulation.of(city, catalogue.policy("static"), Settings.defaults());
    }
    Network network = city.network();
    Scenario stretched =
        Scenario.of(
            city.name(),
            network,
            new Window(0, city.window().minutes() * stepsPerMinute),
            city.trainingDays().stream().map(day -> stretch(day, network, seed)).toList(),
            city.testDays().stream().map(day -> stretch(day, network, seed)).toList());
    Fleet usual = Fleet.defaults();
    Fleet fleet =
        usual
            .withTrucks(usual.trucks().subList(0, TRUCKS))
            .withTickMinutes(usual.tickMinutes() * stepsPerMinute)
            .withTruckKmh(usual.truckKmh() / stepsPerMinute)
            .withHandlingSeconds(usual.handlingSeconds() * stepsPerMinute);
    return Simulation.of(
        stretched, catalogue.policy("online"), Settings.defaults().withFleet(fleet));
  }

  private Day stretch(Day day, Network network, long seed) {
    RandomStream draws = new RandomStream(seed, "world", day.date().toEpochDay());
    List<Trip> trips =
        day.trips().stream()
            .map(
                trip ->
                    new Trip(
                        trip.startMinute() * stepsPerMinute + draws.below(stepsPerMinute),
                        trip.origin(),
                        trip.destination(),
                        trip.rideMinutes() * stepsPerMinute + draws.below(stepsPerMinute)))
            .toList();
    int[] bikes =
        network.stations().stream()
            .mapToInt(station -> (int) Math.round(station.capacity() * draws.between(0.1, 0.9)))
            .toArray();
    return Day.of(day.date(), trips).withStartingBikes(bikes);
  }
}
