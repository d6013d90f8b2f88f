package org.bikesim.optimizer;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * E-bikes, broken bikes and rewards. All are off by default, and the other defaults are
 * assumptions. Immutable: each {@code with} returns a copy.
 */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Features implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Features NONE = new Features();

  private boolean ebikes;
  private double ebikeShare = -1;
  private double switchShare = 0.8;
  private double batteryKm = 90;
  private double flatShare;
  private double swapSeconds = 180;
  private int batteries = 40;
  private int swapVans;
  private List<String> charging = List.of();
  private boolean breakdowns;
  private double breakdownRate = 0.003;
  private int repairMinutes = 15;
  private int rewardBudget;

  private Features() {}

  /** Returns the model in which all bikes are alike and none breaks. */
  public static Features none() {
    return NONE;
  }

  private Features with(Consumer<Features> change) {
    Features copy = new Features();
    copy.ebikes = ebikes;
    copy.ebikeShare = ebikeShare;
    copy.switchShare = switchShare;
    copy.batteryKm = batteryKm;
    copy.flatShare = flatShare;
    copy.swapSeconds = swapSeconds;
    copy.batteries = batteries;
    copy.swapVans = swapVans;
    copy.charging = charging;
    copy.breakdowns = breakdowns;
    copy.breakdownRate = breakdownRate;
    copy.repairMinutes = repairMinutes;
    copy.rewardBudget = rewardBudget;
    change.accept(copy);
    return copy;
  }

  /** Returns a copy that tells e-bikes, each with its battery, from classic bikes. */
  public Features withEbikes(boolean ebikes) {
    return with(copy -> copy.ebikes = ebikes);
  }

  /** Returns a copy that makes this share of trips and bikes electric, whatever the records say. */
  public Features withEbikeShare(double ebikeShare) {
    Fleet.check("The share of e-bikes", ebikeShare, 0, 1);
    return with(copy -> copy.ebikeShare = ebikeShare);
  }

  /** Returns a copy in which this share of customers takes the other kind if theirs is gone. */
  public Features withSwitchShare(double switchShare) {
    Fleet.check("The share who take the other kind", switchShare, 0, 1);
    return with(copy -> copy.switchShare = switchShare);
  }

  /** Returns a copy in which a full battery lasts this far. It locks under a fifth of that. */
  public Features withBatteryKm(double batteryKm) {
    Fleet.check("A battery's range, in km,", batteryKm, 1, 10000);
    return with(copy -> copy.batteryKm = batteryKm);
  }

  /** Returns a copy in which this share of the opening's disabled bikes are flat e-bikes. */
  public Features withFlatShare(double flatShare) {
    Fleet.check("The share of disabled bikes that are flat", flatShare, 0, 1);
    return with(copy -> copy.flatShare = flatShare);
  }

  /** Returns a copy in which a crew takes this long over each battery. */
  public Features withSwapSeconds(double swapSeconds) {
    Fleet.check("The time of a swap, in seconds,", swapSeconds, 0, 3600);
    return with(copy -> copy.swapSeconds = swapSeconds);
  }

  /** Returns a copy in which each vehicle leaves with this many full batteries. */
  public Features withBatteries(int batteries) {
    Fleet.check("The number of batteries on a vehicle", batteries, 0, 1000);
    return with(copy -> copy.batteries = batteries);
  }

  /** Returns a copy with this many vans beside the trucks, which only swap batteries. */
  public Features withSwapVans(int swapVans) {
    Fleet.check("The number of swap vans", swapVans, 0, 100);
    return with(copy -> copy.swapVans = swapVans);
  }

  /** Returns a copy in which the stations with these ids charge, or those of {@code busiest:N}. */
  public Features withCharging(List<String> charging) {
    return with(copy -> copy.charging = List.copyOf(charging));
  }

  /** Returns a copy in which bikes break. */
  public Features withBreakdowns(boolean breakdowns) {
    return with(copy -> copy.breakdowns = breakdowns);
  }

  /** Returns a copy in which this share of rides ends with a broken bike. */
  public Features withBreakdownRate(double breakdownRate) {
    Fleet.check("The share of rides that break a bike", breakdownRate, 0, 1);
    return with(copy -> copy.breakdownRate = breakdownRate);
  }

  /** Returns a copy in which the depot's workshop repairs one bike in this time. */
  public Features withRepairMinutes(int repairMinutes) {
    Fleet.check("The time of a repair, in minutes,", repairMinutes, 1, 100000);
    return with(copy -> copy.repairMinutes = repairMinutes);
  }

  /** Returns a copy in which the operator pays up to this many rewards a day. */
  public Features withRewardBudget(int rewardBudget) {
    Fleet.check("The number of rewards a day", rewardBudget, 0, 1000000);
    return with(copy -> copy.rewardBudget = rewardBudget);
  }

  public boolean ebikes() {
    return ebikes;
  }

  public OptionalDouble ebikeShare() {
    return ebikeShare < 0 ? OptionalDouble.empty() : OptionalDouble.of(ebikeShare);
  }

  public double switchShare() {
    return switchShare;
  }

  public double batteryKm() {
    return batteryKm;
  }

  public double flatShare() {
    return flatShare;
  }

  public double swapSeconds() {
    return swapSeconds;
  }

  public int batteries() {
    return batteries;
  }

  public int swapVans() {
    return swapVans;
  }

  public List<String> charging() {
    return charging;
  }

  public boolean breakdowns() {
    return breakdowns;
  }

  public double breakdownRate() {
    return breakdownRate;
  }

  public int repairMinutes() {
    return repairMinutes;
  }

  public int rewardBudget() {
    return rewardBudget;
  }

  private List<Object> parts() {
    return List.of(
        ebikes,
        ebikeShare,
        switchShare,
        batteryKm,
        flatShare,
        swapSeconds,
        batteries,
        swapVans,
        charging,
        breakdowns,
        breakdownRate,
        repairMinutes,
        rewardBudget);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Features features && parts().equals(features.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
