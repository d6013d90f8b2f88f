package org.bikesim.scenarios.internal.importing;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.read.Reading;

/** Warns of days and stations on which a scenario would mislead. */
final class Coverage {
  /** A station with this many pickups a day does not go long without any by chance. */
  private static final double CONVINCING_TRIPS = 10;

  private final Scenario scenario;
  private final List<Day> days;
  private final Reading reading;

  private Coverage(Scenario scenario, Reading reading) {
    this.scenario = scenario;
    this.days = Days.of(scenario);
    this.reading = reading;
  }

  static void warn(Scenario scenario, ImportRequest request, Reading reading) {
    Coverage coverage = new Coverage(scenario, reading);
    coverage.dates(request.period());
    coverage.stations();
    ZoneId zone = reading.options().zone();
    if (zone != null) {
      coverage.clockChanges(request.period(), zone);
    }
  }

  private void dates(Period period) {
    Set<LocalDate> present = days.stream().map(Day::date).collect(Collectors.toSet());
    LocalDate first = days.get(0).date();
    LocalDate last = days.get(days.size() - 1).date();
    List<LocalDate> empty =
        first.datesUntil(last).filter(d -> period.includes(d) && !present.contains(d)).toList();
    warn(empty, "Left out for having no trips: %s.", "day");
    LocalDate from = period.from();
    LocalDate to = period.to();
    if ((from != null && from.datesUntil(first).anyMatch(period::includes))
        || (to != null && last.plusDays(1).datesUntil(to.plusDays(1)).anyMatch(period::includes))) {
      reading.warn("The trips cover only " + first + " to " + last + " of the period asked for.");
    }
    int median = days.stream().mapToInt(d -> d.trips().size()).sorted().toArray()[days.size() / 2];
    Predicate<Day> thin = day -> 10L * day.trips().size() < median;
    warn(
        days.stream().filter(thin).map(Day::date).toList(),
        "Under a tenth of the usual trips on %s. If the records are incomplete, pass --skip.",
        "day");
    warn(
        scenario.trainingDays().stream().filter(thin).map(Day::date).toList(),
        "Nearly empty, yet among the days that train the policies: %s.",
        "day");
  }

  private void stations() {
    int size = scenario.network().size();
    long[] trips = new long[size];
    int[] firstDay = new int[size];
    for (int d = days.size() - 1; d >= 0; d--) {
      for (Trip trip : days.get(d).trips()) {
        trips[trip.origin()]++;
        trips[trip.destination()]++;
        firstDay[trip.origin()] = d;
        firstDay[trip.destination()] = d;
      }
    }
    BitSet trained = new BitSet();
    for (Day day : scenario.trainingDays()) {
      for (Trip trip : day.trips()) {
        trained.set(trip.origin());
        trained.set(trip.destination());
      }
    }
    warnOfStations(s -> trips[s] == 0, "No trip in the period starts or ends at %s.");
    warnOfStations(
        s -> trips[s] > 0 && !trained.get(s),
        "No training demand at %s, so policies cannot foresee the test days' trips there. If they"
            + " opened mid-period, pass a later --from.");
    warnOfStations(
        s ->
            trained.get(s)
                && 10 * firstDay[s] > days.size()
                && (double) trips[s] * firstDay[s] / (days.size() - firstDay[s])
                    >= CONVINCING_TRIPS,
        "Opened mid-period, it seems: %s. The training days before that show no demand there.");
  }

  private void clockChanges(Period period, ZoneId zone) {
    List<LocalDate> changed = new ArrayList<>();
    for (Day day : days) {
      LocalDateTime opens = TimeSpan.dateTime(period.opens(day.date()));
      LocalDateTime closes = opens.plusMinutes(period.window().minutes());
      if (!opens.atZone(zone).getOffset().equals(closes.atZone(zone).getOffset())) {
        changed.add(day.date());
      }
    }
    warn(
        changed,
        "The clocks change within the window on %s, so one hour is empty or doubled. --skip leaves a day out.",
        "day");
  }

  private void warnOfStations(IntPredicate test, String template) {
    Network network = scenario.network();
    warn(
        IntStream.range(0, network.size())
            .filter(test)
            .mapToObj(s -> network.station(s).id())
            .toList(),
        template,
        "station");
  }

  private void warn(List<?> items, String template, String noun) {
    if (!items.isEmpty()) {
      reading.warn(template.formatted(Phrases.counted(items, noun)));
    }
  }
}
