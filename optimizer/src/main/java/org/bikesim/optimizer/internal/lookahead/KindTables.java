package org.bikesim.optimizer.internal.lookahead;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;

/**
 * The customers at each station who can expect to find none of their kind of bike, by its stock.
 */
final class KindTables {
  private final List<LossTable> electric;
  private final List<LossTable> classic;
  private final float missedEbike;
  private final float missedClassic;

  private final int step;

  /**
   * One station's two kinds over the horizon.
   *
   * @param missedEbike what a customer who finds no e-bike counts for
   * @param missedClassic the same for a classic bike
   */
  record Forecast(
      StationForecast electric, StationForecast classic, float missedEbike, float missedClassic) {
    double saved() {
      return missedEbike * electric.saved + missedClassic * classic.saved;
    }
  }

  /** {@code all} are the tables of all bikes, which were made on these terms. */
  KindTables(
      Rates ofEbikes,
      Rates ofClassic,
      LossTable.Terms terms,
      List<LossTable> all,
      float[] levels,
      double switchShare) {
    electric = tables(ofEbikes, terms, all, levels);
    classic = tables(ofClassic, terms, all, levels);
    missedEbike = (float) terms.tuning().get(Knob.MISSED_EBIKE);
    // Of those who find no classic bike, only the ones who will not switch matter.
    missedClassic = (float) (1 - switchShare);

    step = terms.firstStep() + Horizon.HALF_HOUR / 2;
  }

  private static List<LossTable> tables(
      Rates rates, LossTable.Terms terms, List<LossTable> all, float[] levels) {
    LossTable.Terms ofKind =
        new LossTable.Terms(
            rates,
            terms.weights(),
            0,
            terms.bikePrice(),
            terms.tuning(),
            terms.firstStep(),
            terms.steps());
    return IntStream.range(0, all.size())
        .mapToObj(s -> new LossTable(ofKind, s, all.get(s).capacity(), levels[s]))
        .toList();
  }

  Forecast forecast(
      int station, Snapshot snapshot, Horizon horizon, float surprise, List<PlannedStop> stops) {
    int ebikes = snapshot.station(station).ebikes();
    return new Forecast(
        forecast(electric.get(station), horizon, ebikes, surprise / 2, stops, true),
        forecast(
            classic.get(station),
            horizon,
            snapshot.bikes(station) - ebikes,
            surprise / 2,
            stops,
            false),
        missedEbike,
        missedClassic);
  }

  private static StationForecast forecast(
      LossTable table,
      Horizon horizon,
      int bikes,
      float surprise,
      List<PlannedStop> stops,
      boolean ofEbikes) {
    return new StationForecast(
        table,
        horizon,
        Math.min(bikes, table.capacity()),
        surprise,
        stops.stream().map(stop -> stop.ofKind(ofEbikes)).toList());
  }

  /** Returns what the e-bike after so many saves. */
  private float worth(float[] losses, int ebikes) {
    return ebikes + 1 < losses.length ? missedEbike * (losses[ebikes] - losses[ebikes + 1]) : 0;
  }

  /** Returns what so many more e-bikes save at a station. */
  double worthOf(int more, int station, Snapshot snapshot) {
    int ebikes = snapshot.station(station).ebikes();
    float[] losses = electric.get(station).lossesFrom(step);
    return IntStream.range(ebikes, ebikes + more).mapToDouble(e -> worth(losses, e)).sum();
  }

  /**
   * Returns what an e-bike on a truck is worth more than a classic bike. That is what the last one
   * would save if all stood where they save most.
   */
  float priceOnTruck(Snapshot snapshot) {
    int ebikes =
        IntStream.range(0, electric.size()).map(s -> snapshot.station(s).ebikes()).sum()
            + IntStream.range(0, snapshot.trucks().size())
                .map(t -> snapshot.cargo(t).ebikes())
                .sum();
    double[] worths =
        electric.stream()
            .map(table -> table.lossesFrom(step))
            .flatMapToDouble(
                losses -> IntStream.range(0, losses.length).mapToDouble(e -> worth(losses, e)))
            .toArray();
    Arrays.sort(worths);
    return (float) worths[Math.max(0, worths.length - 1 - ebikes)];
  }

  /**
   * Returns a station's table with its e-bikes counted in, to guide the search by totals alone. It
   * takes every truck to have both kinds, and to trade e-bikes at this price.
   */
  LossTable guide(LossTable all, int station, Snapshot snapshot, Horizon horizon, float price) {
    LossTable own = electric.get(station);
    float bikes = all.within(snapshot.bikes(station));
    float ebikes = own.within(snapshot.station(station).ebikes());
    float[][] added = new float[horizon.steps][all.capacity() + 1];
    for (int ahead = 0; ahead < added.length; ahead++) {
      int at = horizon.firstStep + ahead;
      float[] losses = own.lossesFrom(at);
      float[] row = added[ahead];
      int met = Math.round(bikes);
      int there = Math.min(met, Math.round(ebikes));
      for (int stock = met + 1; stock < row.length; stock++) {
        row[stock] = row[stock - 1] - Math.max(0, worth(losses, there + stock - met - 1) - price);
      }
      for (int stock = met - 1; stock >= 0; stock--) {
        boolean takesEbike = there > stock || (there > 0 && worth(losses, there - 1) <= price);
        row[stock] = row[stock + 1] + (takesEbike ? worth(losses, --there) - price : 0);
      }
      bikes = all.stockAfter(at, bikes);
      ebikes = own.stockAfter(at, ebikes);
    }
    return all.plus(added, horizon.firstStep);
  }
}
