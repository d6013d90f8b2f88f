package org.bikesim.experiments.internal.advice;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bikesim.optimizer.internal.allocation.StationLosses;
import org.bikesim.optimizer.internal.allocation.StockAllocation;
import org.bikesim.optimizer.internal.night.NightPlanner;
import org.bikesim.optimizer.internal.night.NightRoute;
import org.bikesim.optimizer.internal.night.NightShift;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.internal.importing.CurrentStock;
import org.bikesim.scenarios.internal.streets.LatLon;

/**
 * One night's routes, for the drivers.
 *
 * @param simulatedDay the day whose simulated close they start from; none for a real status file
 * @param bikesShort how many bikes stations still lack afterwards
 */
public record Tonight(
    NightShift shift,
    Optional<LocalDate> simulatedDay,
    List<Integer> evening,
    List<NightRoute> routes,
    int bikesShort) {
  private static final int TRIES_IN_ALL = 1_500_000;
  private static final int MOST_TRIES = 150_000;

  /** Plans for the advised stock, from the user's status file or else from the last test day. */
  static Tonight plan(Trials trials, Appraisal advised) {
    AdviceRequest request = trials.request;
    List<Day> days = request.scenario().testDays();
    Day last = days.get(days.size() - 1);
    DayOutcome outcome = advised.days().get(advised.days().size() - 1);
    Optional<CurrentStock> real = request.evening();
    int[] evening = real.map(CurrentStock::bikes).orElse(outcome.evening());
    int[] docks =
        real.map(CurrentStock::workingDocks).orElse(last.docks(request.scenario().network()));
    int[] target = real.map(stock -> target(trials.losses, stock)).orElse(outcome.opening());
    List<NightRoute> routes =
        trials.nights.saveMost(
            evening,
            target,
            (station, bikes) -> trials.losses.cost(station, Math.max(bikes, docks[station]), bikes),
            request.nightTrucks().orElse(NightPlanner.ENOUGH_TRUCKS),
            Math.min(MOST_TRIES, TRIES_IN_ALL / Math.max(1, advised.mostNightTrucks())));
    int[] reached = NightRoute.stockAfter(evening, routes);
    return new Tonight(
        trials.nights.shift(),
        real.isPresent() ? Optional.empty() : Optional.of(last.date()),
        Arrays.stream(evening).boxed().toList(),
        routes,
        IntStream.range(0, target.length).map(s -> Math.max(0, target[s] - reached[s])).sum());
  }

  /** Places the bikes that there really are. Stations out of service keep theirs. */
  private static int[] target(StationLosses losses, CurrentStock stock) {
    int[] bikes = stock.bikes();
    int[] docks = stock.workingDocks();
    int[] inService = new int[bikes.length];
    Arrays.setAll(docks, s -> stock.isOpen(s) ? docks[s] : 0);
    Arrays.setAll(inService, s -> stock.isOpen(s) ? bikes[s] : 0);
    int[] target = StockAllocation.best(losses, docks, inService, 0);
    Arrays.setAll(target, s -> stock.isOpen(s) ? target[s] : bikes[s]);
    return target;
  }

  /** Returns the bikes that a driver should find at a stop, after any earlier truck's work. */
  public int expected(NightRoute.Halt stop) {
    return evening.get(stop.station())
        - routes.stream()
            .flatMap(route -> route.stops().stream())
            .filter(other -> other.station() == stop.station() && other.arrival() < stop.arrival())
            .mapToInt(NightRoute.Halt::bikes)
            .sum();
  }

  public LatLon depot() {
    return new LatLon(shift.depot().lat(), shift.depot().lon());
  }

  /** Returns the time of day, so many seconds into the shift. */
  public String clock(double seconds) {
    return shift.hours().clock((int) Math.round(seconds / 60));
  }
}
