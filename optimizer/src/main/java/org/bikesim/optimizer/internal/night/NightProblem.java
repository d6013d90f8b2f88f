package org.bikesim.optimizer.internal.night;

import java.nio.file.Path;
import java.util.List;
import org.bikesim.optimizer.internal.problem.Fields;
import org.bikesim.optimizer.internal.problem.JsonFile;

/**
 * The bike-sharing rebalancing problem of Dell'Amico, Hadjicostantinou, Iori and Novellani. Any
 * number of trucks leave place 0, the depot, with any load, and one visit serves each other place.
 */
public final class NightProblem {
  private static final int VERSION = 1;
  private static final int MAX_CAPACITY = 100_000;
  private static final int MAX_METRES = 1_000_000_000;

  final int capacity;
  final int[] surplus;
  final int[][] metres;

  NightProblem(int capacity, int[] surplus, int[][] metres) {
    this.capacity = capacity;
    this.surplus = surplus;
    this.metres = metres;
  }

  /** Reads its JSON file, or refuses it by file and field. Unknown fields are ignored. */
  public static NightProblem read(Path file) {
    return JsonFile.read(file, "JSON problem file", NightProblem::of);
  }

  private static NightProblem of(Fields root) {
    root.checkVersion(VERSION);
    int capacity = root.get("capacity").whole(1, MAX_CAPACITY);
    List<Fields> places = root.get("surplus").items();
    if (places.isEmpty()) {
      throw root.get("surplus").wrong("a number for each place, the depot first");
    }
    int[] surplus = new int[places.size()];
    for (int place = 0; place < surplus.length; place++) {
      Fields bikes = places.get(place);
      surplus[place] = bikes.whole(-MAX_CAPACITY, MAX_CAPACITY);
      if (place == 0 && surplus[place] != 0) {
        throw bikes.wrong("0, since place 0 is the depot");
      }
      if (Math.abs(surplus[place]) > capacity) {
        throw bikes.wrong(
            "-%d to %d, since one visit by one truck serves a place".formatted(capacity, capacity));
      }
    }
    List<Fields> rows = onePerPlace(root.get("metres"), surplus.length);
    int[][] metres = new int[surplus.length][];
    for (int from = 0; from < metres.length; from++) {
      metres[from] =
          onePerPlace(rows.get(from), surplus.length).stream()
              .mapToInt(distance -> distance.whole(0, MAX_METRES))
              .toArray();
      metres[from][from] = 0;
    }
    return new NightProblem(capacity, surplus, metres);
  }

  private static List<Fields> onePerPlace(Fields list, int places) {
    List<Fields> items = list.items();
    if (items.size() != places) {
      throw list.wrong(places + " entries, one for each place in surplus, not " + items.size());
    }
    return items;
  }

  /** Returns the number of places, the depot included. */
  public int places() {
    return surplus.length;
  }
}
