package org.bikesim.scenarios.internal.inject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.RandomStream;

/** One day's customers at empty stations, and the stocked neighbours to which they could go on. */
final class Diversions {
  static final double REACH_KM = 0.9;

  /** Customers spread over this many neighbours, if they are about as near as the nearest. */
  private static final int NEIGHBOURS = 3;

  private static final double ABOUT_AS_NEAR_KM = 0.2;

  /** The minutes before and after a spell that show how busy its neighbourhood was anyway. */
  private static final int FLANK_MINUTES = 30;

  /** Nearer to a spell than this, people already avoid the station or are still on their way. */
  private static final int FLANK_GAP = 10;

  private final Network network;
  private final Availability availability;
  private final TripEnd end;
  private final DemandRates rates;
  private final int minutes;
  private final float[][] emptyShare;
  private final Map<Long, List<Source>> sources = new HashMap<>();

  /**
   * Customers who would reach a neighbour in one minute, if all went on.
   *
   * @param station the empty station that they wanted
   * @param travelMinutes how much earlier they were there
   * @param nearestKm the distance from it to the nearest bike, on which their going on depends
   * @param customers their expected number
   * @param chance how sure it is that the station was empty
   */
  record Source(
      int station, int travelMinutes, double nearestKm, double customers, double chance) {}

  Diversions(Network network, Availability availability, DemandRates rates) {
    this.network = network;
    this.availability = availability;
    this.rates = rates;
    end = availability.end();
    minutes = availability.minutes();
    emptyShare = new float[network.size()][minutes];
    for (Spell spell : availability.spells()) {
      Arrays.fill(
          emptyShare[spell.station()],
          spell.from(),
          spell.until(),
          (float) rates.blindShare(spell));
    }
    for (Spell spell : availability.spells()) {
      for (int m = spell.from(); spell.kind() != Spell.Kind.UNKNOWN && m < spell.until(); m++) {
        addSource(spell, m);
      }
    }
  }

  private void addSource(Spell spell, int minute) {
    int station = spell.station();
    List<Integer> targets = stockedNeighbours(station, minute);
    double customers = rates.perMinute(station, minute) * emptyShare[station][minute];
    for (int target : targets) {
      int travel = end.minutesFor(network.distanceKm(station, target));
      if (customers > 0 && minute + travel < minutes) {
        double nearestKm = network.distanceKm(station, targets.get(0));
        sources
            .computeIfAbsent(key(target, minute + travel), key -> new ArrayList<>(1))
            .add(
                new Source(station, travel, nearestKm, customers / targets.size(), spell.chance()));
      }
    }
  }

  private List<Integer> stockedNeighbours(int station, int minute) {
    List<Integer> found = new ArrayList<>(NEIGHBOURS);
    double reach = REACH_KM;
    for (int rank = 1; rank < network.size() && found.size() < NEIGHBOURS; rank++) {
      int other = network.nearest(station, rank);
      double km = network.distanceKm(station, other);
      if (km > reach) {
        break;
      }
      int arrival = Math.min(minutes - 1, minute + end.minutesFor(km));
      if (emptyShare[other][arrival] < 1) {
        found.add(other);
        reach = Math.min(reach, km + ABOUT_AS_NEAR_KM);
      }
    }
    return found;
  }

  /** Returns how far a customer at this station has to go for a bike, or infinity if too far. */
  double nearestKm(int station, int minute) {
    List<Integer> targets = stockedNeighbours(station, minute);
    return targets.isEmpty()
        ? Double.POSITIVE_INFINITY
        : network.distanceKm(station, targets.get(0));
  }

  /** Returns the chance that this trip's customer wanted the station that is on record. */
  double chanceOfOwn(Trip trip, DiversionShare share) {
    double diverted = 0;
    for (Source source : sources.getOrDefault(keyOf(trip), List.of())) {
      diverted += source.customers() * share.at(source.nearestKm());
    }
    return diverted == 0
        ? 1
        : 1 - diverted / (diverted + share.surge() * ownCustomers(keyOf(trip)));
  }

  /**
   * Draws whether this trip's customer came on from elsewhere, and returns the trip they wanted.
   */
  Trip wanted(Trip trip, DiversionShare share, RandomStream draws) {
    if (draws.uniform() < chanceOfOwn(trip, share)) {
      return trip;
    }
    List<Source> candidates = Objects.requireNonNull(sources.get(keyOf(trip)));
    double[] totals =
        candidates.stream().mapToDouble(s -> s.customers() * share.at(s.nearestKm())).toArray();
    Arrays.parallelPrefix(totals, Double::sum);
    Source source = candidates.get(draws.pick(totals));
    return end.moved(trip, source.station(), source.travelMinutes());
  }

  /** Counts the pickups at the neighbours, seen and expected, during spells and around them. */
  DiversionCounts count() {
    DiversionCounts counts = new DiversionCounts(end);
    Map<Long, Integer> pickups = new HashMap<>();
    availability.day().trips().forEach(trip -> pickups.merge(keyOf(trip), 1, Integer::sum));
    BitSet flanks = flanks();
    sources.forEach(
        (key, list) -> {
          counts.addDuring(list, pickups.getOrDefault(key, 0), ownCustomers(key));
          flanks.clear(key.intValue());
        });
    counts.addAround(
        pickups.entrySet().stream()
            .filter(at -> at.getKey() < flanks.length() && flanks.get(at.getKey().intValue()))
            .mapToInt(Map.Entry::getValue)
            .sum(),
        flanks.stream().mapToDouble(this::ownCustomers).sum());
    return counts;
  }

  /** Returns the keys of the neighbours' stocked minutes before and after each spell. */
  private BitSet flanks() {
    BitSet flanks = new BitSet();
    for (Spell spell : availability.spells()) {
      if (spell.kind() == Spell.Kind.EMPTY) {
        for (int target : stockedNeighbours(spell.station(), spell.from())) {
          for (int away = FLANK_GAP; away < FLANK_GAP + FLANK_MINUTES; away++) {
            addFlank(flanks, target, spell.from() - away);
            addFlank(flanks, target, spell.until() + away);
          }
        }
      }
    }
    return flanks;
  }

  private void addFlank(BitSet flanks, int station, int minute) {
    if (minute >= 0 && minute < minutes && emptyShare[station][minute] < 1) {
      flanks.set((int) key(station, minute));
    }
  }

  private double ownCustomers(long key) {
    int station = (int) (key % network.size());
    int minute = (int) (key / network.size());
    return rates.perMinute(station, minute) * (1 - emptyShare[station][minute]);
  }

  private long keyOf(Trip trip) {
    return key(end.station(trip), end.minute(trip));
  }

  private long key(int station, long minute) {
    return minute * network.size() + station;
  }
}
