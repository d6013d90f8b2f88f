package org.bikesim.optimizer.internal.baseline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.forecast.DemandModel;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning;
import org.bikesim.optimizer.internal.routing.Handling;
import org.bikesim.optimizer.internal.routing.Roads;
import org.bikesim.optimizer.internal.service.Chore;
import org.bikesim.optimizer.internal.service.Services;
import org.jspecify.annotations.Nullable;

/**
 * The target-stock rule that practitioners use. A truck brings its station as near to a target as
 * it can, then drives to where it can close the most urgent gap for the time that takes.
 */
public final class GreedyPolicy implements ArrivalPolicy {
  /** The target centres the mean flows of this many steps between empty and full. */
  private static final int STEPS_AHEAD = 3 * 60 / Rates.STEP_MINUTES;

  /** Fewer bikes than this are not worth a stop. */
  private static final int LEAST_BIKES = 2;

  /** A station this many bikes from empty or full is as good as there. */
  private static final int SAFETY_BIKES = 2;

  /** A gap counts half as much if the station runs empty or full this many steps later. */
  private static final double URGENT_STEPS = 6;

  /** Keeps a stop that takes no time from outranking every other. */
  private static final double LEAST_SECONDS = 120;

  /**
   * A station's best stock, how soon it is in trouble without a truck (0 to 1), and the e-bikes it
   * wants.
   */
  private record Need(int target, double urgency, int ebikes) {}

  private final DemandModel demand;
  private final @Nullable DemandModel ebikeDemand;
  private final Roads roads;

  public GreedyPolicy(Training training) {
    demand = new DemandModel(training, Tuning.CHOSEN);
    ebikeDemand =
        Services.trainingOfKind(training, true)
            .map(part -> new DemandModel(part, Tuning.CHOSEN))
            .orElse(null);
    roads = new Roads(training.network(), training.fleet().truckKmh());
  }

  private List<Need> needs(Snapshot snapshot) {
    Rates rates = demand.rates(snapshot);
    int now = snapshot.minute() / Rates.STEP_MINUTES;
    List<Need> needs = new ArrayList<>();
    int[] drawn = new int[snapshot.network().size()];
    for (int station = 0; station < snapshot.network().size(); station++) {
      int docks = snapshot.bikes(station) + snapshot.freeDocks(station);
      double flow = 0;
      double lowest = 0;
      double highest = 0;
      int calm = 0;
      double customers = 0;
      for (int step = now; step < Math.min(rates.steps(), now + STEPS_AHEAD); step++) {
        flow += rates.returns(station)[step] - rates.pickups(station)[step];
        customers += rates.returns(station)[step] + rates.pickups(station)[step];
        lowest = Math.min(lowest, flow);
        highest = Math.max(highest, flow);
        boolean safe =
            snapshot.bikes(station) + lowest > SAFETY_BIKES
                && highest + SAFETY_BIKES < snapshot.freeDocks(station);
        calm += safe ? 1 : 0;
      }
      int target = (int) Math.max(0, Math.min(docks, Math.round((docks - lowest - highest) / 2)));
      drawn[station] = (int) Math.min(target, Math.round(-lowest));
      needs.add(
          new Need(
              target,
              customers / (customers + docks / 2.0 + 1) * URGENT_STEPS / (URGENT_STEPS + calm),
              0));
    }
    shareOutScarceBikes(needs, drawn, snapshot);
    if (ebikeDemand != null) {
      Rates electric = ebikeDemand.rates(snapshot);
      for (int station = 0; station < needs.size(); station++) {
        needs.set(station, withEbikes(needs.get(station), electric, snapshot, station));
      }
    }
    return needs;
  }

  /**
   * If the targets want more bikes than there are, no station would have any to give. Each then
   * keeps what its mean flows draw, and an equal share of its margin.
   */
  private static void shareOutScarceBikes(List<Need> needs, int[] drawn, Snapshot snapshot) {
    int bikes =
        IntStream.range(0, needs.size()).map(snapshot::bikes).sum()
            + snapshot.trucks().stream().mapToInt(TruckState::load).sum();
    int wanted = needs.stream().mapToInt(Need::target).sum();
    int least = IntStream.of(drawn).sum();
    if (wanted <= bikes || wanted == least) {
      return;
    }
    double share = Math.max(0, bikes - least) / (double) (wanted - least);
    for (int station = 0; station < drawn.length; station++) {
      Need need = needs.get(station);
      int margin = (int) Math.round(share * (need.target() - drawn[station]));
      needs.set(station, new Need(drawn[station] + margin, need.urgency(), 0));
    }
  }

  /** Shifts a target by the e-bikes that the station lacks or, within limits, can spare. */
  private static Need withEbikes(Need need, Rates rates, Snapshot snapshot, int station) {
    int now = snapshot.minute() / Rates.STEP_MINUTES;
    double flow = 0;
    double lowest = 0;
    double pickups = 0;
    for (int step = now; step < Math.min(rates.steps(), now + STEPS_AHEAD); step++) {
      flow += rates.returns(station)[step] - rates.pickups(station)[step];
      pickups += rates.pickups(station)[step];
      lowest = Math.min(lowest, flow);
    }
    int wanted = (int) Math.round(Math.sqrt(pickups) - lowest);
    int lacking = wanted - snapshot.station(station).ebikes();
    int bikes = snapshot.bikes(station);
    if (lacking > 0) {
      int most = bikes + Math.min(lacking, Math.max(0, snapshot.freeDocks(station) - SAFETY_BIKES));
      return new Need(
          Math.max(need.target(), most),
          Math.max(need.urgency(), lacking / (wanted + 2.0)),
          wanted);
    }
    return new Need(
        Math.min(need.target(), Math.max(need.target() / 2, bikes + lacking)),
        need.urgency(),
        wanted);
  }

  /** Returns the change that brings a station nearest its target; 0 if that is too few bikes. */
  private static int change(
      Snapshot snapshot, List<Need> needs, int station, int load, int capacity) {
    int change =
        Math.max(
            load - capacity, Math.min(load, needs.get(station).target() - snapshot.bikes(station)));
    return Math.abs(change) >= Math.min(LEAST_BIKES, capacity) ? change : 0;
  }

  /** Returns the best stop that is not taken and ends within so many seconds. */
  private Optional<Stop> nextStop(
      Snapshot snapshot,
      List<Need> needs,
      Set<Integer> taken,
      int index,
      TruckState truck,
      double secondsLeft) {
    Handling handling = new Handling(snapshot.fleet(), truck.capacity());
    double[] work = handling.secondsByBikes();
    double[] away = roads.at(snapshot).secondsFrom(truck.station());
    Stop best = null;
    double bestScore = 0;
    for (int station = 0; station < away.length; station++) {
      int change = change(snapshot, needs, station, truck.load(), truck.capacity());
      int bikes = Math.min(Math.abs(change), handling.bikesWithin(secondsLeft - away[station]));
      Chore chore = Chore.at(snapshot, index, station);
      double working = Math.max(work[bikes], snapshot.fleet().stopSeconds()) + chore.seconds();
      boolean served = !chore.isEmpty() && away[station] + working <= secondsLeft;
      double score =
          (bikes * needs.get(station).urgency() + (served ? chore.lastingWorth() : 0))
              / (LEAST_SECONDS + away[station] + (served ? working : work[bikes]));
      if (score > bestScore && !taken.contains(station)) {
        bestScore = score;
        best = Stop.changing(station, Integer.signum(change) * bikes);
      }
    }
    return Optional.ofNullable(best);
  }

  private static TruckState after(TruckState truck, Stop stop) {
    return new TruckState(
        truck.id(), stop.station(), truck.capacity(), truck.load() - stop.change(), 0, 0);
  }

  @Override
  public List<Stop> nextStops(Snapshot snapshot, int truck) {
    return plan(snapshot).routes().get(truck);
  }

  @Override
  public Plan plan(Snapshot snapshot) {
    List<Need> needs = needs(snapshot);
    OptionalInt free = snapshot.freeTruck();
    return Services.addTo(
        free.isPresent()
            ? Plan.ofJob(snapshot, job(snapshot, needs, free.getAsInt()))
            : routes(snapshot, needs),
        snapshot,
        (station, ebikes) -> ebikes < needs.get(station).ebikes());
  }

  private List<Stop> job(Snapshot snapshot, List<Need> needs, int truck) {
    TruckState state = snapshot.trucks().get(truck);
    Set<Integer> taken = new HashSet<>();
    IntStream.range(0, snapshot.trucks().size())
        .forEach(other -> snapshot.stopsAhead(other).forEach(stop -> taken.add(stop.station())));
    boolean alone = taken.add(state.station());
    Stop here =
        Stop.changing(
            state.station(),
            alone ? change(snapshot, needs, state.station(), state.load(), state.capacity()) : 0);
    boolean works =
        here.change() != 0 || (alone && !Chore.at(snapshot, truck, state.station()).isEmpty());
    List<Stop> job = new ArrayList<>(works ? List.of(here) : List.of());
    nextStop(
            snapshot,
            needs,
            taken,
            truck,
            after(state, here),
            state.availableSeconds() - snapshot.routeSeconds(truck, job))
        .ifPresent(next -> job.add(new Stop(next.station(), 0, 0)));
    return job;
  }

  /** At a tick, the trucks take turns at choosing a stop, until none has room for another. */
  private Plan routes(Snapshot snapshot, List<Need> needs) {
    List<TruckState> trucks = new ArrayList<>(snapshot.trucks());
    List<List<Stop>> routes =
        Stream.<List<Stop>>generate(ArrayList::new).limit(trucks.size()).toList();
    double[] onChores = new double[trucks.size()];
    Set<Integer> taken = new HashSet<>();
    for (int turn = 0; turn < snapshot.fleet().stops() * trucks.size(); turn++) {
      int truck = turn % trucks.size();
      double secondsLeft =
          snapshot.trucks().get(truck).availableSeconds()
              - snapshot.routeSeconds(truck, routes.get(truck))
              - onChores[truck];
      Optional<Stop> stop =
          secondsLeft > 0
              ? nextStop(snapshot, needs, taken, truck, trucks.get(truck), secondsLeft)
              : Optional.empty();
      if (stop.isPresent()) {
        routes.get(truck).add(stop.get());
        taken.add(stop.get().station());
        Chore chore = Chore.at(snapshot, truck, stop.get().station());
        onChores[truck] +=
            snapshot.serviceSeconds(
                stop.get(), new Service(0, 0, chore.swaps(), chore.collections()));
        trucks.set(truck, after(trucks.get(truck), stop.get()));
      }
    }
    return Plan.of(routes);
  }
}
