package org.bikesim.scenarios.internal.inject;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.RandomStream;

/**
 * A test of the pooled rates on real demand. For each empty spell in a status history, the same
 * station's same minutes are hidden on another day, as far as it had a bike then. The rates are
 * fitted without them, and asked how many pickups they held.
 *
 * @param minutes the station-minutes hidden
 * @param hidden the pickups in them
 * @param recovered the estimate of those
 */
public record HoldOut(long minutes, long hidden, double recovered) {
  public static final HoldOut NONE = new HoldOut(0, 0, 0);

  /** Returns the estimate's error as a share; NaN if nothing was hidden. */
  public double error() {
    return hidden == 0 ? Double.NaN : recovered / (double) hidden - 1;
  }

  static HoldOut of(List<Availability> pool, int stations, long seed) {
    int window = pool.get(0).minutes();
    List<BitSet> masks = masks(pool, seed);
    if (masks.stream().allMatch(BitSet::isEmpty)) {
      return NONE;
    }
    List<Availability> masked =
        IntStream.range(0, pool.size()).mapToObj(d -> pool.get(d).hiding(masks.get(d))).toList();
    IntFunction<DemandRates> fitted = Method.POOLED.fit(masked, stations, window);
    long hidden = 0;
    double recovered = 0;
    for (int d = 0; d < pool.size(); d++) {
      BitSet mask = masks.get(d);
      DemandRates rates = fitted.apply(d);
      recovered += mask.stream().mapToDouble(i -> rates.perMinute(i / window, i % window)).sum();
      for (Spell spell : pool.get(d).spells()) {
        // The minutes in which bikes ran out or came back were stocked only in part.
        if (mask.get(spell.station() * window + spell.from())) {
          recovered -= rates.emptyShare(spell) * rates.perMinute(spell.station(), spell.from());
        }
      }
      for (Trip trip : pool.get(d).day().trips()) {
        hidden += mask.get(trip.origin() * window + trip.startMinute()) ? 1 : 0;
      }
    }
    return new HoldOut(masks.stream().mapToLong(BitSet::cardinality).sum(), hidden, recovered);
  }

  /** Returns each day's minutes to hide, by station and then minute. */
  private static List<BitSet> masks(List<Availability> pool, long seed) {
    int window = pool.get(0).minutes();
    List<BitSet> masks = Stream.generate(BitSet::new).limit(pool.size()).toList();
    RandomStream draws = new RandomStream(seed, "hold-out");
    for (int d = 0; d < pool.size() && pool.size() > 1; d++) {
      for (Spell spell : pool.get(d).spells()) {
        int station = spell.station();
        if (spell.kind() == Spell.Kind.EMPTY && pool.get(d).basis(station) == Basis.STATUS) {
          int other = (d + 1 + draws.below(pool.size() - 1)) % pool.size();
          if (pool.get(other).basis(station) == Basis.STATUS) {
            masks.get(other).set(station * window + spell.from(), station * window + spell.until());
          }
        }
      }
    }
    for (int d = 0; d < pool.size(); d++) {
      for (Spell spell : pool.get(d).spells()) {
        if (spell.kind() == Spell.Kind.EMPTY || spell.kind() == Spell.Kind.UNKNOWN) {
          int offset = spell.station() * window;
          masks.get(d).clear(offset + spell.from(), offset + spell.until());
        }
      }
    }
    return masks;
  }
}
