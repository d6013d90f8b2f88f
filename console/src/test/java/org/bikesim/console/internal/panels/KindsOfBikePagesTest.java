package org.bikesim.console.internal.panels;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.junit.jupiter.api.Test;

class KindsOfBikePagesTest {
  @Test
  void aCustomerLostAmongClassicBikesIsToldWhy() {
    Network network =
        Network.of(
            List.of(
                new Station("A", "Alder", 42, -71, 8), new Station("B", "Birch", 42.01, -71, 8)));
    BikeKinds kinds = BikeKinds.of(BitSet.valueOf(new long[] {1}), new int[2], new int[] {2, 0});
    Day day = Day.of(LocalDate.EPOCH, List.of(new Trip(5, 0, 1, 5))).withKinds(kinds);
    Day training = Day.of(LocalDate.EPOCH.minusDays(1), day.trips()).withKinds(kinds);
    Scenario town = Scenario.of("town", network, Window.MORNING, List.of(training), List.of(day));
    Features features =
        Features.none().withEbikes(true).withSwitchShare(0).withBreakdowns(true).withFlatShare(0.5);
    Settings settings =
        Settings.defaults().withFleet(Fleet.defaults().withTrucks(1, 20).withFeatures(features));
    Recording recording =
        Recording.of(new Setup(town, day, Catalogue.builtIn().policy("static"), settings));

    recording.record(10, () -> {});

    assertThat(CustomerPage.of(0, recording, 10).toString())
        .contains(
            "They wanted an e-bike",
            "included 0 e-bikes",
            "would not take it",
            "1 flat e-bike, 1 broken bike");
  }
}
