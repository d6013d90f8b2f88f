package org.bikesim.agents.internal.behaviour;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Choice;
import org.bikesim.agents.Situation;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Travel;

/** The customer behaviours that ship with bikesim. */
public final class BuiltInBehaviours {
  public static final Behaviour IMPATIENT = new Impatient();

  /** Plugins written for 0.1.0 may bear these names, and then keep them. */
  public static final Set<String> LATER_NAMES = Set.of("reserve", "dock-reserve", "reward");

  public static final int MAX_RESERVATION_MINUTES = 120;

  private static final int DEFAULT_RESERVATION_MINUTES = 10;
  private static final int DEFAULT_PATIENCE_MINUTES = 5;
  private static final int MAX_PATIENCE_MINUTES = 1440;
  private static final int DEFAULT_WALK_METRES = 400;
  private static final int MAX_WALK_METRES = 100_000;

  private BuiltInBehaviours() {}

  /** Returns them in the order that help texts use. */
  public static List<Behaviour> all() {
    return List.of(
        IMPATIENT,
        new Waiter("wait", false, DEFAULT_PATIENCE_MINUTES),
        new Walker("walk", false, DEFAULT_WALK_METRES),
        new Walker("app", true, DEFAULT_WALK_METRES),
        new Waiter("dock-wait", true, DEFAULT_PATIENCE_MINUTES),
        new Reserver("reserve", false, DEFAULT_RESERVATION_MINUTES),
        new Reserver("dock-reserve", true, DEFAULT_RESERVATION_MINUTES),
        new RewardSeeker(DEFAULT_WALK_METRES));
  }

  private static String spell(String name, double value, double usual) {
    return value == usual
        ? name
        : name + ":" + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static int checkMinutes(String kind, double minutes, int most) {
    if (!(minutes >= 0 && minutes <= most && minutes == Math.rint(minutes))) {
      throw new BadInputException(
          "Behaviour %s takes whole minutes from 0 to %d, not %s.".formatted(kind, most, minutes));
    }
    return (int) minutes;
  }

  private static double checkMetres(String kind, double metres) {
    if (!(metres >= 0 && metres <= MAX_WALK_METRES)) {
      throw new BadInputException(
          "Behaviour %s takes a mean range of 0 to %d metres, not %s."
              .formatted(kind, MAX_WALK_METRES, metres));
    }
    return metres;
  }

  /** Each customer's range is exponential, so a share exp(-d / mean) of them walk a distance d. */
  private static double rangeKm(double meanMetres, Situation situation) {
    return -meanMetres / 1000 * StrictMath.log1p(-situation.draw(0));
  }

  private record Impatient() implements Behaviour, Serializable {
    @Override
    public String name() {
      return "impatient";
    }

    @Override
    public String description() {
      return "Leaves an empty station and rides on from a full one";
    }
  }

  private record Waiter(String kind, boolean forDock, int patience)
      implements Behaviour, Serializable {
    @Override
    public String name() {
      return spell(kind, patience, DEFAULT_PATIENCE_MINUTES);
    }

    @Override
    public String description() {
      return "Waits up to " + patience + " minutes for a " + (forDock ? "dock" : "bike");
    }

    @Override
    public Choice atEmptyStation(Situation situation) {
      return forDock ? Choice.usual() : waitOnce(situation);
    }

    @Override
    public Choice atFullStation(Situation situation) {
      return forDock ? waitOnce(situation) : Choice.usual();
    }

    private Choice waitOnce(Situation situation) {
      int left = patience - situation.minutesWaited();
      return left > 0 ? Choice.waitUpTo(left) : Choice.usual();
    }

    @Override
    public Behaviour withParameter(double minutes) {
      return new Waiter(kind, forDock, checkMinutes(kind, minutes, MAX_PATIENCE_MINUTES));
    }
  }

  private record Walker(String kind, boolean seesStock, double meanMetres)
      implements Behaviour, Serializable {
    @Override
    public String name() {
      return spell(kind, meanMetres, DEFAULT_WALK_METRES);
    }

    @Override
    public String description() {
      return seesStock
          ? "Checks an app and walks to the nearest station that has a bike, if it is near enough"
          : "Tries the nearest station on foot, if it is near enough";
    }

    @Override
    public Choice atEmptyStation(Situation situation) {
      if (seesStock) {
        return walkToNearest(situation, station -> situation.bikes(station) > 0);
      }
      boolean triedOne = situation.station() != situation.trip().origin();
      return triedOne
          ? Choice.usual()
          : walkToNearest(
              situation, station -> situation.network().station(station).capacity() > 0);
    }

    private Choice walkToNearest(Situation situation, IntPredicate worthTrying) {
      Network network = situation.network();
      double rangeKm = rangeKm(meanMetres, situation);
      for (int rank = 1; rank < network.size(); rank++) {
        int next = network.nearest(Travel.FOOT, situation.station(), rank);
        if (situation.kmWalked() + network.distanceKm(Travel.FOOT, situation.station(), next)
            > rangeKm) {
          break;
        }
        if (worthTrying.test(next)) {
          // Whoever walks all the way has no more use for a bike.
          return next == situation.trip().destination() ? Choice.usual() : Choice.goTo(next);
        }
      }
      return Choice.usual();
    }

    @Override
    public Behaviour withParameter(double metres) {
      return new Walker(kind, seesStock, checkMetres(kind, metres));
    }
  }

  private record Reserver(String kind, boolean forDock, int minutes)
      implements Behaviour, Serializable {
    @Override
    public String name() {
      return spell(kind, minutes, DEFAULT_RESERVATION_MINUTES);
    }

    @Override
    public String description() {
      return "Reserves a "
          + (forDock ? "dock " : "bike ")
          + minutes
          + " minutes ahead, if one is free";
    }

    @Override
    public int bikeReservationMinutes() {
      return forDock ? 0 : minutes;
    }

    @Override
    public int dockReservationMinutes() {
      return forDock ? minutes : 0;
    }

    @Override
    public Behaviour withParameter(double value) {
      return new Reserver(kind, forDock, checkMinutes(kind, value, MAX_RESERVATION_MINUTES));
    }
  }

  private record RewardSeeker(double meanMetres) implements Behaviour, Serializable {
    @Override
    public String name() {
      return spell("reward", meanMetres, DEFAULT_WALK_METRES);
    }

    @Override
    public String description() {
      return "Takes a reward to start or end at another station, if it is near enough";
    }

    @Override
    public double kmForReward(Situation situation) {
      return rangeKm(meanMetres, situation);
    }

    @Override
    public Behaviour withParameter(double metres) {
      return new RewardSeeker(checkMetres("reward", metres));
    }
  }
}
