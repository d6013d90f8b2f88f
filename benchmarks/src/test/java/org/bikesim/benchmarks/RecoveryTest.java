package org.bikesim.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.bikesim.benchmarks.internal.censoring.CensoredCity;
import org.bikesim.benchmarks.internal.censoring.GroundTruth;
import org.bikesim.benchmarks.internal.censoring.Publication;
import org.bikesim.benchmarks.internal.censoring.Recovery;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.inject.Injection;
import org.bikesim.scenarios.internal.inject.Method;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link LostDemandRecovery} on a small city. Trucks unseen by any status leave a shortfall. */
class RecoveryTest {
  @ParameterizedTest
  @CsvSource({
    "IDEAL, STATUS_EVERY_5_MINUTES, -0.1",
    "IDEAL, BIKE_IDS, -0.1",
    "WORKING, STATUS_EVERY_5_MINUTES, -0.1",
    "WORKING, BIKE_IDS, -0.2",
    "WORKING, TRIPS_ALONE, -0.35"
  })
  void pooledRecoversTheLostCustomers(
      GroundTruth world, Publication publication, double worstShortfall, @TempDir Path folder)
      throws IOException {
    CensoredCity city =
        new CensoredCity(Scenarios.generate(50, 800, 30, Window.MORNING, 1), world, 1);
    Injection injection = Injection.of(city.publish(publication, folder), Method.POOLED, 1);
    Recovery recovery = Recovery.of(city, injection.report());
    assertThat(recovery.lost()).isGreaterThan(1000);
    assertThat(recovery.error()).isBetween(worstShortfall, 0.1);
    assertThat(recovery.lost()).isBetween(injection.range().low(), injection.range().high());
  }
}
