package org.bikesim.scenarios.internal.importing;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.Longs;
import org.bikesim.scenarios.internal.evidence.EvidenceBuilder;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.Reading;

/** Sorts the rides into the days of the period, and accounts for those that fit none. */
final class TripDays {
  private static final int STATION_BITS = 13;
  private static final int RIDE_BITS = 20;

  private final Rides rides;
  private final City city;
  private final Period period;
  private final int[] stationOfMention;

  /** Each trip is packed, with one more bit that is set for an e-bike. */
  private final NavigableMap<LocalDate, Longs> tripsByDate = new TreeMap<>();

  private final Map<LocalDate, BitSet> electricByDate = new HashMap<>();
  private long used;

  TripDays(Rides rides, City city, Period period) throws IOException {
    this.rides = rides;
    this.city = city;
    this.period = period;
    stationOfMention =
        rides.mentions.all().stream().mapToInt(m -> city.stationOf(m, city.tripJoin())).toArray();
    rides.forEach(
        (start, seconds, from, to, bike, electric) -> add(start, seconds, from, to, electric));
  }

  private void add(long start, int seconds, int from, int to, boolean electric) {
    if (from < 0 || to < 0) {
      return;
    }
    int origin = station(from);
    int destination = station(to);
    if (origin < 0 || destination < 0) {
      Mention unknown = rides.mentions.all().get(origin < 0 ? from : to);
      rides.skips.add(city.reason(unknown, city.tripJoin()), () -> unknown.firstLine);
    } else if (period.includes(start)) {
      long packed = pack(start, seconds, origin, destination) << 1 | (electric ? 1 : 0);
      tripsByDate.computeIfAbsent(period.dateOf(start), date -> new Longs()).add(packed);
      used++;
    }
  }

  private long pack(long start, int seconds, int origin, int destination) {
    long packed = (long) period.minuteOf(start) << STATION_BITS | origin;
    packed = packed << STATION_BITS | destination;
    return packed << RIDE_BITS | Math.max(1, Math.min((1 << RIDE_BITS) - 1, seconds / 60));
  }

  private int station(int mention) {
    return mention < 0 ? -1 : stationOfMention[mention];
  }

  private static Trip unpack(long packed) {
    int stationMask = (1 << STATION_BITS) - 1;
    return new Trip(
        (int) (packed >> (RIDE_BITS + 2 * STATION_BITS)),
        (int) (packed >> (RIDE_BITS + STATION_BITS)) & stationMask,
        (int) (packed >> RIDE_BITS) & stationMask,
        (int) packed & ((1 << RIDE_BITS) - 1));
  }

  /** Drops the stray days, except one that the user gave as the first or the last. */
  void dropStrayDays(Reading reading) {
    NavigableMap<LocalDate, Integer> sizes = new TreeMap<>();
    tripsByDate.forEach((date, trips) -> sizes.put(date, trips.size()));
    List<LocalDate> stray =
        StrayDays.among(sizes).stream()
            .filter(date -> !date.equals(period.from()) && !date.equals(period.to()))
            .toList();
    for (LocalDate date : stray) {
      used -= Objects.requireNonNull(tripsByDate.remove(date)).size();
    }
    if (!stray.isEmpty()) {
      reading.warn(
          "Left out as stray, with under a tenth of the usual trips at the edge of the records: %s."
                  .formatted(Phrases.counted(stray, "day"))
              + " To keep the first or the last, give it as --from or --to.");
    }
  }

  /** Returns the days with the trips of the hours after their windows, until the next opens. */
  List<Day> withLaterTrips(List<Day> days) throws IOException {
    Map<LocalDate, Longs> later = new HashMap<>();
    days.forEach(day -> later.put(day.date(), new Longs()));
    rides.forEach(
        (start, seconds, from, to, bike, electric) -> {
          int after = period.minuteOf(start) - period.window().minutes();
          Longs day = later.get(period.dateOf(start));
          if (day != null
              && after >= 0
              && after < Days.LATER_MINUTES
              && station(from) >= 0
              && station(to) >= 0) {
            day.add(pack(start, seconds, station(from), station(to)));
          }
        });
    return days.stream()
        .map(
            day ->
                day.withLaterTrips(
                    Arrays.stream(Objects.requireNonNull(later.get(day.date())).sorted())
                        .mapToObj(TripDays::unpack)
                        .toList()))
        .toList();
  }

  /** Returns the dates that have trips, of which a scenario needs two. */
  List<LocalDate> dates() {
    if (tripsByDate.size() < 2) {
      throw new BadInputException(
          "A scenario needs trips on two days at least, one to train and one to test; %s has any in"
                  .formatted(tripsByDate.isEmpty() ? "none" : "only " + tripsByDate.firstKey())
              + " the period (%s). The files run from %s. Check --from, --to, --days and --window.%s"
                  .formatted(period, rides.span, Phrases.reasons(rides.skips)));
    }
    return List.copyOf(tripsByDate.keySet());
  }

  /** Gives up one day. Its trips are sorted, so that the order of the files' rows cannot matter. */
  Day take(LocalDate date) {
    long[] packed = Objects.requireNonNull(tripsByDate.remove(date)).sorted();
    BitSet electric = new BitSet();
    IntStream.range(0, packed.length).filter(i -> (packed[i] & 1) == 1).forEach(electric::set);
    electricByDate.put(date, electric);
    return Day.of(date, Arrays.stream(packed).mapToObj(trip -> unpack(trip >> 1)).toList());
  }

  /** Returns which trips of a day that was taken were made on an e-bike. */
  BitSet electricOn(LocalDate date) {
    return Objects.requireNonNull(electricByDate.get(date));
  }

  void addTripEnds(StationDates dates) throws IOException {
    rides.forEach(
        (start, seconds, from, to, bike, electric) -> {
          if (station(from) >= 0) {
            dates.addTripEnd(station(from), start);
          }
          if (station(to) >= 0) {
            dates.addTripEnd(station(to), start + seconds);
          }
          // A ride that outlasts the day is still one of that day's trips.
          if (station(to) >= 0 && !period.dateOf(start).equals(period.dateOf(start + seconds))) {
            dates.addTripEnd(station(to), start);
          }
        });
  }

  void addEvidence(EvidenceBuilder evidence) throws IOException {
    rides.forEach(
        (start, seconds, from, to, bike, electric) ->
            evidence.ride(
                bike,
                station(from),
                TimeSpan.dateTime(start),
                station(to),
                TimeSpan.dateTime(start + seconds)));
  }

  /** Adds the rides of one kind of bike. */
  void addEvidence(EvidenceBuilder evidence, boolean ofEbikes) throws IOException {
    rides.forEach(
        (start, seconds, from, to, bike, electric) -> {
          if (electric == ofEbikes) {
            evidence.ride(
                null,
                station(from),
                TimeSpan.dateTime(start),
                station(to),
                TimeSpan.dateTime(start + seconds));
          }
        });
  }

  Account account(Reading reading) {
    long rows = rides.files().stream().mapToLong(FileSummary::rows).sum();
    SkippedTrips.warn(rides.skips.counts(), rows, reading);
    return Account.of(rows, used, rides.skips, city.tripJoin().joinedBy(), rides.files());
  }
}
