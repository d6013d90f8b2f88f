package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.function.IntPredicate;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Travel;

/**
 * The operator's offers to start or end at another station. An offer stands where it has the effect
 * of moving a bike to a station that is nearly empty, or from one that is nearly full.
 */
final class Rewards implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * A station with no more bikes than this is nearly empty; with no more free docks, nearly full.
   */
  private static final int FEW = 2;

  private final World world;
  private int paid;

  Rewards(World world, int paid) {
    this.world = world;
    this.paid = paid;
  }

  int paid() {
    return paid;
  }

  void openDay() {
    paid = 0;
  }

  private boolean areOffered() {
    return paid < world.rules().features().rewardBudget();
  }

  /**
   * Pays for the nearest offer within reach that suits the customer, and returns its station, or
   * -1.
   *
   * @param instead the station that they would use otherwise
   */
  int take(int instead, boolean toStart, double km, IntPredicate suits) {
    Network network = world.network();
    for (int rank = 1; km > 0 && rank < network.size(); rank++) {
      int other = network.nearest(Travel.FOOT, instead, rank);
      if (network.distanceKm(Travel.FOOT, instead, other) > km) {
        break;
      }
      if (helps(toStart ? other : instead, toStart ? instead : other) && suits.test(other)) {
        paid++;
        return other;
      }
    }
    return -1;
  }

  /** Returns false where no offer could stand, whatever the other station holds. */
  boolean mayOffer(int instead, boolean toStart) {
    Stock here = world.dock(instead).stock;
    int plenty = toStart ? here.room() : here.bikes();
    int scarce = toStart ? here.bikes() : here.room();
    return areOffered() && plenty > FEW && (scarce <= FEW || plenty > scarce);
  }

  private boolean helps(int from, int to) {
    Stock gives = world.dock(from).stock;
    Stock gains = world.dock(to).stock;
    boolean refills = gains.bikes() <= FEW && gives.bikes() > gives.room();
    boolean relieves = gives.room() <= FEW && gains.room() > gains.bikes();
    return (refills || relieves) && gives.bikes() > FEW && gains.room() > FEW;
  }
}
