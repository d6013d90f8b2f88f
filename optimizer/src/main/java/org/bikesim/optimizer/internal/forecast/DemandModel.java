package org.bikesim.optimizer.internal.forecast;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Trip;

/** What the training days say of the demand on any date. Safe to share between threads. */
public final class DemandModel {
  private static final int DAY_MINUTES = 24 * 60;

  /** How far past the window's close the rates go. */
  private static final int LATER_MINUTES = 6 * 60;

  /** The kinds of a day and of the next; a date that is unknown is of no kind. */
  private enum DayType {
    WEEKDAY,
    WEEKEND,
    ANY
  }

  private final Training training;
  private final Tuning tuning;
  private final History history;
  private final Map<List<DayType>, Rates> ratesByTypes = new ConcurrentHashMap<>();

  public DemandModel(Training training, Tuning tuning) {
    this.training = training;
    this.tuning = tuning;
    this.history = new History(training, tuning);
  }

  /** Returns whether the next day's window opens as this one's closes. */
  public boolean isWholeDay() {
    return training.window().minutes() == DAY_MINUTES;
  }

  /** Returns the usual rates of the snapshot's day. */
  public Rates rates(Snapshot snapshot) {
    Optional<LocalDate> date = snapshot.date();
    DayType today = date.map(DemandModel::typeOf).orElse(DayType.ANY);
    DayType tomorrow =
        isWholeDay() ? date.map(day -> typeOf(day.plusDays(1))).orElse(today) : today;
    return ratesByTypes.computeIfAbsent(List.of(today, tomorrow), types -> learn(today, tomorrow));
  }

  private static DayType typeOf(LocalDate date) {
    return date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY
        ? DayType.WEEKEND
        : DayType.WEEKDAY;
  }

  private double weight(Day day, DayType type) {
    double age =
        training.date().map(date -> date.toEpochDay() - day.date().toEpochDay()).orElse(0L);
    double likeness =
        type == DayType.ANY || type == typeOf(day.date()) ? 1 : tuning.get(Knob.OTHER_DAY_TYPE);
    // Never 0, however old the days are.
    return likeness * StrictMath.pow(0.5, Math.min(60, age / tuning.get(Knob.MEMORY_DAYS)));
  }

  private Rates learn(DayType today, DayType tomorrow) {
    if (!isWholeDay() && training.days().stream().anyMatch(Day::hasLaterTrips)) {
      return withLaterTrips(today);
    }
    float[][] pickups = inWindow(false, today);
    float[][] returns = inWindow(true, today);
    if (isWholeDay()) {
      return new Rates(
          join(pickups, today == tomorrow ? pickups : inWindow(false, tomorrow)),
          join(returns, today == tomorrow ? returns : inWindow(true, tomorrow)));
    }
    // With no record of what follows, what went out is taken to come back, the last ride first.
    return new Rates(join(pickups, reversed(returns)), join(returns, reversed(pickups)));
  }

  /**
   * Under rolling learning, earlier test days have no later trips; they then count for the window
   * alone.
   */
  private Rates withLaterTrips(DayType type) {
    int minutes = training.window().minutes() + LATER_MINUTES;
    Function<Day, List<Trip>> both =
        day -> Stream.concat(day.trips().stream(), day.laterTrips().stream()).toList();
    Function<Boolean, float[][]> rates =
        returns -> {
          float[][] whole =
              history.mean(
                  both,
                  returns,
                  minutes,
                  false,
                  day -> day.hasLaterTrips() ? weight(day, type) : 0);
          float[][] window = inWindow(returns, type);
          for (int station = 0; station < whole.length; station++) {
            System.arraycopy(window[station], 0, whole[station], 0, window[station].length);
          }
          return whole;
        };
    return new Rates(rates.apply(false), rates.apply(true));
  }

  private float[][] inWindow(boolean returns, DayType type) {
    return history.mean(
        Day::trips, returns, training.window().minutes(), isWholeDay(), day -> weight(day, type));
  }

  private static float[][] reversed(float[][] byStep) {
    float[][] reversed = new float[byStep.length][byStep[0].length];
    for (int station = 0; station < byStep.length; station++) {
      for (int step = 0; step < byStep[0].length; step++) {
        reversed[station][step] = byStep[station][byStep[0].length - 1 - step];
      }
    }
    return reversed;
  }

  private float[][] join(float[][] window, float[][] after) {
    int later =
        Math.min(after[0].length, Rates.steps(isWholeDay() ? 2 * LATER_MINUTES : LATER_MINUTES));
    float[][] joined = new float[window.length][];
    for (int station = 0; station < joined.length; station++) {
      joined[station] = Arrays.copyOf(window[station], window[station].length + later);
      System.arraycopy(after[station], 0, joined[station], window[station].length, later);
    }
    return joined;
  }

  /**
   * Returns each station's demand today as a multiple of the usual: the posterior mean of a gamma
   * prior, for the whole city first and then for the station within it.
   */
  public float[] levels(Snapshot snapshot) {
    Rates usual = rates(snapshot);
    float[] levels = new float[snapshot.network().size()];
    Arrays.fill(levels, 1);
    if (snapshot.date().isEmpty()) {
      return levels;
    }
    double[] due = new double[levels.length];
    Arrays.setAll(
        due,
        s ->
            snapshot.network().station(s).capacity() == 0
                ? 0
                : usual.pickupsBefore(s, snapshot.minute()));
    int came = IntStream.range(0, levels.length).map(snapshot::customersSoFar).sum();
    double city = posterior(came, Arrays.stream(due).sum(), tuning.get(Knob.CITY_EVIDENCE));
    for (int s = 0; s < levels.length; s++) {
      levels[s] =
          (float)
              (city
                  * posterior(
                      snapshot.customersSoFar(s),
                      city * due[s],
                      tuning.get(Knob.STATION_EVIDENCE)));
    }
    return levels;
  }

  private static double posterior(int came, double due, double evidence) {
    return 1 + (came - due) / (evidence + due);
  }
}
