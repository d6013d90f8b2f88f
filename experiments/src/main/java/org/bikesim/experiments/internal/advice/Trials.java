package org.bikesim.experiments.internal.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.study.Parallel;
import org.bikesim.optimizer.internal.allocation.StationLosses;
import org.bikesim.optimizer.internal.night.NightPlanner;
import org.bikesim.optimizer.internal.night.NightRoute;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.FeatureFigure;
import org.bikesim.sim.Simulation;

/**
 * Runs proposals on the agent engine. Work is budgeted in trips, so a large city is judged on fewer
 * days, evenly spread.
 */
final class Trials {
  private static final long TRAINING_TRIPS = 300_000;
  private static final int FEWEST_TRAINING_DAYS = 2;
  private static final int MOST_TRAINING_DAYS = 20;
  private static final long TEST_TRIPS = 1_500_000;
  private static final int FEWEST_TEST_DAYS = 8;

  /** The search's effort for a night truck whose route is only costed, not driven. */
  private static final int NIGHT_TRIES = 600;

  final AdviceRequest request;
  final StationLosses losses;
  final Proposal today;
  final NightPlanner nights;

  /** The scenario with only the test days that are judged. */
  private final Scenario city;

  private final Map<Trial, Appraisal> done = new HashMap<>();

  private record Trial(String proposal, boolean test, boolean withNights) {}

  Trials(AdviceRequest request, StationLosses losses) {
    this.request = request;
    this.losses = losses;
    Scenario all = request.scenario();
    List<Day> judged = sample(all.testDays(), TEST_TRIPS, FEWEST_TEST_DAYS, Integer.MAX_VALUE);
    city = Scenario.of(all.name(), all.network(), all.window(), all.trainingDays(), judged);
    today = Proposal.today(all.network(), request.settings());
    nights = new NightPlanner(request.nightShift(), request.settings().seed());
  }

  private static List<Day> sample(List<Day> days, long trips, int fewest, int most) {
    long all = Math.max(1, days.stream().mapToLong(day -> day.trips().size()).sum());
    int count =
        (int) Math.min(Math.min(most, days.size()), Math.max(fewest, trips * days.size() / all));
    return count < 2
        ? days
        : Curve.doses(0, days.size() - 1, count).stream().map(days::get).toList();
  }

  private static List<Day> days(Scenario scenario, boolean test) {
    return test
        ? scenario.testDays()
        : sample(scenario.trainingDays(), TRAINING_TRIPS, FEWEST_TRAINING_DAYS, MOST_TRAINING_DAYS);
  }

  /** Returns the opening stock of the latest training day: the bikes that there are to place. */
  int[] usualStock() {
    return Collections.max(city.trainingDays(), Comparator.comparing(Day::date))
        .startingBikes(city.network());
  }

  /** Appraises on training days, to choose by. */
  Appraisal onTraining(Proposal proposal, boolean withNights) throws InterruptedException {
    return appraise(proposal, false, withNights);
  }

  /** Appraises on test days. No lever may choose by this. */
  Appraisal onTest(Proposal proposal, boolean withNights) throws InterruptedException {
    return appraise(proposal, true, withNights);
  }

  /** Returns the proposal of the highest net value on training days; of equals, the first. */
  Proposal worthMost(List<Proposal> proposals) throws InterruptedException {
    Appraisal best = onTraining(proposals.get(0), true);
    for (Proposal proposal : proposals) {
      Appraisal other = onTraining(proposal, true);
      best = other.netValue(best).value() > 0 ? other : best;
    }
    return best.proposal();
  }

  /** Returns each training day's whole result, for a lever that needs more than an appraisal. */
  List<DayResult> trainingResults(Proposal proposal) throws InterruptedException {
    Simulation simulation = simulation(proposal);
    return Parallel.map(days(simulation.scenario(), false), request.threads(), simulation::run);
  }

  private Simulation simulation(Proposal proposal) {
    return Simulation.of(
        proposal.layout().apply(city, losses), proposal.policy(), proposal.settings());
  }

  private Appraisal appraise(Proposal proposal, boolean test, boolean withNights)
      throws InterruptedException {
    Trial trial = new Trial(proposal.name(), test, withNights);
    Appraisal appraisal = done.get(trial);
    if (appraisal == null) {
      List<DayOutcome> days;
      if (proposal.nightTrucks().isPresent()) {
        days = inARow(proposal, test);
      } else if (withNights) {
        days = withNights(appraise(proposal, test, false).days());
      } else {
        Simulation simulation = simulation(proposal);
        days =
            Parallel.map(
                days(simulation.scenario(), test),
                request.threads(),
                day -> run(proposal, simulation, day, test));
      }
      appraisal = new Appraisal(proposal, days, request.prices());
      done.put(trial, appraisal);
    }
    return appraisal;
  }

  /** Charges each day for undoing what it does to its own opening stock. */
  private List<DayOutcome> withNights(List<DayOutcome> days) throws InterruptedException {
    return Parallel.map(
        days,
        request.threads(),
        day ->
            day.after(nights.reach(day.evening(), day.opening(), NIGHT_TRIES), request.prices()));
  }

  /** Opens each day with what the night's trucks make of the evening before. */
  private List<DayOutcome> inARow(Proposal proposal, boolean test) {
    Simulation simulation = simulation(proposal);
    Network network = simulation.scenario().network();
    List<Day> training = simulation.scenario().trainingDays();
    int[] evening = run(proposal, simulation, training.get(training.size() - 1), false).evening();
    List<DayOutcome> outcomes = new ArrayList<>();
    for (Day day : days(simulation.scenario(), test)) {
      int[] docks = day.docks(network);
      int[] target = day.startingBikes(network);
      evening = EveningStock.fitted(evening, docks, target);
      List<NightRoute> routes =
          nights.saveMost(
              evening,
              target,
              (station, bikes) -> losses.cost(station, docks[station], bikes),
              proposal.nightTrucks().orElseThrow(),
              NIGHT_TRIES);
      Day opened = DockLayout.restocked(day, network, NightRoute.stockAfter(evening, routes));
      DayOutcome outcome = run(proposal, simulation, opened, test);
      outcomes.add(outcome.after(routes, request.prices()));
      evening = outcome.evening();
    }
    return outcomes;
  }

  private DayOutcome run(Proposal proposal, Simulation simulation, Day day, boolean test) {
    Network network = simulation.scenario().network();
    EveningStock evening = new EveningStock();
    DayResult result = simulation.run(day, evening);
    return new DayOutcome(
        result.lostTotal(),
        result.figure(FeatureFigure.MISSED_EBIKES).orElse(0),
        request.prices().ofDriving(0, result.truckKm())
            + proposal.changes().stream()
                .mapToDouble(each -> each.cost().applyAsDouble(result))
                .sum(),
        IntStream.range(0, network.size()).map(s -> result.lossesAt(s).total()).toArray(),
        test
            ? new int[0]
            : IntStream.range(0, result.ticks()).map(t -> result.lossesInTick(t).total()).toArray(),
        test ? request.contract().measure(result, day.docks(network)) : List.of(),
        day.startingBikes(network),
        evening.after(day, result, network, proposal.settings().fleet().trucks().size()),
        List.of());
  }
}
