package org.bikesim.experiments.internal.advice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.bikesim.agents.Event;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Visit;

/** Follows a day's events, to find where its bikes stand once everybody has arrived. */
final class EveningStock implements Consumer<Event> {
  private final BitSet riding = new BitSet();

  @Override
  public void accept(Event event) {
    if (event.kind() == Event.Kind.PICKUP || event.kind() == Event.Kind.RETURN) {
      riding.set(event.agent(), event.kind() == Event.Kind.PICKUP);
    }
  }

  /** Riders dock at their destinations, and trucks unload at their last stops, or else nearby. */
  int[] after(Day day, DayResult result, Network network, int trucks) {
    int[] docks = day.docks(network);
    int[] stock = new int[docks.length];
    for (int station = 0; station < stock.length; station++) {
      int[] byMinute = result.stock(station);
      stock[station] = byMinute[byMinute.length - 1];
    }
    riding.stream()
        .forEach(trip -> dock(stock, docks, network, day.trips().get(trip).destination(), 1));
    for (int truck = 0; truck < trucks; truck++) {
      List<Visit> route = result.route(truck);
      int load = route.stream().mapToInt(visit -> visit.pickedUp() - visit.dropped()).sum();
      if (load > 0) {
        dock(stock, docks, network, route.get(route.size() - 1).station(), load);
      }
    }
    return stock;
  }

  private static void dock(int[] stock, int[] docks, Network network, int near, int bikes) {
    int left = bikes;
    for (int rank = 0; rank < stock.length && left > 0; rank++) {
      int station = rank == 0 ? near : network.nearest(near, rank);
      int docked = Math.min(left, docks[station] - stock[station]);
      stock[station] += docked;
      left -= docked;
    }
  }

  /** Returns the stock within another day's docks, and with as many bikes as that day's target. */
  static int[] fitted(int[] evening, int[] docks, int[] target) {
    int[] stock = new int[docks.length];
    Arrays.setAll(stock, station -> Math.min(evening[station], docks[station]));
    int missing = Arrays.stream(target).sum() - Arrays.stream(stock).sum();
    for (int station = 0; missing != 0; station = (station + 1) % stock.length) {
      int sign = Integer.signum(missing);
      if (Integer.signum(target[station] - stock[station]) == sign) {
        stock[station] += sign;
        missing -= sign;
      }
    }
    return stock;
  }
}
