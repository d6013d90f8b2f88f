package org.bikesim.sim.internal;

import static org.bikesim.sim.FeatureFigure.BATTERY_SWAPS;
import static org.bikesim.sim.FeatureFigure.BREAKDOWNS;
import static org.bikesim.sim.FeatureFigure.CLOSING_BROKEN_BIKES;
import static org.bikesim.sim.FeatureFigure.CLOSING_LOCKED_EBIKES;
import static org.bikesim.sim.FeatureFigure.MISSED_EBIKES;
import static org.bikesim.sim.FeatureFigure.NO_EBIKE_MINUTES;
import static org.bikesim.sim.FeatureFigure.REPAIRS;
import static org.bikesim.sim.FeatureFigure.RESERVATIONS;
import static org.bikesim.sim.FeatureFigure.REWARDS_PAID;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.Rules;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.StationState;
import org.bikesim.scenarios.Network;
import org.bikesim.sim.FeatureFigure;

/** Turns the events of e-bikes, broken bikes, reservations and rewards into a day's figures. */
@SuppressWarnings({"serial", "EnumOrdinal"}) // Its set is serializable, and its array private.
final class FeatureTally implements Serializable {
  private static final long serialVersionUID = 1;

  private final Set<FeatureFigure> shown;
  private final int[] counts;
  private final int[] missed;
  private final StationLog[] ebikes;

  /** Counts the docks that hold a locked or broken bike, or a reservation, as its bikes. */
  private final StationLog[] blocked;

  FeatureTally(Rules rules, List<StationState> opening) {
    Features features = rules.features();
    shown = EnumSet.noneOf(FeatureFigure.class);
    if (features.ebikes()) {
      shown.addAll(EnumSet.range(NO_EBIKE_MINUTES, CLOSING_LOCKED_EBIKES));
    }
    if (features.breakdowns()) {
      shown.addAll(EnumSet.range(BREAKDOWNS, CLOSING_BROKEN_BIKES));
    }
    if (rules.hasReservations()) {
      shown.add(RESERVATIONS);
    }
    if (features.rewardBudget() > 0) {
      shown.add(REWARDS_PAID);
    }
    counts = new int[FeatureFigure.values().length];
    count(CLOSING_LOCKED_EBIKES, opening.stream().mapToInt(StationState::locked).sum());
    count(CLOSING_BROKEN_BIKES, opening.stream().mapToInt(StationState::broken).sum());
    missed = new int[opening.size()];
    ebikes = opening.stream().map(s -> new StationLog(s.ebikes())).toArray(StationLog[]::new);
    blocked =
        opening.stream().map(s -> new StationLog(s.blockedDocks())).toArray(StationLog[]::new);
  }

  /** Makes a copy that goes its own way. */
  FeatureTally(FeatureTally original) {
    shown = original.shown;
    counts = original.counts.clone();
    missed = original.missed.clone();
    ebikes = Arrays.stream(original.ebikes).map(StationLog::copy).toArray(StationLog[]::new);
    blocked = Arrays.stream(original.blocked).map(StationLog::copy).toArray(StationLog[]::new);
  }

  /**
   * Hears that an event added a usable bike to its station or took one, by {@link StationLog}'s
   * code.
   */
  void noteStock(Event event, int code) {
    if (event.ebike() && (code == StationLog.BIKE_IN || code == StationLog.BIKE_OUT)) {
      ebikes[event.station()].add(event.minute(), code);
    }
  }

  void accept(Event event) {
    switch (event.kind()) {
      case MISSED_EBIKE -> {
        missed[event.station()]++;
        count(MISSED_EBIKES, 1);
      }
      case BATTERY_SWAP -> count(BATTERY_SWAPS, 1);
      case BATTERY_LOCKED -> block(event, CLOSING_LOCKED_EBIKES, 1);
      case BATTERY_UNLOCKED -> block(event, CLOSING_LOCKED_EBIKES, -1);
      case BREAKDOWN -> {
        count(BREAKDOWNS, 1);
        block(event, CLOSING_BROKEN_BIKES, 1);
      }
      case BROKEN_PICKUP -> block(event, CLOSING_BROKEN_BIKES, -1);
      case REPAIR -> count(REPAIRS, 1);
      case BIKE_RESERVED, DOCK_RESERVED -> block(event, RESERVATIONS, 1);
      case BIKE_RELEASED, DOCK_RELEASED ->
          blocked[event.station()].add(event.minute(), StationLog.BIKE_OUT);
      case REWARD -> count(REWARDS_PAID, 1);
      default -> {}
    }
  }

  private void block(Event event, FeatureFigure cause, int change) {
    count(cause, change);
    blocked[event.station()].add(
        event.minute(), change > 0 ? StationLog.BIKE_IN : StationLog.BIKE_OUT);
  }

  private void count(FeatureFigure figure, int change) {
    counts[figure.ordinal()] += change;
  }

  StationLog blockedDocks(int station) {
    return blocked[station];
  }

  int missedEbikes(int station) {
    return missed[station];
  }

  OptionalInt figure(FeatureFigure figure, Network network, int minutesDone) {
    if (!shown.contains(figure)) {
      return OptionalInt.empty();
    }
    if (figure != NO_EBIKE_MINUTES) {
      return OptionalInt.of(counts[figure.ordinal()]);
    }
    return OptionalInt.of(
        IntStream.range(0, ebikes.length)
            .filter(s -> network.station(s).capacity() > 0)
            .map(
                s ->
                    (int)
                        Arrays.stream(ebikes[s].stock(minutesDone))
                            .skip(1)
                            .filter(n -> n == 0)
                            .count())
            .sum());
  }
}
