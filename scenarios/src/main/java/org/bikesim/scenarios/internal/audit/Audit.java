package org.bikesim.scenarios.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.Status;
import org.bikesim.scenarios.internal.inject.DemandFit;
import org.bikesim.scenarios.internal.inject.HoldOut;
import org.bikesim.scenarios.internal.inject.Injection;
import org.bikesim.scenarios.internal.inject.Method;
import org.bikesim.scenarios.internal.inject.TripEnd;
import org.bikesim.scenarios.internal.inject.TurnedAway;
import org.bikesim.scenarios.internal.store.ScenarioFolder;

/** What happened on a scenario's test days, and how well the model foresees it. */
public final class Audit {
  /** So many intervals must be short for the feed to count as read that often. */
  private static final double SHARE_OF_QUICK_CHANGES = 0.03;

  private final Scenario scenario;
  private final Evidence evidence;
  private final long seed;
  private final List<AuditedDay> days;
  private final List<TrackedDay> tracked;
  private final int readingMinutes;
  private final List<TurnedAway> atEmpty = new ArrayList<>();
  private final List<TurnedAway> atFull = new ArrayList<>();
  private final List<ForecastTrial> trials = new ArrayList<>();
  private final Optional<CrewPace> crew;
  private HoldOut holdOut = HoldOut.NONE;

  private Audit(Scenario scenario, Evidence evidence, Map<String, String> source, long seed) {
    if (Injection.isInjected(scenario, source)) {
      throw new BadInputException(
          "An audit reads the operator's records, and inject has changed this scenario's. Give"
              + " --scenario the original.");
    }
    this.scenario = scenario;
    this.evidence = evidence;
    this.seed = seed;
    days = read(scenario.testDays());
    tracked =
        scenario.testDays().stream()
            .flatMap(day -> TrackedDay.of(scenario, evidence.on(day.date())).stream())
            .toList();
    readingMinutes = days.isEmpty() ? 0 : measureReadings();
    crew =
        readingMinutes > CrewPace.COARSEST_READINGS
            ? Optional.empty()
            : CrewPace.of(days, evidence, scenario.network());
    if (!days.isEmpty()) {
      estimateLosses();
      testForecasts();
    }
  }

  public static Audit of(Scenario scenario, Evidence evidence, long seed) {
    return new Audit(scenario, evidence, Map.of(), seed);
  }

  public static Audit of(ScenarioFolder folder, long seed) {
    Evidence evidence = folder.evidence();
    return new Audit(folder.scenario(evidence), evidence, folder.source(), seed);
  }

  private List<AuditedDay> read(List<Day> some) {
    return some.parallelStream()
        .filter(day -> evidence.on(day.date()).hasStatus())
        .map(day -> new AuditedDay(scenario, day, evidence.on(day.date())))
        .toList();
  }

  /**
   * A log of changes has rows far apart, yet some follow the last as soon as the feed was read
   * again. The window's ends cut intervals short, so those at its ends count only if there are no
   * others.
   */
  private int measureReadings() {
    int end = scenario.window().minutes();
    int[] inner = intervals(status -> status.from() > 0 && status.until() < end);
    int[] gaps = inner.length > 0 ? inner : intervals(status -> true);
    int shortest = gaps[(int) (SHARE_OF_QUICK_CHANGES * gaps.length)];
    return shortest <= CrewPace.COARSEST_READINGS ? shortest : gaps[gaps.length / 2];
  }

  private int[] intervals(Predicate<Status> counted) {
    return days.stream()
        .flatMap(day -> evidence.on(day.date()).status().stream())
        .filter(counted)
        .mapToInt(Status::every)
        .sorted()
        .toArray();
  }

  private DemandFit fit(List<Day> pool, TripEnd end) {
    return new DemandFit(scenario, evidence, pool, end, Method.POOLED, seed);
  }

  private void estimateLosses() {
    DemandFit pickups = fit(Days.of(scenario), TripEnd.PICKUP);
    DemandFit returns = fit(Days.of(scenario), TripEnd.RETURN);
    for (AuditedDay day : days) {
      atEmpty.add(pickups.turnedAway(day.day));
      atFull.add(returns.turnedAway(day.day));
    }
    holdOut = pickups.holdOut(seed);
  }

  private void testForecasts() {
    List<StationHour> training = hours(read(scenario.trainingDays()));
    List<StationHour> test = hours(days);
    if (training.isEmpty() || test.isEmpty()) {
      return;
    }
    StockoutModel model =
        new StockoutModel(
            fit(scenario.trainingDays(), TripEnd.PICKUP),
            fit(scenario.trainingDays(), TripEnd.RETURN),
            readingMinutes);
    for (Stockout event : Stockout.values()) {
      trials.add(ForecastTrial.run(event, false, model, training, test));
    }
    trials.add(ForecastTrial.run(Stockout.EMPTY_OR_FULL, true, model, training, test));
  }

  private static List<StationHour> hours(List<AuditedDay> some) {
    return some.stream().flatMap(day -> day.hours.stream()).toList();
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Returns the test days that have a status history. */
  public List<AuditedDay> days() {
    return days;
  }

  /** Returns the test days that have bike ids. */
  public List<TrackedDay> trackedDays() {
    return tracked;
  }

  /** Returns a figure's mean over some days; NaN if there are none. */
  public static <T> double mean(List<T> days, ToDoubleFunction<T> figure) {
    return days.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  /** Returns how soon the feed shows a change, in minutes. */
  public int readingMinutes() {
    return readingMinutes;
  }

  /** Returns, for each of {@link #days}, the customers who probably met an empty station. */
  public List<TurnedAway> atEmpty() {
    return List.copyOf(atEmpty);
  }

  public List<TurnedAway> atFull() {
    return List.copyOf(atFull);
  }

  public Optional<CrewPace> crew() {
    return crew;
  }

  /** Returns the trials, the one of all stockouts first; none without a history to learn from. */
  public List<ForecastTrial> trials() {
    return List.copyOf(trials);
  }

  public HoldOut holdOut() {
    return holdOut;
  }
}
