package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.bikesim.scenarios.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadMatrixTest extends TownFixture {
  private static final String PAIRS =
      """
      from,to,km
      11,12,1.5
      12,11,2.5
      11,13,4
      13,11,4.5
      12,13,3
      13,12,3.5
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        PAIRS,
        ",11,12,13\n11,0,1.5,4\n12,2.5,0,3\n13,4.5,3.5,0\n",
        "km;13;12;11\n11;4;1,5;\n12;3;;2,5\n13;;3,5;4,5\n99;1;1;1\n",
        "metres,Mill Lane,Café Quay,North Gate\nMill Lane,0,1500,4000\nCafé Quay,2500,0,3000\nNorth Gate,4500,3500,0\n",
        "distance_m,destination,origin\n1500,12,11\n2500,11,12\n4000,13,11\n4500,11,13\n3000,13,12\n3500,12,13\n",
        "Roads,2024\n" + PAIRS
      })
  void roadDistancesMayDifferByDirection(String matrix) {
    Network network = distances(matrix, null).network();
    assertThat(network.distanceKm(0, 1)).isCloseTo(1.5, within(1e-6));
    assertThat(network.distanceKm(1, 0)).isCloseTo(2.5, within(1e-6));
    assertThat(network.distanceKm(2, 1)).isCloseTo(3.5, within(1e-6));
  }

  @Test
  void drivingTimesReplaceTheTrucksSpeed() {
    Path file = town.write("times.csv", PAIRS.replace("km", "minutes"));
    Network network = town.with(new RoadOptions(null, file, null)).network();
    assertThat(network.driveSeconds(0, 1, 20)).isCloseTo(90, within(1e-3));
    assertThat(network.driveSeconds(1, 0, 50)).isCloseTo(150, within(1e-3));
  }

  @Test
  void aDetourFactorStretchesStraightLines() {
    double straight = town.network().distanceKm(0, 1);
    assertThat(town.with(new RoadOptions(null, null, 1.4)).network().distanceKm(0, 1))
        .isCloseTo(1.4 * straight, within(1e-6));
    assertThatThrownBy(() -> new RoadOptions(null, null, 0.5))
        .hasMessageContaining("--detour-factor");
  }

  @Test
  void aMissingDirectionIsMirroredAndSaid() {
    distances(PAIRS.replace("12,11,2.5\n", ""), null);
    assertThat(town.network().distanceKm(1, 0)).isCloseTo(1.5, within(1e-6));
    assertThat(town.warnings()).contains("one way only");
  }

  @Test
  void aMissingPairIsRefusedOrEstimated() {
    double straight = town.network().distanceKm(1, 2);
    String partial = PAIRS.replace("12,13,3\n13,12,3.5\n", "");
    distances(partial, null).isRefused("from station 12 to 13", "--detour-factor");
    assertThat(distances(partial, 1.5).network().distanceKm(1, 2))
        .isCloseTo(1.5 * straight, within(1e-6));
  }

  @Test
  void valuesThatCannotBeRightAreRefused() {
    distances(PAIRS.replace("4.5", "-4.5"), null).isRefused("roads.csv:5", "-4.5");
    distances(PAIRS + "11,12,9\n", null).isRefused("roads.csv:8", "twice");
    distances("from,to,distance\n11,12,1500\n11,13,4000\n12,13,3000\n", null)
        .isRefused("Name the unit");
    distances("from,to,km\n1,2,3\n", null).isRefused("no value for any two");
  }

  private Town distances(String matrix, Double detourFactor) {
    return town.with(new RoadOptions(town.write("roads.csv", matrix), null, detourFactor));
  }
}
