package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.SharedData;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.importing.ImportRequest;
import org.bikesim.scenarios.internal.importing.Importer;
import org.bikesim.scenarios.internal.importing.Period;
import org.bikesim.scenarios.internal.importing.RoadOptions;
import org.bikesim.scenarios.internal.importing.StationOptions;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of the model against an independent prototype's figures for Hubway without trucks. */
class HubwayReferenceTest {
  @Test
  void staticLosesWhatTheReferenceLoses(@TempDir Path folder) throws IOException {
    Period summer =
        new Period(
            LocalDate.of(2012, 7, 6),
            LocalDate.of(2012, 9, 28),
            Set.of(LocalDate.of(2012, 9, 3)),
            Period.DaysOfWeek.WEEKDAYS,
            Window.MORNING);
    ImportRequest request =
        new ImportRequest(
            "hubway",
            List.of(SharedData.path("data/hubway/trips.csv.gz")),
            List.of(),
            new StationOptions(SharedData.path("data/hubway/stations.csv"), null, false, null),
            false,
            RoadOptions.NONE,
            summer,
            ImportRequest.Split.INTERLEAVED,
            false,
            ReadOptions.NONE);
    Scenario hubway = Importer.into(folder.resolve("hubway"), request).scenario();
    Simulation idle =
        Simulation.of(hubway, Catalogue.builtIn().policy("static"), Settings.defaults());

    Losses losses =
        hubway.testDays().stream()
            .map(day -> idle.run(day).losses())
            .reduce(Losses.NONE, Losses::plus);

    assertThat(hubway.testDays()).hasSize(40);
    assertThat(losses.pickups() / 40.0).isCloseTo(140.1, withinPercentage(3));
    assertThat(losses.returns() / 40.0).isCloseTo(91.8, withinPercentage(3));
  }
}
