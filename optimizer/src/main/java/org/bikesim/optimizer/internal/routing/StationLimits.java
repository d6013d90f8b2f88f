package org.bikesim.optimizer.internal.routing;

import java.util.List;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;

/** What one truck may still do at each station under the paper's (8) and (9). */
public final class StationLimits {
  final int[] stock;
  final int[] pickups;
  final int[] drops;

  /** Starts from the snapshot, as if no other truck moved. */
  public StationLimits(Snapshot snapshot) {
    int stations = snapshot.network().size();
    stock = new int[stations];
    pickups = new int[stations];
    drops = new int[stations];
    for (int station = 0; station < stations; station++) {
      stock[station] = snapshot.bikes(station);
      pickups[station] = snapshot.bikes(station);
      drops[station] = snapshot.freeDocks(station);
    }
  }

  /** Sets aside what another truck's route uses. */
  void reserve(List<Stop> route) {
    for (Stop stop : route) {
      stock[stop.station()] += stop.change();
      pickups[stop.station()] -= stop.pickup();
      drops[stop.station()] -= stop.drop();
    }
  }

  /** Allows no more than this many pickups and drops at a station. */
  public void limit(int station, int mostPickups, int mostDrops) {
    pickups[station] = Math.min(pickups[station], mostPickups);
    drops[station] = Math.min(drops[station], mostDrops);
  }
}
