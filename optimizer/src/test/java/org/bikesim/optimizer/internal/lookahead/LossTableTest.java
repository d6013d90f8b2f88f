package org.bikesim.optimizer.internal.lookahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.internal.forecast.DemandModel;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;

class LossTableTest {
  private static final Tuning PLAIN =
      Tuning.CHOSEN
          .with(Knob.SMOOTHING, 0)
          .with(Knob.PAIRS, 0)
          .with(Knob.VISIT_CHANCE, 0)
          .with(Knob.AMPLE_WORKLOAD, 1e9);

  /** One station whose day has these trips, and one truck with this shift. */
  private static LossTable table(int docks, List<Trip> trips, String shift, Tuning tuning) {
    Network network =
        Network.of(List.of(new Station("A", "", 0, 0, docks), new Station("B", "", 0, 0.01, 1)));
    Fleet fleet = Fleet.defaults().withTrucks(List.of(new Truck(20, Window.parse(shift))));
    Training training =
        Training.of(
            Scenario.of(
                "town",
                network,
                Window.parse("00:00-12:00"),
                List.of(Day.of(LocalDate.EPOCH, trips)),
                List.of(Day.of(LocalDate.EPOCH.plusDays(1), List.of()))),
            fleet);
    Tuning alone = tuning.with(Knob.NEIGHBOUR_DAYS, 0).with(Knob.AFTER_CLOSE, 0);
    Rates rates =
        new DemandModel(training, alone)
            .rates(Snapshot.of(network, fleet, 0, new int[2], List.of()));
    return new LossTable(
        new LossTable.Terms(
            rates, LossWeights.of(training, rates, false, alone), 1, 0, alone, 0, 30),
        0,
        docks,
        1);
  }

  @Test
  void aBalancedStationLosesWhatTheBirthDeathFormulaSays() {
    // With equal rates every stock is as likely, so 1 in 4 pickups and returns is lost at 3 docks.
    List<Trip> trips =
        IntStream.range(0, 144).mapToObj(step -> new Trip(5 * step, 0, 0, 1)).toList();
    LossTable table = table(3, trips, "13:00-14:00", PLAIN);

    assertThat(table.lossesFrom(0)[1] - table.lossesFrom(20)[1])
        .isCloseTo(20 * 2 / 4f, within(1e-3f));
  }

  @Test
  void aLossCountsHalfAfterAHalfLifeOfWorkAndInFullWhileNoTruckWorks() {
    List<Trip> rush = Collections.nCopies(3, new Trip(120, 0, 1, 900));
    Tuning hour = PLAIN.with(Knob.HALF_LIFE, 60);

    assertThat(table(4, rush, "00:00-01:00", hour).lossesFrom(0)[0]).isCloseTo(1.5f, within(1e-4f));
    assertThat(table(4, rush, "00:00-01:00", hour).lossesFrom(12)[0]).isCloseTo(3, within(1e-4f));
  }

  @Test
  void aFarLossCostsLittleMoreThanTheVisitThatWouldPreventIt() {
    List<Trip> rush = Collections.nCopies(40, new Trip(300, 0, 1, 900));
    Tuning visited =
        PLAIN
            .with(Knob.HALF_LIFE, 1e9)
            .with(Knob.VISIT_CHANCE, 0.4)
            .with(Knob.VISIT_FEE, 2)
            .with(Knob.BIKE_FEE, 0.5);
    float[] losses = table(10, rush, "00:00-24:00", visited).lossesFrom(0);

    assertThat(losses[0] - losses[10]).isCloseTo(2 + 0.5f * 10, within(1e-2f));
    assertThat(losses[7] - losses[10])
        .as("too few to be worth a visit")
        .isCloseTo(3, within(1e-2f));
  }
}
