package org.bikesim.optimizer;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.jspecify.annotations.Nullable;

/** All that a policy may learn from: the network, the fleet and the training days. */
public final class Training {
  private final Network network;
  private final Window window;
  private final List<Day> days;
  private final Fleet fleet;

  private final @Nullable LocalDate date;

  private Training(
      Network network, Window window, List<Day> days, Fleet fleet, @Nullable LocalDate date) {
    this.network = network;
    this.window = window;
    this.days = days;
    this.date = date;
    this.fleet = fleet;
  }

  public static Training of(Scenario scenario, Fleet fleet) {
    return new Training(
        scenario.network(), scenario.window(), scenario.trainingDays(), fleet, null);
  }

  /** Returns the training for one date under rolling learning: those of these days before it. */
  public Training before(LocalDate date, List<Day> days) {
    List<Day> earlier =
        days.stream()
            .filter(day -> day.date().isBefore(date))
            .sorted(Comparator.comparing(Day::date))
            .toList();
    if (earlier.isEmpty()) {
      throw new BadInputException(
          "--learn rolling: no day before " + date + " is there to learn from.");
    }
    return new Training(network, window, earlier, fleet, date);
  }

  /** Returns the same training from other days, such as a part of each day's trips. */
  public Training withDays(List<Day> days) {
    return new Training(network, window, List.copyOf(days), fleet, date);
  }

  /** Returns the one date that the policy will face, if it learns afresh for each. */
  public Optional<LocalDate> date() {
    return Optional.ofNullable(date);
  }

  public Network network() {
    return network;
  }

  public Window window() {
    return window;
  }

  public List<Day> days() {
    return days;
  }

  public Fleet fleet() {
    return fleet;
  }

  /** Counts pickups from one minute of the window up to another, as {@code [station][day]}. */
  public int[][] pickups(int fromMinute, int untilMinute) {
    int[][] counts = new int[network.size()][days.size()];
    for (int day = 0; day < days.size(); day++) {
      List<Trip> trips = days.get(day).trips();
      int first = firstStartingAt(trips, fromMinute);
      int last = Math.max(first, firstStartingAt(trips, untilMinute));
      for (Trip trip : trips.subList(first, last)) {
        counts[trip.origin()][day]++;
      }
    }
    return counts;
  }

  private static int firstStartingAt(List<Trip> trips, int minute) {
    int low = 0;
    int high = trips.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (trips.get(middle).startMinute() < minute) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
