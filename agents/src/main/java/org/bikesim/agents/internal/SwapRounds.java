package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.Stop;

/** Sends a swap van, under any policy, to where it unlocks the most e-bikes for its time. */
final class SwapRounds implements Serializable {
  private static final long serialVersionUID = 1;

  /** What a battery that is low, but not yet locked, counts for beside a locked one. */
  private static final double NOT_YET_LOCKED = 0.25;

  private final World world;

  /** Every station with a low battery, and some that have had one. */
  private final BitSet mayBeLow = new BitSet();

  SwapRounds(World world) {
    this.world = world;
    if (world.rules().swapVans() > 0) {
      world.docks().forEach(dock -> dock.stock.markWhenLow(mayBeLow, dock.getIndex()));
    }
  }

  /** Gives a free van its next station; none if no battery is low where no other van is bound. */
  void dispatch(Vehicle van) {
    Fleet fleet = world.rules().fleet().at(world.rules().window(), world.minute());
    BitSet taken = new BitSet();
    for (Vehicle other : world.vehicles().subList(world.trucks().size(), world.vehicles().size())) {
      other.getStopsAhead().forEach(stop -> taken.set(stop.station()));
    }
    int best = -1;
    int bestSwaps = 0;
    double bestRate = 0;
    for (int s = mayBeLow.nextSetBit(0);
        s >= 0 && van.getBatteries() > 0;
        s = mayBeLow.nextSetBit(s + 1)) {
      Dock dock = world.dock(s);
      int swaps = Math.min(van.getBatteries(), dock.stock.lowBatteries());
      mayBeLow.set(s, swaps > 0);
      if (swaps == 0 || taken.get(dock.getIndex())) {
        continue;
      }
      int unlocked = Math.min(swaps, dock.getLockedEbikes());
      // The first e-bike at a station that has none counts twice.
      double worth =
          unlocked
              + NOT_YET_LOCKED * (swaps - unlocked)
              + (unlocked > 0 && dock.getEbikes() == 0 ? 1 : 0);
      double work = fleet.stopSeconds() + swaps * fleet.features().swapSeconds();
      if (worth / (1 + work) <= bestRate) {
        continue;
      }
      double seconds =
          world.network().driveSeconds(van.getStation(), dock.getIndex(), fleet.truckKmh())
                  / fleet.speedFactor()
              + work;
      if (worth / (1 + seconds) > bestRate) {
        best = dock.getIndex();
        bestSwaps = swaps;
        bestRate = worth / (1 + seconds);
      }
    }
    van.takeJob(
        best < 0 ? List.of() : List.of(new Stop(best, 0, 0)),
        List.of(new Service(0, 0, bestSwaps, 0)));
  }
}
