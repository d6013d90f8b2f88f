package org.bikesim.optimizer.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadsTest {
  @ParameterizedTest
  @ValueSource(ints = {20, 500})
  void aPairAgreesWithItsRowAndTheNetworkInACityOfAnySize(int stations) {
    Network network = Scenarios.generate(stations, 100, 3, Window.MORNING, 1).network();
    Roads roads = new Roads(network, 18);

    for (int to = 0; to < stations; to++) {
      assertThat(roads.km(7, to)).isEqualTo(network.distanceKm(7, to));
      assertThat(roads.seconds(7, to))
          .isEqualTo(network.driveSeconds(7, to, 18))
          .isEqualTo(roads.secondsFrom(7)[to]);
    }
  }
}
