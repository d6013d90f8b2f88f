package org.bikesim.scenarios.internal.inject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.Readout;

/**
 * How far a replay believes a silence, and which bike a customer took. Real customers come in
 * parties and spurts, and do not pick bikes at random. A replay that takes them for a Poisson
 * process reads every lull as an empty station, and finds several times too many. So both
 * likelihoods are tempered: raised to a power that falls as the city's pickups cluster, down to a
 * floor.
 */
final class EvidenceWeights {
  // Fitted to status histories; docs/lost-demand.md has the dates, and the checks on others.
  private static final double EXPONENT = 2.7;
  private static final double FLOOR_WITH_BIKE_IDS = 0.63;

  /** Divided by the index of dispersion, as in a quasi-likelihood. */
  private static final double FLOOR_OF_SILENCE = 0.75;

  /** Stands for none where a count of bikes must not rule a course out. */
  private static final double NO_BIKE = 0.05;

  /** Pickups up to this many minutes apart may be one party's. Twice as far is the baseline. */
  private static final int PARTY_MINUTES = 2;

  /** With fewer pickups than this the index stays near 1. */
  private static final double PRIOR_PICKUPS = 500;

  private final double power;
  private final double[] temperedCounts = new double[Readout.MOST + 1];

  EvidenceWeights(List<Day> days, Evidence evidence, int stations) {
    double dispersion = Math.max(1, indexOfDispersion(days, stations));
    double tracked =
        days.stream().filter(day -> evidence.on(day.date()).hasBikeIds()).count()
            / (double) days.size();
    double floor = tracked * FLOOR_WITH_BIKE_IDS + (1 - tracked) * FLOOR_OF_SILENCE / dispersion;
    power = Math.max(floor, StrictMath.pow(dispersion, -EXPONENT));
    Arrays.setAll(temperedCounts, bikes -> StrictMath.pow(Math.max(NO_BIKE, bikes), power));
  }

  /**
   * Returns how far what the replay shows of people going on to a neighbour is believed. Its errors
   * hide them: a lull that it takes for an empty spell is often a lull next door too.
   */
  double ofDiversions() {
    return power * power * power;
  }

  /** Returns the rate whose silences say as much as those of customers who come at this one. */
  double ofRate(double perMinute) {
    return power * perMinute;
  }

  /** Returns the weight of a choice of one among {@code some} of {@code all} bikes. */
  double ofChoice(int some, int all) {
    return tempered(some) / tempered(all);
  }

  private double tempered(int bikes) {
    return temperedCounts[Math.max(0, Math.min(Readout.MOST, bikes))];
  }

  /**
   * Returns 1 plus the companions of a pickup beyond those that chance gives it. It looks at a few
   * minutes only, over which empty spells and the time of day change little.
   */
  static double indexOfDispersion(List<Day> days, int stations) {
    int furthest = 2 * PARTY_MINUTES + 1;
    double close = 0;
    double further = 0;
    double pickups = PRIOR_PICKUPS;
    for (Day day : days) {
      List<List<Integer>> earlier = new ArrayList<>();
      for (int s = 0; s < stations; s++) {
        earlier.add(new ArrayList<>());
      }
      for (Trip trip : day.trips()) {
        List<Integer> minutes = earlier.get(trip.origin());
        minutes.removeIf(minute -> trip.startMinute() - minute > furthest);
        long near = minutes.stream().filter(m -> trip.startMinute() - m <= PARTY_MINUTES).count();
        close += (double) near;
        further += (double) (minutes.size() - near);
        minutes.add(trip.startMinute());
        pickups++;
      }
    }
    double byChance = further * (PARTY_MINUTES + 0.5) / (furthest - PARTY_MINUTES);
    return 1 + 2 * (close - byChance) / pickups;
  }
}
