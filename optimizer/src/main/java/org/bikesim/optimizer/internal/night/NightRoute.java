package org.bikesim.optimizer.internal.night;

import java.util.List;

/**
 * One truck's night.
 *
 * @param seconds from leaving the depot until it is back
 */
public record NightRoute(List<Halt> stops, double km, double seconds) {
  /**
   * One stop.
   *
   * @param bikes those picked up or, if negative, dropped
   * @param load the bikes on board afterwards
   * @param arrival seconds after the shift began
   */
  public record Halt(int station, int bikes, int load, double arrival) {
    public int pickedUp() {
      return Math.max(0, bikes);
    }

    public int dropped() {
      return Math.max(0, -bikes);
    }
  }

  public int bikesMoved() {
    return stops.stream().mapToInt(Halt::pickedUp).sum();
  }

  /** Returns the stock that these routes make of the evening's. */
  public static int[] stockAfter(int[] evening, List<NightRoute> routes) {
    int[] stock = evening.clone();
    routes.forEach(route -> route.stops().forEach(stop -> stock[stop.station()] -= stop.bikes()));
    return stock;
  }
}
