package org.bikesim.experiments.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;

/** At 08:00 three trucks stand at the park, 20 km from the harbour. The second starts at 08:10. */
class ArrivalJobsTest {
  private static final List<Stop> TO_HARBOUR = List.of(new Stop(0, 4, 0), new Stop(1, 0, 0));

  private static Answer ask(ArrivalPolicy policy) {
    Network network =
        Network.of(
            List.of(new Station("A", "Park", 0, 0, 10), new Station("B", "Harbour", 0.18, 0, 10)));
    Fleet fleet =
        Fleet.defaults()
            .withTrucks(
                List.of(new Truck(9), new Truck(9, Window.parse("08:10-11:00")), new Truck(9)));
    List<Day> days = List.of(Day.of(LocalDate.EPOCH, List.of()));
    List<Day> later = List.of(Day.of(LocalDate.EPOCH.plusDays(1), List.of()));
    Training training = Training.of(Scenario.of("", network, Window.MORNING, days, later), fleet);
    Roster roster = new Roster(fleet, Window.MORNING);
    List<TruckState> trucks =
        IntStream.range(0, 3).mapToObj(truck -> roster.state(truck, 120, 0, 0, 0)).toList();
    Snapshot now = Snapshot.of(network, fleet, 120, new int[] {7, 0}, trucks);
    Question question =
        new Question(
            "town",
            " to 08:30",
            now,
            List.of(),
            () -> training,
            m -> Window.MORNING.clock(120 + m));
    PolicyProvider plugin =
        new PolicyProvider() {
          @Override
          public String name() {
            return "mine";
          }

          @Override
          public Policy learn(Training unused, PolicyOptions options) {
            return policy;
          }
        };
    return ArrivalJobs.of(question, plugin, policy);
  }

  private static List<Stop> goUnlessTheFirstHas(Snapshot now, int truck) {
    return now.stopsAhead(0).isEmpty() ? TO_HARBOUR : List.of();
  }

  @Test
  void trucksOnShiftAreAskedInTurnAndKnowTheJobsBeforeThem() {
    List<Snapshot> seen = new ArrayList<>();
    ask(
        (now, truck) -> {
          seen.add(now);
          return TO_HARBOUR;
        });
    assertThat(seen).extracting(now -> now.freeTruck().getAsInt()).containsExactly(0, 2);
    assertThat(seen.get(1).stopsAhead(0)).isEqualTo(TO_HARBOUR);
    assertThat(seen.get(1).trucks())
        .extracting(truck -> truck.availableSeconds() / 60)
        .containsExactly(240.0, 170.0, 240.0);
    assertThat(seen.get(1).date()).isEmpty();
  }

  @Test
  void aJobMayOutlastATickAndLeaveItsBikesOpen() {
    assertThat(Directions.of(ask(ArrivalJobsTest::goUnlessTheFirstHas)))
        .containsSubsequence(
            "town, next jobs, policy mine",
            "  Drive 20.0 km to Harbour [B] and settle the number of bikes there (09:02).",
            "Truck 2 is off shift at Park [A] with 0 bikes on board.",
            "Truck 3 stays at Park [A] with 0 bikes on board.");
  }

  @Test
  void jsonHasTheJobsAndNoMeasureOfATick() {
    JsonNode json = AnswerJson.of(ask(ArrivalJobsTest::goUnlessTheFirstHas));
    assertThat(json.get("dispatch").asText()).isEqualTo("arrival");
    assertThat(json.at("/trucks/0/stops")).hasSize(2);
    assertThat(json.has("logLikelihood")).isFalse();
  }

  @Test
  void aJobBeyondTheLoadIsRefused() {
    assertThatThrownBy(() -> ask((now, truck) -> List.of(new Stop(1, 0, 1))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("illegal plan");
  }
}
