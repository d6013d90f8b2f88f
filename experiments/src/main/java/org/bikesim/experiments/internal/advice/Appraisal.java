package org.bikesim.experiments.internal.advice;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.service.ServiceRecord;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.optimizer.internal.night.NightRoute;

/** A proposal over some days. Differences from another are paired, day by day. */
public record Appraisal(Proposal proposal, List<DayOutcome> days, PriceList prices) {
  public String name() {
    return proposal.name();
  }

  /** With too few night trucks, each day depends on the last. */
  private boolean inARow() {
    return proposal.nightTrucks().isPresent();
  }

  public Estimate mean(ToDoubleFunction<DayOutcome> figure) {
    return Estimate.ofMean(days.stream().mapToDouble(figure).toArray(), inARow());
  }

  private Estimate minus(Appraisal other, ToDoubleFunction<DayOutcome> figure) {
    double[] differences = new double[days.size()];
    Arrays.setAll(
        differences,
        day -> figure.applyAsDouble(days.get(day)) - figure.applyAsDouble(other.days.get(day)));
    return Estimate.ofMean(differences, inARow() || other.inARow());
  }

  public Estimate lost() {
    return mean(DayOutcome::lost).within(0, Double.POSITIVE_INFINITY);
  }

  public Estimate missedEbikes() {
    return mean(DayOutcome::missedEbikes).within(0, Double.POSITIVE_INFINITY);
  }

  public Estimate saved(Appraisal base) {
    return base.minus(this, DayOutcome::lost);
  }

  /**
   * Returns whether this loses fewer beyond chance, or on three days in four. Stock that drifts
   * from night to night makes an interval so wide that it would hide the largest gain.
   */
  boolean losesFewerThan(Appraisal other) {
    long better =
        IntStream.range(0, days.size())
            .filter(day -> days.get(day).lost() < other.days.get(day).lost())
            .count();
    return saved(other).low() > 0 || 4 * better >= 3L * days.size();
  }

  public Estimate extraCost(Appraisal base) {
    return minus(base, DayOutcome::cost);
  }

  /**
   * Returns the worth of the customers saved and the e-bikes no longer missed, less the extra cost.
   */
  public Estimate netValue(Appraisal base) {
    return base.minus(this, day -> day.cost() + prices.ofCustomers(day.lost(), day.missedEbikes()));
  }

  /** Returns the mean over nights of a sum over trucks. */
  public double aNight(ToDoubleFunction<NightRoute> figure) {
    return mean(day -> day.night().stream().mapToDouble(figure).sum()).value();
  }

  public double nightHours() {
    return aNight(route -> route.seconds() / 3600);
  }

  public int mostNightTrucks() {
    return days.stream().mapToInt(day -> day.night().size()).max().orElse(0);
  }

  public double lostAt(int station) {
    return days.stream().mapToInt(day -> day.lostAt()[station]).average().orElse(0);
  }

  /** Returns a station's opening stock on a mean day. */
  public int bikes(int station) {
    return (int)
        Math.round(days.stream().mapToInt(day -> day.opening()[station]).average().orElse(0));
  }

  public ServiceRecord service() {
    return new ServiceRecord(name(), days.stream().map(DayOutcome::service).toList(), inARow());
  }
}
