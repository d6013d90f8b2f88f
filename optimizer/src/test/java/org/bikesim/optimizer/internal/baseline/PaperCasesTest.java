package org.bikesim.optimizer.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bikesim.optimizer.internal.baseline.Town.A;
import static org.bikesim.optimizer.internal.baseline.Town.B;
import static org.bikesim.optimizer.internal.baseline.Town.C;

import java.util.List;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.junit.jupiter.api.Test;

/** The worked cases of docs/baselines.md. */
class PaperCasesTest {
  private static final PolicyOptions OPTIONS = PolicyOptions.defaults();

  private static List<List<Stop>> fromAToB(int bikes) {
    return List.of(List.of(new Stop(A, bikes, 0), new Stop(B, 0, bikes)));
  }

  @Test
  void onlineMovesTheBikesThatLeaveLeastOutsideTheBands() {
    // The bands are 1.8 to 2.2 and 9 to 11. Moving 8 leaves B short by 1; moving 9, A by 0.8.
    Town town = new Town().rides(0, A, C, 1, 3).rides(0, B, C, 8, 12);
    Plan plan = new OnlinePolicy(town.training(), OPTIONS).plan(town.at(0, 10, 0, 0));
    assertThat(plan.routes()).isEqualTo(fromAToB(9));
    assertThat(plan.report().orElseThrow().objective()).isCloseTo(-0.8, within(1e-9));
  }

  @Test
  void onlineIgnoresLaterTicks() {
    Town town = new Town().rides(0, A, C, 10, 10).rides(30, B, C, 6, 6);
    Plan plan = new OnlinePolicy(town.training(), OPTIONS).plan(town.at(0, 10, 0, 0));
    assertThat(plan.routes()).containsExactly(List.of());
  }

  /** B needs 6 bikes on the mean day's second tick, and riders bring it 2 in the first. */
  private static Town lateRush(String shift) {
    return new Town(shift).rides(0, A, B, 1, 3).rides(30, B, C, 4, 8);
  }

  @Test
  void offlineStocksALaterTickAndCountsOnRiders() {
    Town town = lateRush("08:00-08:30");
    Plan plan = new OfflinePolicy(town.training(), OPTIONS).plan(town.at(0, 10, 0, 0));
    assertThat(plan.routes()).isEqualTo(fromAToB(4));
    assertThat(plan.report().orElseThrow().objective()).isCloseTo(0, within(1e-9));
  }

  @Test
  void offlineKeepsToItsTimetableAsFarAsTheRealStockAllows() {
    Town town = lateRush("08:30-09:00");
    Policy learnt = new OfflinePolicy(town.training(), OPTIONS);
    // Bikes at A and at B when the second tick begins, and the bikes that then move.
    for (int[] day : new int[][] {{8, 2, 4}, {10, 0, 4}, {3, 7, 3}, {8, 11, 4}}) {
      Policy policy = learnt.forNewDay();
      assertThat(policy.plan(town.at(0, 10, 0, 0)).routes()).containsExactly(List.of());
      assertThat(policy.plan(town.at(30, day[0], day[1], 0)).routes())
          .containsExactly(
              List.of(new Stop(A, day[2], 0), new Stop(B, 0, Math.min(day[2], 12 - day[1]))));
    }
  }

  @Test
  void aShortStationServesItsDestinationsInProportionAndAFullOneOverflows() {
    // A serves 4 of 8: 3 to B and 1 to C. B has one free dock, so 2 ride on.
    Town town = new Town().rides(0, A, B, 6, 6).rides(0, A, C, 2, 2);
    double[] stock = {4, 11, 0};
    MeanFlows.Outcome outcome =
        new MeanFlows(town.training(), town.training().network(), 0).advance(0, stock);
    assertThat(outcome.arrivals).containsExactly(0, 3, 1);
    assertThat(outcome.lost).isEqualTo(4 + 2);
    assertThat(stock).containsExactly(2, 12, 1);
  }

  @Test
  void robustSplitsTheBikesSoThatTheWorstDayLosesLeast() {
    // The adversary has 6 pickups: up to 6 at B, up to 2 at C. With 5 and 1 bikes it takes 1.
    Town town = new Town().rides(0, B, A, 6, 0).rides(0, C, A, 0, 2);
    Snapshot snapshot = town.at(0, 6, 0, 0);
    RobustPolicy.Game game = new RobustPolicy(town.training(), OPTIONS).play(snapshot);
    assertThat(Routing.stockAfter(snapshot, game.plan().routes())).containsExactly(0, 5, 1);
    assertThat(game.adversaryLoss()).isEqualTo(1);
    assertThat(game.gap()).isZero();
    assertThat(game.rounds()).isGreaterThan(1);
  }
}
