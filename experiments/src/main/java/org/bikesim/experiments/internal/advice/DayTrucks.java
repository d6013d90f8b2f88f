package org.bikesim.experiments.internal.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Truck;
import org.bikesim.scenarios.Window;

/** Trucks by day: shifts are added where most customers are still lost, for as long as they pay. */
final class DayTrucks implements Lever {
  private static final List<Integer> SHIFT_MINUTES = List.of(16 * 60, 8 * 60, 5 * 60, 3 * 60);

  /** A truck must be at work about this long before the losses that it prevents. */
  private static final int LEAD_MINUTES = 60;

  private static final int STATIONS_A_TRUCK = 250;
  private static final int MOST_ROUNDS = 8;
  private static final int STEPS_SHOWN = 4;

  private final Trials trials;
  private final AdviceRequest request;
  private final Window window;

  DayTrucks(Trials trials) {
    this.trials = trials;
    request = trials.request;
    window = request.scenario().window();
  }

  private static List<Truck> trucks(Proposal proposal) {
    return proposal.settings().fleet().trucks();
  }

  /** Returns the fleet after each round, from none up to the first that gains nothing. */
  private List<Appraisal> rounds(Proposal base) throws InterruptedException {
    List<Truck> available = request.settings().fleet().trucks();
    List<Appraisal> rounds = new ArrayList<>(List.of(trials.onTraining(base, false)));
    int longest = Integer.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Appraisal last = rounds.get(round);
      List<Truck> working = trucks(last.proposal());
      int batch =
          Math.max(working.size() / 2, request.scenario().network().size() / STATIONS_A_TRUCK);
      List<Truck> added =
          available.subList(
              working.size(), Math.min(available.size(), working.size() + Math.max(1, batch)));
      Appraisal best = null;
      for (List<Truck> shift : shifts(added, last, longest)) {
        List<Truck> fleet = Stream.concat(working.stream(), shift.stream()).toList();
        Appraisal trial = trials.onTraining(with(base, fleet), false);
        if (best == null || trial.netValue(best).value() > 0) {
          best = trial;
          longest = shift.get(0).shift().minutes();
        }
      }
      if (best == null) {
        break;
      }
      rounds.add(best);
      if (best.netValue(last).value() <= 0) {
        break;
      }
    }
    return rounds;
  }

  /** Returns these trucks on the most promising shift of each length. */
  private List<List<Truck>> shifts(List<Truck> added, Appraisal last, int longest) {
    if (added.isEmpty() || request.fixedShifts()) {
      return added.isEmpty() ? List.of() : List.of(added);
    }
    return SHIFT_MINUTES.stream()
        .map(minutes -> Math.min(minutes, window.minutes()))
        .filter(minutes -> minutes <= longest)
        .distinct()
        .map(minutes -> busiestSpan(last, minutes))
        .map(hours -> added.stream().map(truck -> new Truck(truck.capacity(), hours)).toList())
        .toList();
  }

  private Window busiestSpan(Appraisal last, int minutes) {
    int tick = request.settings().fleet().tickMinutes();
    int best = 0;
    long most = -1;
    for (int start = 0; start + minutes <= window.minutes(); start += 60) {
      long lost = 0;
      for (DayOutcome day : last.days()) {
        for (int t = 0; t < day.lostInTick().length; t++) {
          boolean covered = t * tick >= start + LEAD_MINUTES && t * tick < start + minutes;
          lost += covered ? day.lostInTick()[t] : 0;
        }
      }
      if (lost > most) {
        most = lost;
        best = start;
      }
    }
    return new Window((window.opensAt() + best) % (24 * 60), minutes);
  }

  private Proposal with(Proposal base, List<Truck> trucks) {
    Fleet all = request.settings().fleet().withFeatures(base.features());
    Fleet fleet =
        all.withTrucks(trucks).withStartAt(all.startAt().stream().limit(trucks.size()).toList());
    Map<String, Integer> counts = new TreeMap<>();
    long minutes = 0;
    for (Truck truck : trucks) {
      counts.merge(truck.shift().toString(), 1, Integer::sum);
      minutes += IntStream.range(0, window.minutes()).filter(m -> truck.onShift(window, m)).count();
    }
    double wages = request.prices().ofDriving(minutes / 60.0, 0);
    String label =
        counts.entrySet().stream()
            .map(shift -> Words.count(shift.getValue(), "truck") + " " + shift.getKey())
            .collect(Collectors.joining(" and ", "run ", ""));
    return base.plus(label, day -> wages).with(base.settings().withFleet(fleet), request.policy());
  }

  @Override
  public Optional<Proposal> choose(Proposal base) throws InterruptedException {
    List<Appraisal> rounds = rounds(base);
    return rounds.stream()
        .skip(1)
        .max(Comparator.comparingDouble(fleet -> fleet.netValue(rounds.get(0)).value()))
        .map(Appraisal::proposal);
  }

  @Override
  public Curve<Proposal> curve() throws InterruptedException {
    List<Appraisal> rounds = rounds(trials.today);
    NavigableMap<Integer, Proposal> steps = new TreeMap<>();
    Stream.concat(
            Curve.doses(0, rounds.size() - 1, STEPS_SHOWN).stream()
                .map(round -> rounds.get(round).proposal()),
            choose(trials.today).stream())
        .forEach(fleet -> steps.put(trucks(fleet).size(), fleet));
    return new Curve<>(
        "Day trucks",
        "Trucks by day, from today's opening stock, under the policy %s. Shifts were added where most customers were still lost on the training days, until one did not pay."
            .formatted(request.policy().name()),
        "trucks",
        trials.today,
        steps);
  }
}
