package org.bikesim.experiments.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.importing.CurrentStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three riders go from A to C, past B, and one comes back. C has 6 bikes and 2 free docks. */
class ClosuresTest {
  private static final Trip OUT = new Trip(130, 0, 2, 10);
  private static final Trip BACK = new Trip(140, 2, 0, 10);

  @TempDir Path dir;

  private Scenario seenByPolicies(int renting, int returning) throws IOException {
    Network network =
        Network.of(
            List.of(
                new Station("A", "", 0, 0, 8),
                new Station("B", "", 0.01, 0, 8),
                new Station("C", "", 0.02, 0, 8)));
    LocalDate date = LocalDate.of(2024, 1, 1);
    Scenario town =
        Scenario.of(
            "town",
            network,
            Window.MORNING,
            List.of(Day.of(date, List.of(OUT, OUT, OUT, BACK))),
            List.of(Day.of(date.plusDays(1), List.of())));
    Path status =
        Files.writeString(
            dir.resolve("status.csv"),
            """
            station_id,time,num_bikes_available,is_renting,is_returning
            A,2024-01-03 08:00,4,1,1
            B,2024-01-03 08:00,4,1,1
            C,2024-01-03 08:00,6,%d,%d
            """
                .formatted(renting, returning));
    return new Closures(town, CurrentStock.read(status, network), 120).scenario();
  }

  @Test
  void aStationThatTakesNoReturnsKeepsItsCustomersAndSendsItsRidersOn() throws IOException {
    Scenario seen = seenByPolicies(1, 0);
    Trip diverted = new Trip(130, 0, 1, 10);
    assertThat(seen.network().station(2).capacity()).isEqualTo(6);
    assertThat(seen.trainingDays().get(0).trips())
        .containsExactly(diverted, diverted, diverted, BACK);
  }

  @Test
  void aStationThatDoesNotRentHasNoCustomersAndNeedsRoomOnlyBeyondItsFreeDocks()
      throws IOException {
    Scenario seen = seenByPolicies(0, 1);
    Trip provided = new Trip(130, 0, 2, Window.MORNING.minutes());
    assertThat(seen.network().station(2).capacity()).isEqualTo(6);
    assertThat(seen.trainingDays().get(0).trips())
        .containsExactlyInAnyOrder(provided, provided, OUT);
  }
}
