package org.bikesim.experiments.internal.advice;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.Network;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.internal.settings.ChargingStations;

/** Stations that charge their e-bikes, in the order of what each gains when all do. */
final class Chargers implements Lever {
  private static final int FEWEST_TRIED = 4;
  private static final int NAMED_IN_LABEL = 3;

  private final Trials trials;
  private final Network network;
  private final PriceList prices;
  private final Map<String, List<Integer>> orderByBase = new HashMap<>();

  Chargers(Trials trials) {
    this.trials = trials;
    network = trials.request.scenario().network();
    prices = trials.request.prices();
  }

  /** Returns the stations that do not charge yet, best first; among equals, the busiest. */
  private List<Integer> order(Proposal base) throws InterruptedException {
    List<Integer> order = orderByBase.get(base.name());
    if (order == null) {
      List<Integer> charging =
          IntStream.of(ChargingStations.of(trials.request.scenario(), base.settings()))
              .boxed()
              .toList();
      List<Integer> others =
          ChargingStations.busiestFirst(trials.request.scenario(), base.settings())
              .boxed()
              .filter(station -> !charging.contains(station))
              .toList();
      double[] before = costs(trials.trainingResults(base));
      double[] after = costs(trials.trainingResults(with(base, others)));
      order =
          others.stream().sorted(Comparator.comparingDouble(s -> after[s] - before[s])).toList();
      orderByBase.put(base.name(), order);
    }
    return order;
  }

  private double[] costs(List<DayResult> days) {
    return IntStream.range(0, network.size())
        .mapToDouble(
            s ->
                days.stream()
                    .mapToDouble(
                        day -> prices.ofCustomers(day.lossesAt(s).total(), day.missedEbikes(s)))
                    .sum())
        .toArray();
  }

  /** Doubles the stations on the training days, up to the first step that gains nothing. */
  private NavigableMap<Integer, Appraisal> rounds(Proposal base) throws InterruptedException {
    List<Integer> order = order(base);
    NavigableMap<Integer, Appraisal> rounds = new TreeMap<>();
    Appraisal last = trials.onTraining(base, false);
    for (int count = 1; count <= order.size(); count *= 2) {
      Appraisal more = trials.onTraining(with(base, order.subList(0, count)), false);
      rounds.put(count, more);
      if (rounds.size() >= FEWEST_TRIED && more.netValue(last).value() <= 0) {
        break;
      }
      last = more;
    }
    return rounds;
  }

  private Proposal with(Proposal base, List<Integer> stations) {
    double cost = stations.size() * prices.aDay(Price.CHARGING_STATION);
    String where =
        stations.size() <= NAMED_IN_LABEL
            ? names(stations)
            : Words.count(stations.size(), "station");
    List<String> ids =
        Stream.concat(
                base.features().charging().stream(),
                stations.stream().map(s -> network.station(s).id()))
            .toList();
    return base.plus("charge e-bikes at " + where, day -> cost)
        .with(base.features().withCharging(ids));
  }

  private String names(List<Integer> stations) {
    return stations.stream()
        .map(s -> Words.name(network.station(s)).replaceAll("\\p{Cc}", " "))
        .collect(Collectors.joining(", "));
  }

  @Override
  public Optional<Proposal> choose(Proposal base) throws InterruptedException {
    Appraisal without = trials.onTraining(base, false);
    return rounds(base).values().stream()
        .max(Comparator.comparingDouble(each -> each.netValue(without).value()))
        .map(Appraisal::proposal);
  }

  @Override
  public Curve<Proposal> curve() throws InterruptedException {
    NavigableMap<Integer, Proposal> steps = new TreeMap<>();
    steps.put(0, trials.today);
    rounds(trials.today).forEach((count, each) -> steps.put(count, each.proposal()));
    return new Curve<>(
        "Charging stations",
        "The best places on the training days are, in order: %s. Each day starts afresh, so charge that is left for the next is not counted."
            .formatted(names(order(trials.today).subList(0, steps.lastKey()))),
        "charging stations",
        trials.today,
        steps);
  }
}
