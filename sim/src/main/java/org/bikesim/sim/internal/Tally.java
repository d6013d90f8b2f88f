package org.bikesim.sim.internal;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.Rules;
import org.bikesim.optimizer.StationState;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.audit.OperatorVisit;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.FeatureFigure;
import org.bikesim.sim.Losses;
import org.bikesim.sim.Visit;
import org.jspecify.annotations.Nullable;

/** Turns either engine's events into a day's figures. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Tally implements DayResult, Consumer<Event>, Serializable {
  private static final long serialVersionUID = 1;

  private final Network network;
  private final LocalDate date;

  private final int tickMinutes;
  private final StationLog[] logs;
  private final List<List<Visit>> routes = new ArrayList<>();
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Move> operatorMoves = new ArrayList<>();
  private final double[] kmByTick;
  private @Nullable FeatureTally features;
  private Losses losses = Losses.NONE;
  private int minutesDone;
  private int bikesOnTrucks;
  private int customers;
  private int injectedCustomers;
  private int bikesMoved;
  private int bikesSkipped;
  private int lateRoutes;
  private long minutesWaited;
  private long minutesWalked;
  private long minutesDetoured;

  /** Starts a day's figures from its opening stock, and the trucks' stations and total load. */
  public Tally(Rules rules, Day day, int[] bikes, int[] truckStations, int bikesOnTrucks) {
    this.network = rules.networkOn(day);
    this.date = day.date();
    this.tickMinutes = rules.fleet().tickMinutes();
    this.kmByTick = new double[(rules.window().minutes() + tickMinutes - 1) / tickMinutes];
    this.logs = Arrays.stream(bikes).mapToObj(StationLog::new).toArray(StationLog[]::new);
    this.bikesOnTrucks = bikesOnTrucks;
    for (int station : truckStations) {
      routes.add(new ArrayList<>(List.of(new Visit(0, station, 0, 0))));
    }
  }

  /** Makes a copy that goes its own way. */
  Tally(Tally original) {
    network = original.network;
    date = original.date;
    tickMinutes = original.tickMinutes;
    kmByTick = original.kmByTick.clone();
    logs = Arrays.stream(original.logs).map(StationLog::copy).toArray(StationLog[]::new);
    original.routes.forEach(route -> routes.add(new ArrayList<>(route)));
    decisions.addAll(original.decisions);
    features = original.features == null ? null : new FeatureTally(original.features);
    operatorMoves.addAll(original.operatorMoves);
    losses = original.losses;
    minutesDone = original.minutesDone;
    bikesOnTrucks = original.bikesOnTrucks;
    customers = original.customers;
    injectedCustomers = original.injectedCustomers;
    bikesMoved = original.bikesMoved;
    bikesSkipped = original.bikesSkipped;
    lateRoutes = original.lateRoutes;
    minutesWaited = original.minutesWaited;
    minutesWalked = original.minutesWalked;
    minutesDetoured = original.minutesDetoured;
  }

  /** Counts the features too, from the stations as they open. */
  void countFeatures(Rules rules, List<StationState> opening) {
    features = new FeatureTally(rules, opening);
  }

  void setMinutesDone(int minutes) {
    minutesDone = minutes;
  }

  int minutesDone() {
    return minutesDone;
  }

  int bikes(int station) {
    return logs[station].bikes();
  }

  /** Returns the decisions without copying them. */
  List<Decision> decisionsSoFar() {
    return Collections.unmodifiableList(decisions);
  }

  @Override
  public void accept(Event event) {
    if (features != null) {
      features.accept(event);
    }
    int injected = event.injected() ? 1 : 0;
    switch (event.kind()) {
      case DEMAND -> {
        customers++;
        injectedCustomers += injected;
        log(event, StationLog.CUSTOMER);
      }
      case PICKUP, BATTERY_LOCKED, BREAKDOWN, BIKE_RESERVED -> log(event, StationLog.BIKE_OUT);
      case RETURN, BATTERY_UNLOCKED, BIKE_RELEASED -> log(event, StationLog.BIKE_IN);
      case LOST_PICKUP -> {
        losses = losses.plus(new Losses(1 - injected, injected, 0, 0));
        log(event, StationLog.LOST_OBSERVED_PICKUP + injected);
      }
      case LOST_RETURN -> {
        losses = losses.plus(new Losses(0, 0, 1 - injected, injected));
        log(event, StationLog.LOST_OBSERVED_RETURN + injected);
      }
      case WAIT -> minutesWaited += event.minutes();
      case WALK, REWARD -> minutesWalked += event.minutes();
      case DETOUR -> minutesDetoured += event.minutes();
      case DECISION -> decisions.add(event.decision().orElseThrow());
      case TRUCK_ARRIVAL -> {
        addKm(event);
        routes.get(event.agent()).add(new Visit(event.minute(), event.station(), 0, 0));
      }
      case TRUCK_PICKUP -> {
        bikesOnTrucks++;
        extendVisit(event.agent(), 1, 0);
        log(event, StationLog.BIKE_OUT);
      }
      case TRUCK_DROP -> {
        bikesMoved++;
        bikesOnTrucks--;
        extendVisit(event.agent(), 0, 1);
        log(event, StationLog.BIKE_IN);
      }
      case SKIPPED_PICKUP, SKIPPED_DROP -> bikesSkipped++;
      case TRUCK_LATE -> lateRoutes++;
      case MISSED_EBIKE,
          BATTERY_SWAP,
          BROKEN_PICKUP,
          BROKEN_DELIVERY,
          REPAIR,
          DOCK_RESERVED,
          DOCK_RELEASED -> {}
      case DEPOT_ARRIVAL -> addKm(event);
      case DEPOT_PICKUP -> bikesOnTrucks += event.bikes();
      case OPERATOR_PICKUP -> {
        operatorMoves.add(new Move(event.minute(), event.station(), -1));
        log(event, StationLog.BIKE_OUT);
      }
      case OPERATOR_DROP -> {
        operatorMoves.add(new Move(event.minute(), event.station(), 1));
        log(event, StationLog.BIKE_IN);
      }
    }
  }

  /** By decision, not by minute: a route may end in the minute when the next tick begins. */
  private void addKm(Event event) {
    int decided = decisions.isEmpty() ? 0 : decisions.get(decisions.size() - 1).minute();
    kmByTick[decided / tickMinutes] += event.km();
  }

  private void log(Event event, int code) {
    logs[event.station()].add(event.minute(), code);
    if (features != null) {
      features.noteStock(event, code);
    }
  }

  private void extendVisit(int truck, int pickedUp, int dropped) {
    List<Visit> route = routes.get(truck);
    Visit last = route.remove(route.size() - 1);
    route.add(
        new Visit(
            last.minute(), last.station(), last.pickedUp() + pickedUp, last.dropped() + dropped));
  }

  private int startOf(int tick) {
    return Objects.checkIndex(tick, ticks()) * tickMinutes;
  }

  @Override
  public LocalDate date() {
    return date;
  }

  @Override
  public int ticks() {
    return kmByTick.length;
  }

  @Override
  public int customers() {
    return customers;
  }

  @Override
  public int customers(int tick, int station) {
    return logs[station].customers(startOf(tick), startOf(tick) + tickMinutes);
  }

  @Override
  public int injectedCustomers() {
    return injectedCustomers;
  }

  @Override
  public Losses losses() {
    return losses;
  }

  @Override
  public Losses losses(int tick, int station) {
    return logs[station].losses(startOf(tick), startOf(tick) + tickMinutes);
  }

  @Override
  public Losses lossesInTick(int tick) {
    return stations().mapToObj(s -> losses(tick, s)).reduce(Losses.NONE, Losses::plus);
  }

  @Override
  public Losses lossesAt(int station) {
    return logs[station].losses(0, Integer.MAX_VALUE);
  }

  @Override
  public double truckKm() {
    return Arrays.stream(kmByTick).sum();
  }

  @Override
  public double truckKm(int tick) {
    return kmByTick[tick];
  }

  @Override
  public int bikesMoved() {
    // A replay's small changes are mostly the noise of timing, and no truck's work.
    return bikesMoved + OperatorVisit.bikesMoved(OperatorVisit.among(operatorMoves));
  }

  @Override
  public int bikesSkipped() {
    return bikesSkipped;
  }

  @Override
  public int lateRoutes() {
    return lateRoutes;
  }

  @Override
  public List<Decision> decisions() {
    return List.copyOf(decisions);
  }

  @Override
  public List<String> solverFailures() {
    return decisions.stream()
        .flatMap(decision -> decision.plan().report().stream())
        .flatMap(report -> report.solverFailures().stream())
        .toList();
  }

  @Override
  public long minutesWaited() {
    return minutesWaited;
  }

  @Override
  public long minutesWalked() {
    return minutesWalked;
  }

  @Override
  public long minutesDetoured() {
    return minutesDetoured;
  }

  @Override
  public int emptyMinutes() {
    return stations().map(this::emptyMinutes).sum();
  }

  @Override
  public int emptyMinutes(int station) {
    return minutesHolding(station, stock(station), 0);
  }

  @Override
  public int fullMinutes() {
    return stations().map(this::fullMinutes).sum();
  }

  @Override
  public int fullMinutes(int station) {
    int[] taken = stock(station);
    if (features != null) {
      int[] blocked = features.blockedDocks(station).stock(minutesDone);
      Arrays.setAll(taken, minute -> taken[minute] + blocked[minute]);
    }
    return minutesHolding(station, taken, docks(station));
  }

  private int minutesHolding(int station, int[] stock, int bikes) {
    if (docks(station) == 0) {
      return 0;
    }
    int minutes = 0;
    for (int minute = 1; minute < stock.length; minute++) {
      minutes += stock[minute] == bikes ? 1 : 0;
    }
    return minutes;
  }

  @Override
  public int[] stock(int station) {
    return logs[station].stock(minutesDone);
  }

  @Override
  public List<Visit> route(int truck) {
    return List.copyOf(routes.get(truck));
  }

  @Override
  public int closingBikesOnTrucks() {
    return bikesOnTrucks;
  }

  @Override
  public int closingEmptyStations() {
    return (int) stations().filter(s -> docks(s) > 0 && bikes(s) == 0).count();
  }

  @Override
  public int closingFullStations() {
    return (int)
        stations().filter(s -> docks(s) > 0 && bikes(s) + blockedDocks(s) == docks(s)).count();
  }

  private int blockedDocks(int station) {
    return features == null ? 0 : features.blockedDocks(station).bikes();
  }

  @Override
  public OptionalInt figure(FeatureFigure figure) {
    return features == null ? OptionalInt.empty() : features.figure(figure, network, minutesDone);
  }

  @Override
  public int missedEbikes(int station) {
    return features == null ? 0 : features.missedEbikes(station);
  }

  private int docks(int station) {
    return network.station(station).capacity();
  }

  private IntStream stations() {
    return IntStream.range(0, logs.length);
  }
}
