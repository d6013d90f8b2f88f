package org.bikesim.experiments.internal.study;

import java.util.function.ToDoubleFunction;
import org.bikesim.sim.DayResult;

/** What is measured on each simulated day. The keys are names in JSON and CSV, so they stay. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Metric implements Measure {
  CUSTOMERS("customers", DayResult::customers),
  LOST_PICKUPS("lostPickups", DayResult::lostPickups),
  LOST_RETURNS("lostReturns", DayResult::lostReturns),
  LOST_TOTAL("lostTotal", DayResult::lostTotal),
  TRUCK_KM("truckKm", day -> day.truckKm()),
  OBSERVED_CUSTOMERS("observedCustomers", day -> day.customers() - day.injectedCustomers()),
  OBSERVED_LOST_PICKUPS("observedLostPickups", day -> day.losses().observedPickups()),
  OBSERVED_LOST_RETURNS("observedLostReturns", day -> day.losses().observedReturns()),
  INJECTED_CUSTOMERS("injectedCustomers", DayResult::injectedCustomers),
  INJECTED_LOST_PICKUPS("injectedLostPickups", day -> day.losses().injectedPickups()),
  INJECTED_LOST_RETURNS("injectedLostReturns", day -> day.losses().injectedReturns()),
  MINUTES_WAITED("minutesWaited", DayResult::minutesWaited),
  MINUTES_WALKED("minutesWalked", DayResult::minutesWalked),
  MINUTES_DETOURED("minutesDetoured", DayResult::minutesDetoured),
  EMPTY_MINUTES("emptyMinutes", day -> day.emptyMinutes()),
  FULL_MINUTES("fullMinutes", day -> day.fullMinutes()),
  BIKES_MOVED("bikesMoved", DayResult::bikesMoved),
  BIKES_SKIPPED("bikesSkipped", DayResult::bikesSkipped),
  LATE_ROUTES("lateRoutes", DayResult::lateRoutes),
  SOLVER_FAILURES("solverFailures", day -> day.solverFailures().size()),
  CLOSING_BIKES_ON_TRUCKS("closingBikesOnTrucks", DayResult::closingBikesOnTrucks),
  CLOSING_EMPTY_STATIONS("closingEmptyStations", DayResult::closingEmptyStations),
  CLOSING_FULL_STATIONS("closingFullStations", DayResult::closingFullStations);

  private final String key;
  private final ToDoubleFunction<DayResult> measure;

  Metric(String key, ToDoubleFunction<DayResult> measure) {
    this.key = key;
    this.measure = measure;
  }

  public String key() {
    return key;
  }

  /** Returns whether 0.1.0 measured it too; its sweeps lack the others. */
  public boolean isInEveryRelease() {
    return compareTo(SOLVER_FAILURES) <= 0;
  }

  @Override
  public double in(DayFigures day) {
    return day.get(this);
  }

  double of(DayResult day) {
    return measure.applyAsDouble(day);
  }
}
