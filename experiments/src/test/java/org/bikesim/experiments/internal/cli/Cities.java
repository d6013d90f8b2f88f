package org.bikesim.experiments.internal.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;

/** Scenario folders for the tests of studies. */
public final class Cities {
  /** Names that would run as script in a page, or as a formula in a spreadsheet. */
  public static final List<String> AWKWARD_NAMES =
      List.of(
          "</script><img src=x onerror=\"document.title='run'\"><!--", "=1+1;{{title}} & Østbane");

  private Cities() {}

  /** Saves a generated city of 12 stations with 2 training and 4 test days. */
  public static Path small(Path parent) {
    return saved(Scenarios.generate(12, 200, 6, Window.MORNING, 3), parent.resolve("small"));
  }

  /**
   * Saves a town to check on paper. A starts with 2 bikes, and B, a kilometre off, with one free
   * dock. On the three test days 3, 4 and 5 customers ride from A to B at 07:00, so without trucks
   * 1, 2 and 3 pickups and 1 return are lost. The last customer of each day is injected.
   */
  public static Path twoStations(Path parent) {
    Network network =
        Network.of(
            List.of(
                new Station("A", AWKWARD_NAMES.get(0), 42, -71, 8),
                new Station("B", AWKWARD_NAMES.get(1), 42.009, -71, 8)));
    return saved(
        Scenario.of(
            "<b>Town</b>",
            network,
            Window.MORNING,
            List.of(day(1, 4)),
            List.of(day(2, 3), day(3, 4), day(4, 5))),
        parent.resolve("town"));
  }

  private static Day day(int dayOfMonth, int customers) {
    List<Trip> trips =
        IntStream.range(0, customers)
            .mapToObj(i -> new Trip(60, 0, 1, 10, i == customers - 1))
            .toList();
    return Day.of(LocalDate.of(2021, 3, dayOfMonth), trips).withStartingBikes(new int[] {2, 7});
  }

  private static Path saved(Scenario scenario, Path folder) {
    Scenarios.save(scenario, folder);
    return folder;
  }
}
