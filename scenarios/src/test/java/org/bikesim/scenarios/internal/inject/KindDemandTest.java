package org.bikesim.scenarios.internal.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.RandomStream;
import org.junit.jupiter.api.Test;

class KindDemandTest {
  /**
   * A has both kinds, and half of its riders choose e-bikes. B has none. If 1,200 came to B and
   * half of its 600 e-bike customers switched, its record shows 900 classic rides.
   */
  @Test
  void thoseWhoSwitchedAndThoseWhoLeftAreBothRestored() {
    Network network =
        Network.of(
            IntStream.range(0, 3)
                .mapToObj(s -> new Station("S" + s, "", 50, s / 100.0, 1000))
                .toList());
    List<Trip> trips =
        new ArrayList<>(
            IntStream.range(0, 1300)
                .mapToObj(i -> new Trip(i / 10, i < 400 ? 0 : 1, 2, 5))
                .toList());
    BitSet electric = new BitSet();
    IntStream.range(0, 200).forEach(i -> electric.set(2 * i));
    BikeKinds kinds =
        BikeKinds.of(electric, new int[] {500, 0, 0}, new int[3])
            .withMoves(List.of(), List.of(new Move(0, 2, 1)));
    Day day =
        Day.of(LocalDate.EPOCH, trips)
            .withStartingBikes(new int[] {1000, 1000, 0})
            .withKinds(kinds);
    Scenario town =
        Scenario.of(
            "town",
            network,
            Window.MORNING,
            List.of(day),
            List.of(Day.of(LocalDate.EPOCH.plusDays(1), List.of())));

    new KindDemand(town, List.of(day))
        .restore(
            day, trips, electric, 0.5, new Journeys(List.of(day), 3), new RandomStream(1, "test"));

    // Three standard deviations each.
    assertThat(trips.size() - 400).isCloseTo(1200, within(52));
    assertThat(electric.get(400, trips.size()).cardinality()).isCloseTo(600, within(67));
    assertThat(electric.get(0, 400).cardinality()).isEqualTo(200);
    assertThat(trips.subList(1300, trips.size())).allMatch(trip -> trip.origin() == 1);
  }
}
