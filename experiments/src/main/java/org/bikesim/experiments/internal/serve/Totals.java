package org.bikesim.experiments.internal.serve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.bikesim.experiments.internal.Json;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.sim.DayResult;

/** The figures from which a client makes its rewards, summed over an episode's days. */
record Totals(int customers, int lostPickups, int lostReturns, double truckKm, int bikesMoved) {
  static final Totals NONE = new Totals(0, 0, 0, 0, 0);

  Totals plus(DayResult day) {
    return new Totals(
        customers + day.customers(),
        lostPickups + day.lostPickups(),
        lostReturns + day.lostReturns(),
        truckKm + day.truckKm(),
        bikesMoved + day.bikesMoved());
  }

  ObjectNode json(PolicyOptions prices) {
    return Json.object()
        .put("customers", customers)
        .put("lostPickups", lostPickups)
        .put("lostReturns", lostReturns)
        .put("truckKm", truckKm)
        .put("bikesMoved", bikesMoved)
        .put(
            "cost",
            lostPickups
                + prices.returnWeight() * lostReturns
                + prices.kmPrice() * truckKm
                + prices.bikePrice() * bikesMoved);
  }
}
