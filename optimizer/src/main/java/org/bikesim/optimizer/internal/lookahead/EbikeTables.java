package org.bikesim.optimizer.internal.lookahead;

import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.optimizer.internal.service.Services;

/**
 * The e-bike customers that each station can expect to disappoint, by its e-bikes. Added to the
 * tables of all bikes, they let the search weigh both while it decides only each stop's total.
 */
final class EbikeTables implements Services.EbikeDemand {
  private final List<LossTable> tables;
  private final float weight;
  private final float onTruck;
  private final int step;

  /** {@code all} are the tables of all bikes, which were made on these terms. */
  EbikeTables(Rates rates, LossTable.Terms terms, List<LossTable> all, float[] levels) {
    LossTable.Terms electric =
        new LossTable.Terms(
            rates,
            terms.weights(),
            0,
            terms.bikePrice(),
            terms.tuning(),
            terms.firstStep(),
            terms.steps());
    tables =
        IntStream.range(0, all.size())
            .mapToObj(s -> new LossTable(electric, s, all.get(s).capacity(), levels[s]))
            .toList();
    weight = (float) terms.tuning().get(Knob.MISSED_EBIKE);
    onTruck = (float) terms.tuning().get(Knob.EBIKE_ON_TRUCK);
    step = terms.firstStep() + Horizon.HALF_HOUR / 2;
  }

  /** Returns what the e-bike after so many saves. */
  private float worth(float[] losses, int ebikes) {
    return ebikes + 1 < losses.length ? weight * (losses[ebikes] - losses[ebikes + 1]) : 0;
  }

  @Override
  public boolean wantsAnother(int station, int ebikes) {
    return worth(tables.get(station).lossesFrom(step), ebikes) > onTruck;
  }

  /** Returns what so many more e-bikes save at a station. */
  double worthOf(int more, int station, Snapshot snapshot) {
    int ebikes = snapshot.station(station).ebikes();
    float[] losses = tables.get(station).lossesFrom(step);
    return IntStream.range(ebikes, ebikes + more).mapToDouble(e -> worth(losses, e)).sum();
  }

  /**
   * Returns a station's table with its e-bikes counted in. A bike that is dropped is taken to be
   * electric. So is one that is picked up, unless a classic bike is there and the e-bike is worth
   * more than on the truck; the truck then forgoes that worth.
   */
  LossTable addTo(LossTable all, int station, Snapshot snapshot, Horizon horizon) {
    LossTable own = tables.get(station);
    float bikes = all.within(snapshot.bikes(station));
    float ebikes = own.within(snapshot.station(station).ebikes());
    float[][] added = new float[horizon.steps][all.capacity() + 1];
    for (int ahead = 0; ahead < added.length; ahead++) {
      int at = horizon.firstStep + ahead;
      float[] losses = own.lossesFrom(at);
      float[] row = added[ahead];
      int met = Math.round(bikes);
      int electric = Math.min(met, Math.round(ebikes));
      for (int stock = met + 1; stock < row.length; stock++) {
        row[stock] = row[stock - 1] - worth(losses, electric + stock - met - 1);
      }
      for (int stock = met - 1; stock >= 0; stock--) {
        boolean takesEbike =
            electric > stock || (electric > 0 && worth(losses, electric - 1) <= onTruck);
        row[stock] = row[stock + 1] + (takesEbike ? worth(losses, --electric) : onTruck);
      }
      bikes = all.stockAfter(at, bikes);
      ebikes = own.stockAfter(at, ebikes);
    }
    return all.plus(added, horizon.firstStep);
  }
}
