package org.bikesim.optimizer.internal.night;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;

class NightPlannerTest {
  private static NightShift shift(int stations, int minutes, int capacity, Random random) {
    Network network =
        Network.of(
            IntStream.range(0, stations)
                .mapToObj(
                    s ->
                        new Station(
                            "s" + s, "", random.nextDouble() / 70, random.nextDouble() / 70, 20))
                .toList());
    Fleet crew = Fleet.defaults().withStopSeconds(60);
    return new NightShift(network, crew, new Depot(0, 0, 0), capacity, new Window(0, minutes));
  }

  private static int[] shuffled(int[] stock, Random random) {
    List<Integer> list = new ArrayList<>(Arrays.stream(stock).boxed().toList());
    Collections.shuffle(list, random);
    return list.stream().mapToInt(Integer::intValue).toArray();
  }

  @Test
  void enoughTrucksReachTheTargetExactly() {
    Random random = new Random(1);
    for (int town = 0; town < 20; town++) {
      NightShift shift = shift(25, 60, 1 + random.nextInt(10), random);
      int[] evening = random.ints(25, 0, 21).toArray();
      int[] target = shuffled(evening, random);
      List<NightRoute> routes = new NightPlanner(shift, 1).reach(evening, target, 300);
      assertThat(NightRoute.stockAfter(evening, routes)).isEqualTo(target);
      assertThat(routes).allMatch(route -> route.seconds() <= 3600);
    }
  }

  /** The least loss that one truck can leave, over every next stop and every number of bikes. */
  private static double least(
      NightShift shift, int[] stock, int[] target, int[] weight, int at, int load, double seconds) {
    if (at >= 0 && seconds + shift.depotRoads().seconds(at, true) + 30 * load > shift.seconds()) {
      return Double.POSITIVE_INFINITY;
    }
    double least = load == 0 ? loss(stock, target, weight) : Double.POSITIVE_INFINITY;
    for (int s = 0; s < stock.length; s++) {
      int sign = Integer.signum(stock[s] - target[s]);
      int most =
          Math.min(Math.abs(stock[s] - target[s]), sign > 0 ? shift.capacity() - load : load);
      for (int bikes = 1; bikes <= most && s != at; bikes++) {
        double drive =
            at < 0 ? shift.depotRoads().seconds(s, false) : shift.network().driveSeconds(at, s, 20);
        int[] after = stock.clone();
        after[s] -= sign * bikes;
        least =
            Math.min(
                least,
                least(
                    shift,
                    after,
                    target,
                    weight,
                    s,
                    load + sign * bikes,
                    seconds + drive + 60 + 30 * bikes));
      }
    }
    return least;
  }

  private static double loss(int[] stock, int[] target, int[] weight) {
    return IntStream.range(0, stock.length)
        .mapToDouble(s -> weight[s] * Math.pow(stock[s] - target[s], 2))
        .sum();
  }

  @Test
  void aShortShiftSavesWhatBruteForceSaves() {
    Random random = new Random(2);
    int partial = 0;
    for (int town = 0; town < 30; town++) {
      NightShift shift = shift(4, 14 + random.nextInt(10), 2 + random.nextInt(3), random);
      int[] evening = random.ints(4, 0, 7).toArray();
      int[] target = shuffled(evening, random);
      int[] weight = random.ints(4, 1, 6).toArray();
      List<NightRoute> routes =
          new NightPlanner(shift, 1)
              .saveMost(
                  evening,
                  target,
                  (s, bikes) -> weight[s] * Math.pow(bikes - target[s], 2),
                  1,
                  20_000);
      double left = loss(NightRoute.stockAfter(evening, routes), target, weight);
      assertThat(left)
          .as("town %d", town)
          .isEqualTo(least(shift, evening, target, weight, -1, 0, 0));
      partial += left > 0 && !routes.isEmpty() ? 1 : 0;
    }
    assertThat(partial).as("towns whose shift binds").isGreaterThan(5);
  }

  @Test
  void theCheckNamesEachBrokenRule() {
    NightShift shift = shift(2, 1, 2, new Random(3));
    NightRoute route = new NightRoute(List.of(new NightRoute.Halt(0, 3, 3, 0)), 0, 0);
    assertThat(
            String.join(
                " ", NightCheck.faults(shift, new int[] {5, 0}, new int[] {3, 2}, List.of(route))))
        .contains("past it", "leaves station 0 with 3", "comes back with 3", "A route takes");
  }
}
