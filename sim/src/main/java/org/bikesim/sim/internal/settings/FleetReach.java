package org.bikesim.sim.internal.settings;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.internal.DepotRoads;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;

/** Finds what keeps a fleet from working in a scenario, wholly or in part. */
final class FleetReach {
  private final Network network;
  private final Window window;
  private final Fleet fleet;
  private final int[] starts;
  private final double stopSeconds;
  private final double tickSeconds;

  /** The most time that each truck has for work in one shift, less its drives from any depot. */
  private final double[] shiftSeconds;

  FleetReach(Scenario scenario, Fleet fleet, boolean carryOver) {
    List<Day> days = scenario.testDays();
    this.network = scenario.network().withCapacities(days.get(0).docks(scenario.network()));
    this.window = scenario.window();
    this.fleet = fleet;
    this.starts = fleet.startingStations(network);
    this.stopSeconds = fleet.stopSeconds() + fleet.handlingSeconds();
    this.tickSeconds = 60.0 * Math.min(fleet.tickMinutes(), window.minutes());
    int closes = window.minutes() * (carryOver ? days.size() : 1);
    Roster roster = new Roster(fleet, window);
    shiftSeconds = new double[starts.length];
    for (int truck = 0; truck < starts.length; truck++) {
      int longest = 0;
      for (Roster.Shift shift = roster.shift(truck, 0);
          shift.from() < closes;
          shift = roster.shift(truck, Math.min(closes, shift.until()))) {
        longest = Math.max(longest, Math.min(closes, shift.until()) - shift.from());
      }
      shiftSeconds[truck] = 60.0 * longest - commuteSeconds(starts[truck]);
    }
  }

  private double commuteSeconds(int station) {
    return fleet
        .depot()
        .map(depot -> new DepotRoads(network, depot, fleet.truckKmh()))
        .map(roads -> roads.seconds(station, false) + roads.seconds(station, true))
        .orElse(0.0);
  }

  /** Says why no bike can be moved at all, if that is so. */
  Optional<String> obstacle() {
    if (stopSeconds > tickSeconds) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "No stop fits a tick: one bike takes %.0f seconds (--stop-seconds and --handling-seconds), and a tick has %.0f. Raise --tick.",
              stopSeconds,
              tickSeconds));
    }
    return idleTrucks().size() == starts.length
        ? Optional.of(missedShifts("No truck has"))
        : Optional.empty();
  }

  /** Says which trucks cannot work, and how many stations are out of reach. */
  List<String> limits() {
    List<String> limits = new ArrayList<>();
    List<String> idle = idleTrucks();
    if (!idle.isEmpty()) {
      limits.add(
          missedShifts(
              (idle.size() == 1 ? "Truck %s has no" : "Trucks %s have no")
                  .formatted(String.join(", ", idle))));
    }
    List<Integer> open =
        IntStream.range(0, network.size())
            .filter(s -> network.station(s).capacity() > 0)
            .boxed()
            .toList();
    int cutOff = cutOff(open);
    long far =
        open.stream()
            .filter(s -> Arrays.stream(starts).noneMatch(start -> withinTick(start, s)))
            .count();
    String mend = " Raise --tick, or spread the trucks with --start-at.";
    if (cutOff > 0) {
      limits.add(
          "No truck can ever reach %d of the %d stations, which lie beyond a tick's drive from the rest."
                  .formatted(cutOff, open.size())
              + mend);
    } else if (2 * far > open.size()) {
      limits.add(
          "%d of the %d stations lie beyond a tick's drive from where every truck starts."
                  .formatted(far, open.size())
              + mend);
    }
    return limits;
  }

  private List<String> idleTrucks() {
    return IntStream.range(0, starts.length)
        .filter(truck -> shiftSeconds[truck] <= 0 || shiftSeconds[truck] < stopSeconds)
        .mapToObj(truck -> String.valueOf(truck + 1))
        .toList();
  }

  private String missedShifts(String subject) {
    return "%s time for a stop within both its shift and the window, %s%s. Change --shifts."
        .formatted(
            subject,
            window,
            fleet.depot().isPresent() ? ", after the drives from and to --depot" : "");
  }

  private boolean withinTick(int from, int to) {
    return network.driveSeconds(from, to, fleet.truckKmh()) <= tickSeconds;
  }

  /** Counts the stations that no series of drives, each within a tick, leads to. */
  private int cutOff(List<Integer> open) {
    List<Integer> unreached = new ArrayList<>(open);
    Deque<Integer> reached = new ArrayDeque<>(Arrays.stream(starts).boxed().toList());
    while (!reached.isEmpty() && !unreached.isEmpty()) {
      int from = reached.remove();
      unreached.removeIf(to -> withinTick(from, to) && reached.add(to));
    }
    return unreached.size();
  }
}
