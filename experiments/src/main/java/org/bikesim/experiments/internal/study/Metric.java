package org.bikesim.experiments.internal.study;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.FeatureFigure;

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
  CLOSING_FULL_STATIONS("closingFullStations", DayResult::closingFullStations),
  NO_EBIKE_MINUTES(
      "noEbikeMinutes", "Station minutes with no e-bike", FeatureFigure.NO_EBIKE_MINUTES),
  MISSED_EBIKES("missedEbikes", "Missed e-bikes", FeatureFigure.MISSED_EBIKES),
  BATTERY_SWAPS("batterySwaps", "Battery swaps", FeatureFigure.BATTERY_SWAPS),
  CLOSING_LOCKED_EBIKES(
      "closingLockedEbikes", "E-bikes locked at the close", FeatureFigure.CLOSING_LOCKED_EBIKES),
  BREAKDOWNS("breakdowns", "Breakdowns", FeatureFigure.BREAKDOWNS),
  REPAIRS("repairs", "Repairs", FeatureFigure.REPAIRS),
  CLOSING_BROKEN_BIKES(
      "closingBrokenBikes", "Broken bikes at the close", FeatureFigure.CLOSING_BROKEN_BIKES),
  RESERVATIONS("reservations", "Reservations", FeatureFigure.RESERVATIONS),
  REWARDS_PAID("rewardsPaid", "Rewards paid", FeatureFigure.REWARDS_PAID);

  private final String key;
  private final ToDoubleFunction<DayResult> measure;

  private final String featureLabel;

  Metric(String key, ToDoubleFunction<DayResult> measure) {
    this.key = key;
    this.measure = measure;
    this.featureLabel = "";
  }

  /** A figure that is NaN while its feature is off. */
  Metric(String key, String label, FeatureFigure figure) {
    this.key = key;
    this.measure = day -> day.figure(figure).stream().asDoubleStream().findAny().orElse(Double.NaN);
    this.featureLabel = label;
  }

  /** Returns all but the figures of features that were off on all these days. */
  public static List<Metric> shownFor(Collection<DayFigures> days) {
    return Stream.of(values())
        .filter(
            metric ->
                !metric.isOfFeature()
                    || days.stream().anyMatch(day -> !Double.isNaN(day.get(metric))))
        .toList();
  }

  public boolean isOfFeature() {
    return !featureLabel.isEmpty();
  }

  /** Returns the name of a feature's figure for people to read. */
  public String featureLabel() {
    return featureLabel;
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
