package org.bikesim.scenarios.internal.inject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bikesim.scenarios.internal.inject.Diversions.Source;

/**
 * Estimates who goes on to a neighbour, as a difference in differences: the neighbours' extra
 * pickups while a station is empty, less the extra that they have just before and after, which is a
 * local surge.
 */
final class DiversionCounts {
  private static final double[] BAND_ENDS_KM = {0.2, 0.3, 0.45, 0.6, Diversions.REACH_KM};
  private static final int BANDS = BAND_ENDS_KM.length;

  /**
   * The extra pickups shrink towards none, and to none if their square is under so many variances.
   */
  private static final double SHRINKAGE = 2;

  // Walkers as a status history showed them; docs/lost-demand.md has the dates.
  private static final double TYPICAL_WILLING = 0.6;
  private static final int TYPICAL_RANGE_METRES = 750;

  private static final int RANGE_STEP_METRES = 50;

  private final int longestRangeMetres;
  private final double[] customers = new double[BANDS];
  private final double[] customerKm = new double[BANDS];
  private final double[] seen = new double[BANDS];
  private final double[] expected = new double[BANDS];
  private double seenAround;
  private double expectedAround;

  DiversionCounts(TripEnd end) {
    // Distances within reach cannot tell long ranges apart. Few walk far; a rider has to dock.
    longestRangeMetres = end == TripEnd.PICKUP ? 1000 : 10_000;
  }

  /** Takes a neighbour's minute, and shares it among the empty stations that lead to it. */
  void addDuring(List<Source> sources, int pickups, double ownCustomers) {
    double all = sources.stream().mapToDouble(Source::customers).sum();
    for (Source source : sources) {
      int band = 0;
      while (source.nearestKm() > BAND_ENDS_KM[band]) {
        band++;
      }
      customers[band] += source.customers() * source.chance();
      customerKm[band] += source.customers() * source.chance() * source.nearestKm();
      seen[band] += pickups * source.customers() / all;
      expected[band] += ownCustomers * source.customers() / all;
    }
  }

  void addAround(double pickups, double ownCustomers) {
    seenAround += pickups;
    expectedAround += ownCustomers;
  }

  void add(DiversionCounts other) {
    Arrays.setAll(customers, b -> customers[b] + other.customers[b]);
    Arrays.setAll(customerKm, b -> customerKm[b] + other.customerKm[b]);
    Arrays.setAll(seen, b -> seen[b] + other.seen[b]);
    Arrays.setAll(expected, b -> expected[b] + other.expected[b]);
    addAround(other.seenAround, other.expectedAround);
  }

  /** Returns the share, resting on the counts by this weight and otherwise on the typical one. */
  DiversionShare fit(double weight) {
    double surge = (1 + seenAround) / (1 + expectedAround);
    List<DiversionShare.Band> bands = new ArrayList<>();
    double[] extra = new double[BANDS];
    for (int b = 0; b < BANDS; b++) {
      extra[b] = seen[b] - surge * expected[b];
      if (customers[b] > 0) {
        bands.add(new DiversionShare.Band(BAND_ENDS_KM[b], customers[b], extra[b] / customers[b]));
      }
    }
    double allExtra = Arrays.stream(extra).sum();
    double usual = surge * Arrays.stream(expected).sum();
    double error = Math.sqrt(1 + Arrays.stream(seen).sum() + usual * usual / (1 + seenAround));
    double errorOfShare =
        bands.isEmpty() ? 0 : Math.min(0.25, error / Arrays.stream(customers).sum());
    double credible = allExtra <= 0 ? 0 : allExtra - SHRINKAGE * error * error / allExtra;
    double kept = credible <= 0 ? 0 : weight * credible / allExtra;
    double[] typical = willing(TYPICAL_RANGE_METRES);
    Arrays.setAll(extra, b -> kept * extra[b] + (1 - weight) * TYPICAL_WILLING * typical[b]);
    return curveThrough(
        extra, new DiversionShare(0, longestRangeMetres, surge, errorOfShare, bands));
  }

  /** Of the curves that give these extra pickups in all, returns the nearest band by band. */
  private DiversionShare curveThrough(double[] extra, DiversionShare nobody) {
    double allExtra = Arrays.stream(extra).sum();
    if (allExtra <= 0) {
      return nobody;
    }
    double least = Double.POSITIVE_INFINITY;
    DiversionShare best = nobody;
    for (int range = RANGE_STEP_METRES; range <= longestRangeMetres; range += RANGE_STEP_METRES) {
      double[] willing = willing(range);
      double share = Math.min(1, allExtra / Arrays.stream(willing).sum());
      double misfit = 0;
      for (int b = 0; b < BANDS; b++) {
        double off = extra[b] - share * willing[b];
        misfit += off * off / (1 + seen[b]);
      }
      if (misfit < least) {
        least = misfit;
        best =
            new DiversionShare(
                share, range, nobody.surge(), nobody.standardError(), nobody.bands());
      }
    }
    return best;
  }

  private double[] willing(int rangeMetres) {
    double[] willing = new double[BANDS];
    for (int b = 0; b < BANDS; b++) {
      if (customers[b] > 0) {
        willing[b] =
            customers[b] * StrictMath.exp(-1000 * customerKm[b] / customers[b] / rangeMetres);
      }
    }
    return willing;
  }
}
