package org.bikesim.scenarios.internal.inject;

import java.util.List;

/**
 * The share of an empty station's customers who go on to a neighbour, as the behaviour {@code app}
 * has it: some are willing, each within an exponential range.
 *
 * @param willing the share who would go if a bike were next door
 * @param rangeMetres their mean range
 * @param surge the neighbours' pickups just before and after a spell, over their usual
 * @param standardError that of the share who went, among all who had a neighbour
 * @param bands the shares as measured, to which the curve is fitted
 */
public record DiversionShare(
    double willing, int rangeMetres, double surge, double standardError, List<Band> bands) {
  static final DiversionShare NONE = new DiversionShare(0, 1, 1, 0, List.of());

  /**
   * Customers whose nearest bike was at about one distance.
   *
   * @param upToKm the band's end
   * @param customers how many they were
   * @param share the neighbours' extra pickups for each of them, which chance may make negative
   */
  public record Band(double upToKm, double customers, double share) {}

  double at(double km) {
    return willing * StrictMath.exp(-1000 * km / rangeMetres);
  }
}
