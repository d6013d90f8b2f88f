package org.bikesim.scenarios.internal.generate;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.scenarios.internal.RandomStream;

/**
 * Lays out a city: a downtown on a bay, a river, rail hubs, smaller business districts and
 * residential quarters, with stations on the corners of a street grid.
 */
final class CityPlan {
  private static final double BLOCK_KM = 0.11;
  private static final double LEAST_SPACING_KM = 0.2;
  private static final int STATIONS_PER_HUB = 120;
  private static final int STATIONS_PER_BUSINESS_DISTRICT = 45;
  private static final int STATIONS_PER_QUARTER = 14;
  private static final List<String> TREES =
      List.of(
          ("Alder Birch Cedar Dogwood Elm Fir Ginkgo Hazel Ironwood Juniper Katsura Linden Maple"
                  + " Nutmeg Oak Poplar Quince Rowan Spruce Tupelo Umber Vine Willow Yew")
              .split(" ", -1));
  private static final List<String> WAYS =
      List.of("St", "Rd", "Lane", "Way", "Row", "Place", "Drive", "Walk", "Terrace", "Parade");

  private record District(double x, double y, double radiusKm, double weight) {
    double at(double east, double north) {
      double squared = (east - x) * (east - x) + (north - y) * (north - y);
      return weight * StrictMath.exp(-squared / (2 * radiusKm * radiusKm));
    }
  }

  private final RandomStream draws;
  private final int stations;
  private final double radiusKm;
  private final double gridAngle;
  private final double riverPhase;
  private final List<District> business = new ArrayList<>();
  private final List<District> quarters = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();

  private CityPlan(int stations, long seed) {
    this.stations = stations;
    draws = new RandomStream(seed, "city");
    // 3.3 km at Boston's 95 stations and 12 km at New York's 2,000.
    radiusKm = 0.47 * StrictMath.pow(stations, 0.425);
    gridAngle = draws.between(0.2, 0.6);
    riverPhase = draws.between(0, 2 * Math.PI);
  }

  static List<Site> sites(int stations, long seed) {
    CityPlan plan = new CityPlan(stations, seed);
    plan.zone();
    plan.placeHubs();
    plan.placeStations();
    return List.copyOf(plan.sites);
  }

  private void zone() {
    business.add(new District(0.3 * radiusKm, -0.05 * radiusKm, 0.2 * radiusKm, 1));
    for (int i = 0; i < stations / STATIONS_PER_BUSINESS_DISTRICT; i++) {
      business.add(district(i, 0.3, 0.7, draws.between(0.3, 0.45), draws.between(0.5, 0.8)));
    }
    for (int i = 0; i <= stations / STATIONS_PER_QUARTER; i++) {
      quarters.add(district(i + 0.5, 0.25, 0.9, draws.between(0.4, 0.7), draws.between(0.5, 1)));
    }
  }

  /** Steps of the golden angle spread districts evenly round the centre, however many there are. */
  private District district(double step, double near, double far, double km, double weight) {
    for (double angle = 2 + 2.39996 * step; ; angle += 0.5) {
      double distance = radiusKm * Math.sqrt(draws.between(near * near, far * far));
      double x = distance * StrictMath.cos(angle);
      double y = 0.85 * distance * StrictMath.sin(angle);
      if (isLand(x, y)) {
        return new District(x, y, km, weight);
      }
    }
  }

  private boolean isLand(double x, double y) {
    double shore = radiusKm * (0.58 + 0.08 * StrictMath.sin(5 * y / radiusKm + riverPhase));
    double river =
        radiusKm * (0.2 + 0.09 * StrictMath.sin(4 * x / radiusKm + riverPhase)) + 0.2 * x;
    return x < shore && Math.abs(y - river) > 0.1 + 0.03 * radiusKm;
  }

  private void placeHubs() {
    for (int hub = 0; hub <= stations / STATIONS_PER_HUB; hub++) {
      District served = business.get(hub);
      String name = hub == 0 ? "Central Station" : street(7 * hub) + " Station";
      while (sites.size() == hub) {
        double angle = draws.between(0, 2 * Math.PI);
        double km = draws.between(1, 1.6) * served.radiusKm();
        double x = served.x() + km * StrictMath.cos(angle);
        double y = served.y() + km * StrictMath.sin(angle);
        place(new Site(name, x, y, homes(x, y), jobs(x, y), hub == 0 ? 1.5 : 1));
      }
    }
  }

  private void placeStations() {
    double cos = StrictMath.cos(gridAngle);
    double sin = StrictMath.sin(gridAngle);
    int blocks = (int) (1.2 * radiusKm / BLOCK_KM);
    while (sites.size() < stations) {
      int avenue = draws.below(2 * blocks + 1);
      int street = draws.below(2 * blocks + 1);
      double x = BLOCK_KM * ((avenue - blocks) * cos - (street - blocks) * sin);
      double y = BLOCK_KM * ((avenue - blocks) * sin + (street - blocks) * cos);
      double homes = homes(x, y);
      double jobs = jobs(x, y);
      if (draws.uniform() < 0.4 * homes + jobs) {
        String name = street(street) + " & " + ordinal(avenue + 1) + " Ave";
        place(new Site(name, x, y, homes * draws.factor(0.6), jobs * draws.factor(0.4), 0));
      }
    }
  }

  private void place(Site site) {
    if (isLand(site.x(), site.y())
        && sites.stream().allMatch(other -> other.kmTo(site) >= LEAST_SPACING_KM)) {
      sites.add(site);
    }
  }

  private double homes(double x, double y) {
    return density(quarters, x, y) + new District(0, 0, 0.5 * radiusKm, 0.25).at(x, y);
  }

  private double jobs(double x, double y) {
    return density(business, x, y) + new District(0, 0, 0.5 * radiusKm, 0.08).at(x, y);
  }

  private static double density(List<District> districts, double x, double y) {
    double sum = 0;
    for (District district : districts) {
      double reach = 4 * district.radiusKm();
      if (Math.abs(x - district.x()) < reach && Math.abs(y - district.y()) < reach) {
        sum += district.at(x, y);
      }
    }
    return Math.min(1, sum);
  }

  private static String street(int number) {
    int round = number / TREES.size();
    return (round >= WAYS.size() ? "New " : "")
        + TREES.get(number % TREES.size())
        + " "
        + WAYS.get(round % WAYS.size());
  }

  private static String ordinal(int number) {
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }
}
