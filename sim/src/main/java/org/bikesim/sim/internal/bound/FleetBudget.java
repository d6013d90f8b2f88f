package org.bikesim.sim.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Truck;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.bound.Multipliers.Multiplier;

/**
 * What all trucks together can do in each period: their time, their stops and their load. It knows
 * no routes. A visit takes the stop time and the shortest drive in from any other station.
 */
final class FleetBudget {
  /** Longer periods allow less for visits across their ends, but blur the time of a visit. */
  private static final int ARRIVAL_PERIOD = 60;

  /** Drives are cut to this quantile, as each period allows for one that is never driven. */
  private static final double LONGEST_DRIVE = 0.75;

  /** Keeps a station from a free visit that it has no use for. A bound's rounding covers it. */
  private static final double TIE_BREAK = 1e-11;

  private static final double TIME_STEP = 0.2 / 60;
  private static final double STOP_STEP = 1;
  private static final double BIKE_STEP = 0.06;

  private final Fleet fleet;
  private final double bikePrice;
  private final double[] visitSeconds;
  private final Load load;
  private final List<Period> periods = new ArrayList<>();

  /** The bikes on trucks and in the depot: the range in which they open, and the most ever. */
  record Load(int leastAtOpening, int mostAtOpening, int most) {}

  /** A limit on the sum of what stations use. */
  private record Limit(Multiplier multiplier, double most) {
    double credit(double alreadyUsed) {
      multiplier.add(alreadyUsed - most);
      return price() * (alreadyUsed - most);
    }

    double price() {
      return multiplier.price();
    }
  }

  /** The trucks' turns after one minute, up to and including another. */
  final class Period {
    private final int end;
    private final Limit seconds;
    private final Limit stops;
    private final Limit handled;
    private final Limit overload;
    private final Limit underload;

    /** What it costs to have one more bike on board from here on. */
    private double loadPrice;

    private int loaded;

    private Period(int end, double seconds, double stops, double handled, Multipliers all) {

      this.end = end;
      this.seconds = new Limit(all.ofLimit(TIME_STEP), seconds);
      this.stops = new Limit(all.ofLimit(STOP_STEP), stops);
      this.handled = new Limit(all.ofLimit(BIKE_STEP), handled);
      this.overload = new Limit(all.ofLimit(BIKE_STEP), load.most());
      this.underload = new Limit(all.ofLimit(BIKE_STEP), 0);
    }

    int end() {
      return end;
    }

    boolean isWorked() {
      return seconds.most() > 0;
    }

    double visitPrice(int station) {
      return stops.price() + seconds.price() * visitSeconds[station] + TIE_BREAK;
    }

    double pickupPrice() {
      return handlingPrice() + loadPrice;
    }

    double dropPrice() {
      return handlingPrice() - loadPrice + bikePrice;
    }

    private double handlingPrice() {
      return handled.price() + seconds.price() * fleet.handlingSeconds();
    }

    void addVisits(int station, int visits) {
      stops.multiplier().add(visits);
      seconds.multiplier().add(visits * visitSeconds[station]);
    }

    void addBikes(int pickups, int drops) {
      handled.multiplier().add(pickups + drops);
      seconds.multiplier().add((pickups + drops) * fleet.handlingSeconds());
      loaded += pickups - drops;
    }
  }

  FleetBudget(Network network, Window window, Settings settings, Load load, Multipliers all) {
    this.fleet = settings.fleet();
    this.bikePrice = settings.policyOptions().bikePrice();
    this.load = load;
    boolean ticks = fleet.dispatch() == Dispatch.TICK;
    // A tick's route must fit as planned, but a job may be lucky on every drive.
    double[] drives =
        ticks || settings.driveVariation() == 0
            ? drivesIn(network, window)
            : new double[network.size()];
    double[] sorted = Arrays.stream(drives).sorted().toArray();
    double longest = sorted[(int) (LONGEST_DRIVE * (sorted.length - 1))];
    visitSeconds =
        Arrays.stream(drives)
            .map(drive -> Math.min(drive, longest) + fleet.stopSeconds())
            .toArray();
    // A truck may begin at a station and, on arrival, halfway through a visit and a bike.
    double headStart = longest + (ticks ? 0 : fleet.stopSeconds() + fleet.handlingSeconds());
    int length = ticks ? fleet.tickMinutes() : ARRIVAL_PERIOD;
    for (int from = 0; from < window.minutes(); from += length) {
      periods.add(period(window, from, Math.min(from + length, window.minutes()), headStart, all));
    }
  }

  /** Returns each station's shortest drive in, at the fastest hour. */
  private double[] drivesIn(Network network, Window window) {
    double fastest =
        IntStream.range(0, window.minutes())
            .mapToDouble(minute -> fleet.at(window, minute).speedFactor())
            .max()
            .orElse(1);
    return IntStream.range(0, network.size())
        .mapToDouble(
            to ->
                IntStream.range(0, network.size())
                    .filter(from -> from != to)
                    .mapToDouble(from -> network.driveSeconds(from, to, fleet.truckKmh()) / fastest)
                    .min()
                    .orElse(0))
        .toArray();
  }

  private Period period(Window window, int from, int end, double headStart, Multipliers all) {
    boolean ticks = fleet.dispatch() == Dispatch.TICK;
    // A job uses the seconds that the last one left over, from the minute before.
    int first = ticks ? from : from - 1;
    double seconds = 0;
    double stops = 0;
    double handled = 0;
    for (Truck truck : fleet.trucks()) {
      boolean works = false;
      for (int minute = first; minute < end; minute++) {
        if (truck.onShift(window, minute)) {
          boolean begins = minute == first || !truck.onShift(window, minute - 1);
          seconds += 60 + (begins ? headStart : 0);
          works = true;
        }
      }
      stops += works ? fleet.stops() : 0;
      handled += works ? fleet.stops() * truck.capacity() : 0;
    }
    return ticks
        ? new Period(end, seconds, stops, handled, all)
        : new Period(end, seconds, Integer.MAX_VALUE, Integer.MAX_VALUE, all);
  }

  List<Period> periods() {
    return periods;
  }

  /** Sets the periods' prices from the multipliers. */
  void setPrices() {
    double loadPrice = 0;
    for (int index = periods.size() - 1; index >= 0; index--) {
      Period period = periods.get(index);
      loadPrice += period.overload.price() - period.underload.price();
      period.loadPrice = loadPrice;
      period.loaded = 0;
    }
  }

  /** Returns the period in which trucks pay most for a bike. */
  Optional<Period> keenestBuyer() {
    return periods.stream()
        .filter(Period::isWorked)
        .min(Comparator.comparingDouble(Period::pickupPrice));
  }

  /** Returns the fleet's part of the bound, once all stations have added what they use. */
  double settle() {
    int opening = periods.get(0).loadPrice < 0 ? load.mostAtOpening() : load.leastAtOpening();
    double cost = 0;
    int loaded = 0;
    for (Period period : periods) {
      cost += period.seconds.credit(0) + period.stops.credit(0) + period.handled.credit(0);
      cost += period.overload.credit(opening) + period.underload.credit(-opening);
      loaded += period.loaded;
      period.overload.multiplier().add(loaded);
      period.underload.multiplier().add(-loaded);
    }
    return cost;
  }
}
