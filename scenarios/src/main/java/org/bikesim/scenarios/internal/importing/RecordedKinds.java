package org.bikesim.scenarios.internal.importing;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.Kinds;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.EvidenceBuilder;
import org.bikesim.scenarios.internal.evidence.OperatorMoves;

/** Gives a scenario's days what the files say of e-bikes and of broken bikes. */
final class RecordedKinds {
  private final TripDays trips;
  private final StatusHistory status;

  RecordedKinds(TripDays trips, StatusHistory status) {
    this.trips = trips;
    this.status = status;
  }

  /** Returns the scenario as it is if the files show neither. */
  Scenario addTo(Scenario scenario) throws IOException {
    boolean ridden = Days.of(scenario).stream().anyMatch(day -> electricTrips(day) > 0);
    if (!ridden && !status.showsBrokenBikes()) {
      return scenario;
    }
    List<Day> training = scenario.trainingDays();
    double share =
        training.stream().mapToDouble(this::electricTrips).sum()
            / Math.max(1, training.stream().mapToLong(day -> day.trips().size()).sum());
    Scenario opened = everyDay(scenario, day -> withOpening(day, scenario.network(), share));
    if (!ridden || !status.countsEbikes()) {
      return opened;
    }
    Function<Day, List<Move>> classic = moves(opened, false);
    Function<Day, List<Move>> electric = moves(opened, true);
    return everyDay(
        opened,
        day ->
            day.withKinds(
                day.kinds().orElseThrow().withMoves(classic.apply(day), electric.apply(day))));
  }

  private int electricTrips(Day day) {
    return trips.electricOn(day.date()).cardinality();
  }

  private static Scenario everyDay(Scenario scenario, UnaryOperator<Day> change) {
    return Days.map(scenario, change, change);
  }

  /** Where the status counts no e-bikes, they have this share of the starting bikes. */
  private Day withOpening(Day day, Network network, double share) {
    int[] bikes = day.startingBikes(network);
    int[] docks = day.docks(network);
    int[] assumed = Kinds.shareOf(bikes, share);
    int[] ebikes = status.startingEbikes(day.date(), network);
    int[] broken = status.startingBroken(day.date(), network);
    Arrays.setAll(ebikes, s -> ebikes[s] < 0 ? assumed[s] : Math.min(ebikes[s], bikes[s]));
    Arrays.setAll(broken, s -> Math.min(broken[s], docks[s] - bikes[s]));
    return day.withKinds(BikeKinds.of(trips.electricOn(day.date()), ebikes, broken));
  }

  /** The operator's moves of one kind are those of a city that has no other. */
  private Function<Day, List<Move>> moves(Scenario scenario, boolean electric) throws IOException {
    EvidenceBuilder builder = new EvidenceBuilder(scenario);
    trips.addEvidence(builder, electric);
    status.addEvidence(builder, electric);
    Evidence evidence = builder.build();
    Network network = scenario.network();
    return day ->
        OperatorMoves.addTo(
                Kinds.only(electric, day, network),
                network,
                scenario.window(),
                evidence.on(day.date()))
            .moves();
  }
}
