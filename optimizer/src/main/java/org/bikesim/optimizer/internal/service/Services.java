package org.bikesim.optimizer.internal.service;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.internal.Kinds;

/** Gives each stop of a legal plan its kinds of bike, and the chores that leave the plan legal. */
public final class Services {
  private static final double ROUNDING_SECONDS = 1e-3;
  private static final Service CLASSIC_ONLY = new Service(0, 0, 0, 0);

  /** A policy's view of where e-bikes are wanted. */
  @FunctionalInterface
  public interface EbikeDemand {
    /** Returns whether a station with so many e-bikes wants one more, more than a truck does. */
    boolean wantsAnother(int station, int ebikes);
  }

  private final Snapshot snapshot;

  private final Set<Integer> served = new HashSet<>();

  private Services(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Returns what there is to learn of one kind of bike alone, if kinds are told apart. */
  public static Optional<Training> trainingOfKind(Training training, boolean electric) {
    return Optional.of(training)
        .filter(
            all ->
                all.fleet().features().ebikes()
                    && all.days().stream().allMatch(day -> day.kinds().isPresent()))
        .map(
            all ->
                all.withDays(
                    all.days().stream()
                        .map(day -> Kinds.only(electric, day, all.network()))
                        .toList()));
  }

  public static boolean areNeeded(Snapshot snapshot) {
    return snapshot.fleet().features().ebikes() || snapshot.fleet().features().breakdowns();
  }

  /** Gives a plan of totals its kinds of bike, and then its chores. */
  public static Plan addTo(Plan plan, Snapshot snapshot, EbikeDemand demand) {
    if (!areNeeded(snapshot)) {
      return plan;
    }
    return addChores(
        plan.withServices(
            IntStream.range(0, plan.routes().size())
                .mapToObj(truck -> kinds(snapshot, truck, plan.routes().get(truck), demand))
                .toList()),
        snapshot);
  }

  /** Adds the chores, and keeps any kinds of bike that the plan gives. */
  public static Plan addChores(Plan plan, Snapshot snapshot) {
    if (!areNeeded(snapshot)) {
      return plan;
    }
    Services services = new Services(snapshot);
    List<List<Service>> all = new ArrayList<>();
    for (List<Stop> route : plan.routes()) {
      List<Service> given = plan.services(all.size());
      List<Service> ofRoute = new ArrayList<>();
      for (Chore chore : services.chores(all.size(), route)) {
        Service kinds = given.isEmpty() ? CLASSIC_ONLY : given.get(ofRoute.size());
        ofRoute.add(
            new Service(
                kinds.ebikePickups(), kinds.ebikeDrops(), chore.swaps(), chore.collections()));
      }
      all.add(ofRoute);
    }
    return plan.withServices(all);
  }

  private static List<Service> kinds(
      Snapshot snapshot, int truck, List<Stop> route, EbikeDemand demand) {
    int electric = snapshot.cargo(truck).ebikes();
    int load = snapshot.trucks().get(truck).load();
    List<Service> services = new ArrayList<>();
    for (Stop stop : route) {
      int station = stop.station();
      int there = snapshot.station(station).ebikes();
      int taken = Math.max(0, stop.pickup() - (snapshot.bikes(station) - there));
      while (taken < Math.min(stop.pickup(), there)
          && !demand.wantsAnother(station, there - taken - 1)) {
        taken++;
      }
      int left = Math.max(0, stop.drop() - (load - electric));
      // A station that wants some is given a few more, which are then there to be fetched.
      boolean wanted = demand.wantsAnother(station, there);
      left = wanted ? Math.min(stop.drop(), electric) : left;
      electric += taken - left;
      load -= stop.change();
      services.add(new Service(taken, left, 0, 0));
    }
    return services;
  }

  /** At a tick, time that is still left goes to batteries that are low but not yet locked. */
  private List<Chore> chores(int truck, List<Stop> route) {
    TruckState state = snapshot.trucks().get(truck);
    boolean atTick = snapshot.freeTruck().isEmpty();
    double spare =
        state.availableSeconds() - snapshot.routeSeconds(truck, route) - ROUNDING_SECONDS;
    int batteries = snapshot.cargo(truck).batteries();
    int[] room = leastRoomFrom(state, route);
    int collected = 0;
    List<Chore> chores = new ArrayList<>(Collections.nCopies(route.size(), Chore.NONE));
    // On arrival, the work at the next station is settled there.
    for (int i = 0;
        i < route.size() && (atTick || route.get(i).station() == state.station());
        i++) {
      Stop stop = route.get(i);
      double parking = stop.pickup() + stop.drop() == 0 ? snapshot.fleet().stopSeconds() : 0;
      int locked = Math.min(batteries, snapshot.station(stop.station()).locked());
      Chore chore =
          Chore.within(snapshot, stop.station(), locked, room[i] - collected, spare - parking);
      if (!chore.isEmpty() && served.add(stop.station())) {
        chores.set(i, chore);
        spare -= chore.seconds() + parking;
        batteries -= chore.swaps();
        collected += chore.collections();
      }
    }
    for (int i = 0; atTick && i < route.size(); i++) {
      Stop stop = route.get(i);
      Chore done = chores.get(i);
      boolean mine =
          !done.isEmpty() || (stop.pickup() + stop.drop() > 0 && served.add(stop.station()));
      int low =
          mine
              ? Math.min(batteries, snapshot.station(stop.station()).lowBatteries() - done.swaps())
              : 0;
      Chore more = Chore.within(snapshot, stop.station(), low, 0, spare);
      chores.set(
          i,
          new Chore(
              done.swaps() + more.swaps(), done.collections(), done.seconds() + more.seconds()));
      spare -= more.seconds();
      batteries -= more.swaps();
    }
    return chores;
  }

  /** Returns, for each stop, the room that the truck has after it and after every later one. */
  private static int[] leastRoomFrom(TruckState truck, List<Stop> route) {
    int[] room = new int[route.size()];
    int free = truck.capacity() - truck.load();
    for (int i = 0; i < room.length; i++) {
      free += route.get(i).change();
      room[i] = free;
    }
    for (int i = room.length - 2; i >= 0; i--) {
      room[i] = Math.min(room[i], room[i + 1]);
    }
    return room;
  }
}
