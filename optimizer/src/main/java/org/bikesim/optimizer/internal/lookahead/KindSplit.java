package org.bikesim.optimizer.internal.lookahead;

import org.bikesim.optimizer.internal.forecast.Tuning.Knob;

/**
 * Splits a stop's change of stock between the two kinds of bike, for one search. A crew may also
 * exchange one kind for the other.
 */
final class KindSplit {
  private final KindTables.Forecast[] forecasts;
  private final float price;
  private final float exchangePrice;

  // The stop being weighed: the losses by each kind's stock, that stock, and the truck's load.
  private KindTables.Forecast site;
  private float[] electricLosses = {};
  private float[] classicLosses = {};
  private int electricMet;
  private int classicMet;
  private int electricLoad;
  private int classicLoad;
  private int latest;

  // Whether the tour has taken that kind from the site. Bringing it back earns nothing, or rounding
  // and blur would pay a truck to carry bikes in a circle.
  private boolean tookElectric;
  private boolean tookClassic;

  KindSplit(KindTables.Forecast[] forecasts, float price, Horizon horizon) {
    this.forecasts = forecasts;
    this.price = price;
    exchangePrice = (float) horizon.tuning.get(Knob.EXCHANGE);
    site = forecasts[0];
  }

  /** Returns what so many e-bikes on the truck are worth more than classic ones. */
  double worthOnTruck(int ebikes) {
    return price * ebikes;
  }

  /** Turns to the stop that follows a tour at this site and step, where it meets so many bikes. */
  void meet(PartialTour from, int at, int step, int met) {
    site = forecasts[at];
    electricLosses = site.electric().lossesFrom(step);
    classicLosses = site.classic().lossesFrom(step);
    int ebikes = Math.round(site.electric().stock[step]);
    tookElectric = false;
    tookClassic = false;
    for (PartialTour each = from; each != null; each = each.previous) {
      if (each.site == at) {
        ebikes += each.ebikeChange();
        tookElectric |= each.ebikeChange() < 0;
        tookClassic |= each.change() < each.ebikeChange();
      }
    }
    electricMet = Math.max(0, Math.min(met, ebikes));
    classicMet = met - electricMet;
    electricLoad = from.ebikes;
    classicLoad = from.load - from.ebikes;
    latest = -electricMet;
  }

  /**
   * Returns the e-bikes to add to the station as part of this change, with at most so many
   * exchanged. Losses are convex in stock, so it climbs from its last answer.
   */
  int ebikesOf(int change, int mostExchanged) {
    int least =
        Math.max(Math.min(0, change) - mostExchanged, Math.max(-electricMet, change - classicLoad));
    int most =
        Math.min(Math.max(0, change) + mostExchanged, Math.min(electricLoad, change + classicMet));
    int ebikes = Math.max(least, Math.min(most, latest));
    while (ebikes < most && merit(change, ebikes + 1) > merit(change, ebikes)) {
      ebikes++;
    }
    while (ebikes > least && merit(change, ebikes - 1) > merit(change, ebikes)) {
      ebikes--;
    }
    latest = ebikes;
    return ebikes;
  }

  private float merit(int change, int ebikes) {
    return saved(change, ebikes)
        - price * ebikes
        - exchangePrice * PlannedStop.exchanged(change, ebikes);
  }

  /** Returns the customers whom this split gives the kind that they want. */
  float saved(int change, int ebikes) {
    return site.missedEbike()
            * saved(electricLosses, electricMet, tookElectric ? Math.min(0, ebikes) : ebikes)
        + site.missedClassic()
            * saved(
                classicLosses,
                classicMet,
                tookClassic ? Math.min(0, change - ebikes) : change - ebikes);
  }

  private static float saved(float[] losses, int met, int change) {
    int last = losses.length - 1;
    return losses[Math.min(last, met)] - losses[Math.min(last, met + change)];
  }
}
