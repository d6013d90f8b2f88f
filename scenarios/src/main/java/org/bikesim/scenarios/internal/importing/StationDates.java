package org.bikesim.scenarios.internal.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.read.Reading;

/**
 * Finds the dates on which each station stood, and its size on them. The status decides where it
 * can; elsewhere a station is closed only through a silence too long to be chance. A trip always
 * proves it open.
 */
final class StationDates {
  // A silence is weighed in the trip ends it lacks: the logarithm of the odds against chance.
  private static final double CONVINCING_GAP = 9;
  private static final double CONVINCING_START_OR_END = 6;

  /** Trips come in parties and with the weather, so one day's beyond these count for a tenth. */
  private static final double INDEPENDENT_TRIPS_A_DAY = 3;

  /** An unused station is closed if nine in ten of the others have this many trip ends. */
  private static final int CONVINCING_USE = 20;

  /** A station with fewer readings a day may be in a log of changes, which omits quiet days. */
  private static final int REGULAR_READINGS = 12;

  /** A smaller difference from the list may be broken bikes, which many feeds do not count. */
  private static final int NOTABLE_DOCKS = 4;

  private final Period period;
  private final Network listed;
  private final NavigableMap<LocalDate, Activity> byDate = new TreeMap<>();
  private final Map<LocalDate, int[]> docks = new HashMap<>();

  /** What the files show of every station from one opening of the window to the next. */
  private static final class Activity {
    final boolean weekend;
    final int[] tripEnds;
    final int[] readings;
    final int[] readingsInService;
    final int[] mostDocks;
    long cityTripEnds;
    int stationsRead;

    Activity(LocalDate date, int stations) {
      weekend = Days.isWeekend(date);
      tripEnds = new int[stations];
      readings = new int[stations];
      readingsInService = new int[stations];
      mostDocks = new int[stations];
    }
  }

  StationDates(Period period, Network listed) {
    this.period = period;
    this.listed = listed;
  }

  /** Takes the start or the end of a ride, in or out of the period. */
  void addTripEnd(int station, long time) {
    Activity day = at(time);
    day.tripEnds[station]++;
    day.cityTripEnds++;
  }

  /** Takes a status reading, with all the docks that it shows, or 0 if it does not say. */
  void addReading(int station, long time, boolean inService, int allDocks) {
    Activity day = at(time);
    day.stationsRead += day.readings[station]++ == 0 ? 1 : 0;
    if (inService) {
      day.readingsInService[station]++;
      day.mostDocks[station] =
          Math.max(day.mostDocks[station], Math.min(StationOptions.MOST_DOCKS, allDocks));
    }
  }

  private Activity at(long time) {
    return byDate.computeIfAbsent(period.dateOf(time), date -> new Activity(date, listed.size()));
  }

  /** Works out the docks on these dates, each of which has a trip. */
  void settle(List<LocalDate> dates) {
    dates.forEach(date -> docks.put(date, new int[listed.size()]));
    List<LocalDate> calendar = List.copyOf(byDate.keySet());
    List<Activity> days = List.copyOf(byDate.values());
    boolean unusedAreClosed = othersAreBusy(days);
    int feedSize = days.stream().mapToInt(day -> day.stationsRead).max().orElse(0);
    for (int s = 0; s < listed.size(); s++) {
      boolean[] closed = silentDays(days, s, unusedAreClosed);
      overruleByStatus(days, s, feedSize, closed);
      int[] sizes = sizes(days, s);
      for (int d = 0; d < days.size(); d++) {
        int[] onDate = docks.get(calendar.get(d));
        if (onDate != null) {
          onDate[s] = closed[d] ? 0 : sizes[d];
        }
      }
    }
  }

  private boolean othersAreBusy(List<Activity> days) {
    long[] used =
        IntStream.range(0, listed.size())
            .mapToLong(s -> days.stream().mapToLong(day -> day.tripEnds[s]).sum())
            .filter(ends -> ends > 0)
            .sorted()
            .toArray();
    return used[used.length / 10] >= CONVINCING_USE;
  }

  private static boolean[] silentDays(List<Activity> days, int station, boolean unusedAreClosed) {
    boolean[] closed = new boolean[days.size()];
    int[] used =
        IntStream.range(0, days.size()).filter(d -> days.get(d).tripEnds[station] > 0).toArray();
    if (used.length == 0) {
      Arrays.fill(closed, unusedAreClosed);
      return closed;
    }
    List<Activity> life = days.subList(used[0], used[used.length - 1] + 1);
    double weekdayShare = shareOfCity(life, station, false);
    double weekendShare = shareOfCity(life, station, true);
    for (int i = 0; i <= used.length; i++) {
      int from = i == 0 ? 0 : used[i - 1] + 1;
      int until = i == used.length ? days.size() : used[i];
      double lacking = 0;
      for (Activity day : days.subList(from, until)) {
        double expected = (double) day.cityTripEnds * (day.weekend ? weekendShare : weekdayShare);
        lacking += Math.min(expected, INDEPENDENT_TRIPS_A_DAY + expected / 10);
      }
      double enough = i == 0 || i == used.length ? CONVINCING_START_OR_END : CONVINCING_GAP;
      Arrays.fill(closed, from, until, lacking >= enough);
    }
    return closed;
  }

  private static double shareOfCity(List<Activity> days, int station, boolean weekend) {
    double own = 0;
    double all = 0;
    for (Activity day : days) {
      own += day.weekend == weekend ? day.tripEnds[station] : 0;
      all += day.weekend == weekend ? (double) day.cityTripEnds : 0;
    }
    return own / Math.max(1, all);
  }

  private static void overruleByStatus(
      List<Activity> days, int station, int feedSize, boolean[] closed) {
    double readingsADay =
        days.stream().mapToInt(day -> day.readings[station]).filter(n -> n > 0).average().orElse(0);
    for (int d = 0; d < days.size(); d++) {
      Activity day = days.get(d);
      boolean wouldBeRead = readingsADay >= REGULAR_READINGS && 2 * day.stationsRead >= feedSize;
      if (day.readings[station] > 0 || wouldBeRead) {
        closed[d] = day.readingsInService[station] == 0 && day.tripEnds[station] == 0;
      }
    }
  }

  /** Between days that show its size a station keeps the last, and outside them it is as listed. */
  private int[] sizes(List<Activity> days, int station) {
    int[] sizes = days.stream().mapToInt(day -> day.mostDocks[station]).toArray();
    int last = sizes.length - 1;
    while (last >= 0 && sizes[last] == 0) {
      last--;
    }
    int capacity = listed.station(station).capacity();
    for (int d = 0; d < sizes.length; d++) {
      if (sizes[d] == 0) {
        sizes[d] = d == 0 || d > last ? capacity : sizes[d - 1];
      }
    }
    return sizes;
  }

  /** Returns the network in which each station has its greatest size, and at least the listed. */
  Network grownNetwork() {
    return withCapacities(
        IntStream.range(0, listed.size())
            .map(s -> Math.max(listed.station(s).capacity(), sizesOf(s).max().orElse(0)))
            .toArray());
  }

  private Network withCapacities(int[] capacities) {
    List<Station> stations = new ArrayList<>();
    for (Station s : listed.stations()) {
      stations.add(new Station(s.id(), s.name(), s.lat(), s.lon(), capacities[stations.size()]));
    }
    Network grown = Network.of(stations).withDetourFactor(listed.detourFactor());
    grown = listed.hasRoadKm() ? grown.withRoadKm(matrix(listed::distanceKm)) : grown;
    return listed.hasRoadMinutes()
        ? grown.withRoadMinutes(matrix((from, to) -> listed.driveSeconds(from, to, 1) / 60))
        : grown;
  }

  private double[][] matrix(ToDoubleBiFunction<Integer, Integer> cell) {
    return IntStream.range(0, listed.size())
        .mapToObj(
            a ->
                IntStream.range(0, listed.size())
                    .mapToDouble(b -> cell.applyAsDouble(a, b))
                    .toArray())
        .toArray(double[][]::new);
  }

  private IntStream sizesOf(int station) {
    return docks.values().stream().mapToInt(onDate -> onDate[station]);
  }

  Day withDocks(Day day) {
    return day.withDocks(Objects.requireNonNull(docks.get(day.date())));
  }

  /** Tells what was found, and if it was not applied, how to apply it. */
  void report(boolean applied, Reading reading) {
    List<String> found = new ArrayList<>();
    List<String> closed = ids(s -> capacity(s) > 0 && sizesOf(s).anyMatch(size -> size == 0));
    if (!closed.isEmpty()) {
      long most =
          docks.values().stream()
              .mapToLong(onDate -> ids(s -> capacity(s) > 0 && onDate[s] == 0).size())
              .max()
              .orElse(0);
      found.add(
          "Closed, or not yet open, on some days: %s, up to %d at a time."
              .formatted(Phrases.stations(closed), most));
    }
    List<String> resized =
        ids(s -> sizesOf(s).anyMatch(n -> n > 0 && Math.abs(n - capacity(s)) >= NOTABLE_DOCKS));
    if (!resized.isEmpty()) {
      found.add(
          "On some days the status shows at least %d docks more or fewer than the list at %s."
              .formatted(NOTABLE_DOCKS, Phrases.stations(resized)));
    }
    if (!found.isEmpty()) {
      found.add(
          applied
              ? "Each day has the docks that stood on it."
              : "They have their listed docks, and bikes, on every day. Pass --station-dates to"
                  + " give each day the docks that stood on it.");
      reading.warn(String.join(" ", found));
    }
  }

  private int capacity(int station) {
    return listed.station(station).capacity();
  }

  private List<String> ids(IntPredicate test) {
    return IntStream.range(0, listed.size())
        .filter(test)
        .mapToObj(s -> listed.station(s).id())
        .toList();
  }
}
