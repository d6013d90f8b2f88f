package org.bikesim.optimizer.internal.lookahead;

import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.Truck;

/**
 * What a loss counts for when it lies ahead. An ample fleet will have prevented most far losses by
 * then, and should see to near risks; a scarce one will not, and must start on them now.
 */
record Discount(double halfLifeMinutes) {
  /** The customers that would be lost without trucks, for each hour that a truck works. */
  private static final double USUAL_WORKLOAD = 16;

  static Discount of(Training training, Arrivals arrivals, Tuning tuning) {
    double workload = lossesWithoutTrucks(training, arrivals) / truckHours(training);
    double scarcity = Math.max(1, workload / USUAL_WORKLOAD);
    double minutes = tuning.halfLifeMinutes() * scarcity * scarcity;
    return new Discount(Math.max(minutes, training.fleet().tickMinutes()));
  }

  float at(double minutesAhead) {
    return (float) StrictMath.pow(0.5, minutesAhead / halfLifeMinutes);
  }

  private static double truckHours(Training training) {
    int minutes = 0;
    for (Truck truck : training.fleet().trucks()) {
      for (int minute = 0; minute < training.window().minutes(); minute++) {
        minutes += truck.onShift(training.window(), minute) ? 1 : 0;
      }
    }
    return Math.max(1, minutes) / 60.0;
  }

  private static double lossesWithoutTrucks(Training training, Arrivals arrivals) {
    long lost = 0;
    for (int day = 0; day < training.days().size(); day++) {
      int[] bikes = training.days().get(day).startingBikes(training.network());
      for (int station = 0; station < bikes.length; station++) {
        int capacity = training.network().station(station).capacity();
        for (int customer : arrivals.at(station)[day]) {
          int after = bikes[station] + (Arrivals.isPickup(customer) ? -1 : 1);
          bikes[station] = Math.max(0, Math.min(capacity, after));
          lost += after == bikes[station] ? 0 : 1;
        }
      }
    }
    return (double) lost / training.days().size();
  }
}
