package org.bikesim.scenarios.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.evidence.Evidence;

/**
 * How fast the operator's crews work, in the terms of the fleet's settings.
 *
 * @param handlingSeconds the time at the dock for each bike
 * @param stopSeconds the fixed time at the dock, and that of a drive if drives were timed
 * @param truckKmh the speed over the network's distances; NaN if too few drives were timed
 * @param visits the visits timed
 * @param drives the bikes followed from a pickup to a drop
 */
public record CrewPace(
    double handlingSeconds, double stopSeconds, double truckKmh, int visits, int drives) {
  public static final CrewPace UNKNOWN = new CrewPace(Double.NaN, Double.NaN, Double.NaN, 0, 0);

  /** Readings further apart cannot time a visit. */
  public static final int COARSEST_READINGS = 2;

  private static final int FEWEST = 20;

  /** Slower moves include stops on the way, so this quantile stands for the direct ones. */
  private static final double DIRECT = 0.25;

  private static final double SLOWEST_MINUTES_PER_KM = 20;
  private static final double FASTEST_MINUTES_PER_KM = 0.5;

  private record Drive(double km, int minutes) {}

  private record Fit(double fixed, double slope) {}

  static Optional<CrewPace> of(List<AuditedDay> days, Evidence evidence, Network network) {
    List<OperatorVisit> visits = days.stream().flatMap(day -> day.visits().stream()).toList();
    if (visits.size() < FEWEST) {
      return Optional.empty();
    }
    List<Drive> drives = new ArrayList<>();
    for (AuditedDay day : days) {
      addDrives(day.visits(), Relocation.among(evidence.on(day.date()).flows()), network, drives);
    }
    Fit dock = leastSquares(visits);
    Fit road = drives.size() < FEWEST ? new Fit(0, Double.NaN) : lowerQuartile(drives);
    return Optional.of(
        new CrewPace(
            60 * dock.slope(),
            60 * Math.max(0, dock.fixed() + road.fixed()),
            60 / road.slope(),
            visits.size(),
            drives.size()));
  }

  /** A bike's drive is known if just one pickup and one later drop can have moved it. */
  private static void addDrives(
      List<OperatorVisit> visits,
      List<Relocation> relocations,
      Network network,
      List<Drive> drives) {
    Map<Integer, List<OperatorVisit>> at =
        visits.stream().collect(Collectors.groupingBy(OperatorVisit::station));
    for (Relocation move : relocations) {
      List<Integer> minutes = new ArrayList<>();
      for (OperatorVisit pickup : at.getOrDefault(move.from(), List.of())) {
        for (OperatorVisit drop : at.getOrDefault(move.to(), List.of())) {
          boolean inTurn =
              move.left() <= pickup.last()
                  && pickup.last() < drop.first()
                  && drop.first() <= move.taken();
          if (pickup.bikes() < 0 && drop.bikes() > 0 && inTurn) {
            minutes.add(drop.first() - pickup.last() - 1);
          }
        }
      }
      for (int n = 0; minutes.size() == 1 && n < move.bikes(); n++) {
        drives.add(new Drive(network.distanceKm(move.from(), move.to()), minutes.get(0)));
      }
    }
  }

  /** Fits a visit's minutes to its bikes. If all are of one size, all the time is handling. */
  private static Fit leastSquares(List<OperatorVisit> visits) {
    double bikes = visits.stream().mapToInt(v -> Math.abs(v.bikes())).average().orElseThrow();
    double minutes = visits.stream().mapToInt(OperatorVisit::minutes).average().orElseThrow();
    double variance = 0;
    double covariance = 0;
    for (OperatorVisit visit : visits) {
      double more = Math.abs(visit.bikes()) - bikes;
      variance += more * more;
      covariance += more * (visit.minutes() - minutes);
    }
    double slope = variance == 0 ? minutes / bikes : Math.max(0, covariance / variance);
    return new Fit(minutes - slope * bikes, slope);
  }

  /**
   * Quantile regression of minutes on distance. Its loss is convex, so a ternary search will do.
   */
  private static Fit lowerQuartile(List<Drive> drives) {
    double low = FASTEST_MINUTES_PER_KM;
    double high = SLOWEST_MINUTES_PER_KM;
    while (high - low > 1e-3) {
      double third = (high - low) / 3;
      if (loss(drives, low + third) <= loss(drives, high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return new Fit(fixedMinutes(drives, low), low);
  }

  private static double fixedMinutes(List<Drive> drives, double slope) {
    double[] rest =
        drives.stream().mapToDouble(d -> d.minutes() - slope * d.km()).sorted().toArray();
    return Math.max(0, rest[(int) (DIRECT * rest.length)]);
  }

  private static double loss(List<Drive> drives, double slope) {
    double fixed = fixedMinutes(drives, slope);
    return drives.stream()
        .mapToDouble(drive -> drive.minutes() - fixed - slope * drive.km())
        .map(late -> late * (late > 0 ? DIRECT : DIRECT - 1))
        .sum();
  }
}
