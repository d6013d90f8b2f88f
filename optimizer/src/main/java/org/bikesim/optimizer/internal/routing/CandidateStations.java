package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.Network;

/**
 * Chooses the few stations that one truck's search looks at, so that its cost does not grow with
 * the city: those with most to gain, and near each a partner that can give or take the bikes.
 */
final class CandidateStations {
  private static final int PARTNERS_OF_START = 4;
  private static final int NEIGHBOURS_TRIED = 10;

  private record Need(int station, int change, double score) {}

  private final FleetProblem fleetProblem;
  private final StationLimits limits;
  private final TruckState truck;
  private final double[] drive;
  private final Set<Integer> chosen = new LinkedHashSet<>();

  private CandidateStations(FleetProblem fleetProblem, int truck, StationLimits limits) {
    this.fleetProblem = fleetProblem;
    this.limits = limits;
    this.truck = fleetProblem.snapshot().trucks().get(truck);
    this.drive = fleetProblem.roads().secondsFrom(this.truck.station());
  }

  static int[] of(FleetProblem fleetProblem, int truck, StationLimits limits, int size) {
    return new CandidateStations(fleetProblem, truck, limits).choose(size);
  }

  private int[] choose(int size) {
    List<Need> reachable = new ArrayList<>();
    for (int station = 0; station < drive.length; station++) {
      if (drive[station] <= truck.availableSeconds()) {
        reachable.add(needAt(station));
      }
    }
    reachable.sort(
        (one, other) -> {
          int order = Double.compare(-one.score(), -other.score());
          return order != 0 ? order : Double.compare(drive[one.station()], drive[other.station()]);
        });
    if (reachable.size() > size) {
      chosen.add(truck.station());
      for (int partner = 0; partner < PARTNERS_OF_START; partner++) {
        addPartner(truck.station(), -(truck.capacity() - truck.load()));
      }
      addPartner(truck.station(), truck.load());
    }
    for (int rank = 0; rank < reachable.size() && chosen.size() < size; rank++) {
      Need need = reachable.get(rank);
      chosen.add(need.station());
      if (rank < size / 4) {
        addPartner(need.station(), -need.change());
      }
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }

  private Need needAt(int station) {
    double[] curve = fleetProblem.values().curve(station);
    int stock = limits.stock[station];
    int most = stock + Math.min(truck.capacity(), limits.drops[station]);
    int best = stock;
    for (int bikes = stock - Math.min(truck.capacity(), limits.pickups[station]);
        bikes <= most;
        bikes++) {
      best = curve[bikes] > curve[best] ? bikes : best;
    }
    double shareOfTimeLeft = 1 - drive[station] / (1 + truck.availableSeconds());
    return new Need(station, best - stock, (curve[best] - curve[stock]) * shareOfTimeLeft);
  }

  /** Adds the neighbour that can absorb most of this change without loss. */
  private void addPartner(int anchor, int change) {
    Network network = fleetProblem.snapshot().network();
    int best = -1;
    int mostAbsorbed = 0;
    for (int rank = 1; rank <= NEIGHBOURS_TRIED && rank < network.size(); rank++) {
      int station = network.nearest(anchor, rank);
      int absorbed = chosen.contains(station) ? 0 : absorbedWithoutLoss(station, change);
      if (absorbed > mostAbsorbed && drive[station] <= truck.availableSeconds()) {
        best = station;
        mostAbsorbed = absorbed;
      }
    }
    if (best >= 0) {
      chosen.add(best);
    }
  }

  private int absorbedWithoutLoss(int station, int change) {
    double[] curve = fleetProblem.values().curve(station);
    int stock = limits.stock[station];
    int bikes = Math.min(Math.abs(change), (change > 0 ? limits.drops : limits.pickups)[station]);
    while (bikes > 1 && curve[stock + Integer.signum(change) * bikes] < curve[stock]) {
      bikes--;
    }
    return bikes;
  }
}
