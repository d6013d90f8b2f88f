package org.bikesim.scenarios.internal.generate;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.Kinds;
import org.bikesim.scenarios.internal.Longs;
import org.bikesim.scenarios.internal.RandomStream;
import org.bikesim.scenarios.internal.generate.Purpose.Land;

/** Fills a {@link CityPlan} with days of Poisson demand, by a gravity model for each purpose. */
public final class CityGenerator {
  private static final LocalDate FIRST_MONDAY = LocalDate.of(2024, 4, 1);

  // In the open Atlantic, so that nobody takes it for a real place.
  private static final double CENTRE_LAT = 45;
  private static final double CENTRE_LON = -30;
  private static final double KM_PER_DEGREE = 111.195;

  private static final double RANGE_KM = 1.6;
  private static final double WALKING_KM = 0.5;
  private static final double MINUTES_PER_KM = 5.5;
  private static final double WET_DAY_CHANCE = 0.15;
  private static final double ELECTRIC_SHARE = 0.5;
  private static final double BROKEN_SHARE = 0.05;

  /** Trips at each station in a whole day for which the ordinary dock sizes are meant. */
  private static final double ORDINARY_TRIPS_PER_STATION = 30;

  private static final Purpose[] PURPOSES = Purpose.values();
  private static final List<Land> LANDS = List.of(Land.values());

  private final List<Site> sites;
  private final long seed;
  private final List<LocalDate> dates;
  private final double[][] startMinutes = new double[PURPOSES.length][];
  private final double[] landTotals;
  private final double wholeDayTrips;
  private final double[] levels;
  private final Deque<Longs> packedDays = new ArrayDeque<>();

  private CityGenerator(
      int stations, int tripsPerDay, List<LocalDate> dates, Window window, long seed) {
    this.seed = seed;
    this.dates = dates;
    sites = CityPlan.sites(stations, seed);
    double windowShare = 0;
    for (int p = 0; p < PURPOSES.length; p++) {
      startMinutes[p] = PURPOSES[p].runningShare(window);
      windowShare += startMinutes[p][window.minutes() - 1];
    }
    wholeDayTrips = tripsPerDay / windowShare;
    landTotals =
        LANDS.stream().mapToDouble(land -> sites.stream().mapToDouble(land).sum()).toArray();
    levels = weather(dates.size(), new RandomStream(seed, "weather"));
    Stream.generate(Longs::new).limit(dates.size()).forEach(packedDays::add);
  }

  /**
   * Returns a city whose weekdays have {@code tripsPerDay} trips within the window, on average.
   *
   * @param consecutive every calendar day, the first third training; else weekdays, every third
   */
  public static Scenario generate(
      int stations, int tripsPerDay, int days, boolean consecutive, Window window, long seed) {
    SizeLimits.checkRange("--stations", stations, 2, SizeLimits.STATIONS);
    SizeLimits.checkRange("--trips-per-day", tripsPerDay, 1, SizeLimits.TRIPS_PER_DAY);
    SizeLimits.checkRange("--days", days, 2, SizeLimits.DAYS);
    SizeLimits.checkTrips((long) tripsPerDay * days, days, "Lower --trips-per-day or --days");
    List<LocalDate> dates =
        Stream.iterate(FIRST_MONDAY, date -> date.plusDays(1))
            .filter(date -> consecutive || !Days.isWeekend(date))
            .limit(days)
            .toList();
    CityGenerator city = new CityGenerator(stations, tripsPerDay, dates, window, seed);
    for (int origin = 0; origin < stations; origin++) {
      city.addTripsFrom(origin);
    }
    Network network = city.network();
    List<Day> training = new ArrayList<>();
    List<Day> test = new ArrayList<>();
    for (int day = 0; day < days; day++) {
      long[] packed = city.packedDays.remove().sorted();
      List<Trip> trips = Arrays.stream(packed).mapToObj(CityGenerator::unpack).toList();
      boolean trains = consecutive ? 3 * day < days : day % 3 == 0;
      (trains ? training : test).add(withKinds(Day.of(dates.get(day), trips), network, seed));
    }
    return Scenario.of("Synthetic city", network, window, training, test).asSynthetic();
  }

  private static Day withKinds(Day day, Network network, long seed) {
    int[] none = new int[network.size()];
    int[] broken = Kinds.shareOf(day.startingBikes(network), BROKEN_SHARE);
    Day worn = day.withKinds(BikeKinds.of(new BitSet(), none, broken));
    return day.withKinds(Kinds.drawn(worn, network, ELECTRIC_SHARE, seed));
  }

  /** Returns each day's level of demand, with a mean of exactly 1. */
  private static double[] weather(int days, RandomStream draws) {
    double[] levels = new double[days];
    Arrays.setAll(
        levels,
        day ->
            draws.factor(0.12) * (draws.uniform() < WET_DAY_CHANCE ? draws.between(0.3, 0.75) : 1));
    double mean = Arrays.stream(levels).average().orElseThrow();
    return Arrays.stream(levels).map(level -> level / mean).toArray();
  }

  private void addTripsFrom(int origin) {
    Site site = sites.get(origin);
    double[][] destinations = destinations(site);
    int day = 0;
    for (Longs packed : packedDays) {
      RandomStream draws = new RandomStream(seed, "trips", origin, day);
      boolean weekend = Days.isWeekend(dates.get(day));
      double level = wholeDayTrips * levels[day++] * draws.factor(0.1);
      for (int p = 0; p < PURPOSES.length; p++) {
        double[] targets = destinations[LANDS.indexOf(PURPOSES[p].to)];
        double inWindow =
            startMinutes[p][startMinutes[p].length - 1]
                * (weekend ? PURPOSES[p].weekendLevel() : 1);
        for (int n = draws.poisson(level * inWindow * share(PURPOSES[p].from, site)); n > 0; n--) {
          int destination = draws.pick(targets);
          double minutes = 1.5 + MINUTES_PER_KM * site.kmTo(sites.get(destination));
          long ride = Math.max(2, Math.min(0xfff, Math.round(minutes * draws.factor(0.3))));
          packed.add(
              (long) draws.pick(startMinutes[p]) << 48
                  | (long) origin << 32
                  | (long) destination << 16
                  | ride);
        }
      }
    }
  }

  private static Trip unpack(long bits) {
    return new Trip(
        (int) (bits >> 48),
        (int) (bits >> 32) & 0xffff,
        (int) (bits >> 16) & 0xffff,
        (int) bits & 0xffff);
  }

  /** Returns, for each land use, running totals of how strongly each station draws a rider. */
  private double[][] destinations(Site origin) {
    double[][] totals = new double[LANDS.size()][sites.size()];
    for (int to = 0; to < sites.size(); to++) {
      double km = origin.kmTo(sites.get(to));
      double willing = StrictMath.exp(-km / RANGE_KM) * Math.min(1, 0.1 + km / WALKING_KM);
      for (int l = 0; l < LANDS.size(); l++) {
        totals[l][to] =
            (to == 0 ? 0 : totals[l][to - 1]) + willing * LANDS.get(l).applyAsDouble(sites.get(to));
      }
    }
    return totals;
  }

  private double share(Land land, Site site) {
    return land.applyAsDouble(site) / landTotals[LANDS.indexOf(land)];
  }

  private Network network() {
    double busyness = wholeDayTrips / sites.size() / ORDINARY_TRIPS_PER_STATION;
    double growth = Math.max(1, Math.min(3, StrictMath.pow(busyness, 0.7)));
    double kmPerDegreeEast = KM_PER_DEGREE * StrictMath.cos(Math.toRadians(CENTRE_LAT));
    List<Station> stations = new ArrayList<>();
    for (Site site : sites) {
      // Docks come in modules of four, with a kiosk in place of one.
      double use = share(Land.ERRANDS, site) * sites.size();
      double docks = site.rail() > 0 ? 48 : Math.min(28, 13 + 4 * use);
      stations.add(
          new Station(
              Integer.toString(stations.size() + 1),
              site.name(),
              sixPlaces(CENTRE_LAT + site.y() / KM_PER_DEGREE),
              sixPlaces(CENTRE_LON + site.x() / kmPerDegreeEast),
              4 * (int) Math.round(growth * docks / 4) - 1));
    }
    return Network.of(stations);
  }

  private static double sixPlaces(double degrees) {
    return Math.rint(degrees * 1e6) / 1e6;
  }
}
