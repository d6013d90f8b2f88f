package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.StationState;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.jspecify.annotations.Nullable;
import sim.engine.Schedule;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.continuous.Continuous2D;

/**
 * Days in a row, and the agents that live through them, on a MASON schedule that may belong to any
 * model. One unit of the schedule's time is a minute.
 */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class World implements Serializable {
  private static final long serialVersionUID = 1;

  /** Whoever runs the world: it plans the trucks and hears what happens. */
  public interface Client extends Serializable {
    Decision decide(Snapshot snapshot);

    void hear(Event event);

    /** Called when the next day has opened, before anything happens in it. */
    void dayOpened();

    void minuteEnded();
  }

  // Classes, not lambdas, which Java cannot read back from a checkpoint once they form a cycle.
  private final class Clock implements Steppable {
    private static final long serialVersionUID = 1;

    @Override
    public void step(SimState model) {
      endMinute();
    }
  }

  private final class NewDay implements Steppable {
    private static final long serialVersionUID = 1;

    @Override
    public void step(SimState model) {
      openNextDay();
    }
  }

  private final Rules rules;
  private final List<Day> days;
  private final Schedule schedule;
  private final double opensAt;
  private final Client client;
  private final int[] startingStations;
  private final List<Dock> docks;
  private final Stock store;
  private final Battery battery;
  private final boolean hasFeatures;
  private final List<Vehicle> vehicles;
  private final List<Vehicle> trucks;
  private final Upkeep upkeep;
  private final Rewards rewards;
  private final Customers customers;
  private final Dispatcher dispatcher;
  private final Sleepers sleepers = new Sleepers();
  private final SwapRounds swapRounds;
  private final Steppable clock = new Clock();
  private final Steppable newDay = new NewDay();
  private Network network;
  private int dayIndex;
  private int elapsed;
  private boolean pausesAtDecision;
  private boolean paused;
  private transient @Nullable Commute commute;
  private @Nullable CityField field;

  /**
   * Puts a world on a schedule, in any state that it had between two steps.
   *
   * @param opensAt the schedule's time at the first day's opening
   */
  public World(
      Rules rules,
      List<Day> days,
      WorldState state,
      Schedule schedule,
      double opensAt,
      Client client) {
    this.rules = rules;
    this.days = days;
    this.schedule = schedule;
    this.opensAt = opensAt;
    this.client = client;
    dayIndex = state.day();
    elapsed = state.elapsed();
    paused = state.paused();
    network = rules.networkOn(day());
    battery = Battery.of(rules.features());
    hasFeatures = rules.hasFeatures();
    startingStations = rules.startingStations(days.get(0));
    docks =
        IntStream.range(0, network.size())
            .mapToObj(
                s ->
                    new Dock(
                        s,
                        network.station(s),
                        new Stock(battery, network.station(s).capacity(), state.stations().get(s))))
            .toList();
    store = new Stock(battery, Integer.MAX_VALUE, state.store());
    vehicles =
        IntStream.range(0, startingStations.length)
            .mapToObj(t -> new Vehicle(this, t, state.trucks().get(t)))
            .toList();
    trucks = List.copyOf(vehicles.subList(0, rules.fleet().trucks().size()));
    swapRounds = new SwapRounds(this);
    upkeep = new Upkeep(this, state.minutesOnRepair());
    rewards = new Rewards(this, state.rewardsPaid());
    customers = new Customers(this, state);
    dispatcher = new Dispatcher(this, state.dispatcher());
    wakeAll();
  }

  /** Returns the state in which the first of these days opens. */
  public static WorldState opening(Rules rules, Day first) {
    Optional<Depot> depot = rules.fleet().depot();
    List<WorldState.StockState> stations = StartingStock.ofStations(rules, first);
    return new WorldState(
        0,
        0,
        stations,
        StartingStock.ofStore(rules, stations),
        Arrays.stream(rules.startingStations(first))
            .mapToObj(
                station ->
                    Vehicle.parkedAt(depot.isPresent() ? Vehicle.DEPOT : station, rules.features()))
            .toList(),
        List.of(),
        Collections.nCopies(rules.network().size(), 0),
        new WorldState.DispatcherState(0, 0, false),
        false,
        0,
        0,
        0,
        0);
  }

  private void wakeAll() {
    // In a paused minute, the phases before the dispatcher's are over.
    int earlyPhases = paused ? elapsed + 1 : elapsed;
    vehicles.forEach(truck -> truck.wakeIfNeeded(earlyPhases));
    if (rules.crews() == Rules.Crews.RECORDED) {
      new OperatorReplay(this).wake(earlyPhases);
    }
    customers.wakeAll();
    dispatcher.wake();
    if (customers.admitted() == 0 && !paused) {
      prepareMinute();
    } else {
      wakeClock();
    }
  }

  /** Returns all that has changed. Call it between the schedule's steps. */
  public WorldState state() {
    return new WorldState(
        dayIndex,
        elapsed,
        docks.stream().map(dock -> dock.stock.state()).toList(),
        store.state(),
        vehicles.stream().map(Vehicle::state).toList(),
        customers.states(),
        Arrays.stream(customers.today()).boxed().toList(),
        dispatcher.state(),
        paused,
        customers.admitted(),
        customers.queued(),
        upkeep.minutesOnRepair(),
        rewards.paid());
  }

  private void prepareMinute() {
    sleepers.wake(elapsed);
    if (!isOver()) {
      customers.admit(
          days.get(elapsed / rules.window().minutes()), elapsed % rules.window().minutes());
    }
    wakeClock();
  }

  private void wakeClock() {
    if (isDayOver()) {
      wake(newDay, elapsed, Phase.NEW_DAY, 0);
    }
    wake(clock, elapsed, Phase.CLOCK, 0);
  }

  private void endMinute() {
    if (paused) {
      wakeClock();
      return;
    }
    if (minute() + 1 == rules.window().minutes()) {
      for (Vehicle truck : vehicles) {
        if (truck.onArrival()) {
          truck.workUntil(60.0 * (elapsed + 1));
        } else {
          truck.endTick(elapsed + 1);
        }
      }
    }
    upkeep.endMinute();
    if (elapsed + 1 == closesAt()) {
      customers.present().forEach(Customer::closeDay);
    }
    elapsed++;
    customers.sweep();
    if (field != null) {
      field.update();
    }
    prepareMinute();
    client.minuteEnded();
  }

  /** Begins the next day, if this one is over. Left alone, the next step does so. */
  public void openNextDay() {
    if (isDayOver() && !isOver()) {
      dayIndex++;
      Network before = network;
      network = rules.networkOn(day());
      if (!network.stations().equals(before.stations())) {
        DockChanges.apply(this, day().startingBikes(rules.network()));
      }
      if (rules.fleet().depot().isEmpty()) {
        vehicles.forEach(vehicle -> vehicle.cargo.refill());
      }
      rewards.openDay();
      customers.carryInto(day());
      client.dayOpened();
    }
  }

  /** Steps an agent in this or a later minute, unless the world has closed by then. */
  void wake(Steppable agent, long atMinute, Phase phase, int place) {
    if (atMinute < closesAt()) {
      // MASON puts what is due now just after now, which is how a paused minute carries on.
      double time = Math.max(opensAt + (double) atMinute, schedule.getTime());
      schedule.scheduleOnce(time, phase.ordering(place), agent);
    }
  }

  /** Sets whether a step stops halfway at a decision, to await a plan from outside. */
  public void pauseAtDecisions(boolean pauses) {
    pausesAtDecision = pauses;
  }

  boolean pauseIfAsked() {
    paused = pausesAtDecision;
    return paused;
  }

  void resume() {
    paused = false;
  }

  public boolean isPaused() {
    return paused;
  }

  /** Returns what the decision that awaits a plan may see, if there is one. */
  public Optional<Snapshot> pendingDecision() {
    return dispatcher.awaitsPlan() ? Optional.of(dispatcher.snapshot()) : Optional.empty();
  }

  /** Settles the pending decision. */
  public void apply(Decision decision) {
    dispatcher.handOut(decision);
  }

  void emit(Event event) {
    client.hear(event);
  }

  Client client() {
    return client;
  }

  Customers customers() {
    return customers;
  }

  Sleepers sleepers() {
    return sleepers;
  }

  SwapRounds swapRounds() {
    return swapRounds;
  }

  Stock store() {
    return store;
  }

  Battery battery() {
    return battery;
  }

  Rewards rewards() {
    return rewards;
  }

  public boolean hasFeatures() {
    return hasFeatures;
  }

  /** Returns each station's bikes by kind and state. */
  public List<StationState> details() {
    return docks.stream().map(Dock::detail).toList();
  }

  Commute commute() {
    if (commute == null) {
      commute = new Commute(rules, rules.fleet().depot().orElseThrow());
    }
    return commute;
  }

  public int startingStation(int truck) {
    return startingStations[truck];
  }

  /** Returns today's random numbers. */
  KeyedRandom draws() {
    return new KeyedRandom(rules.seed()).of(day().date().toEpochDay());
  }

  public Moment now() {
    return new Moment(day().date(), rules.window(), minute());
  }

  public Rules rules() {
    return rules;
  }

  public List<Day> days() {
    return days;
  }

  public Day day() {
    return days.get(dayIndex);
  }

  /** Returns the network with today's docks. */
  public Network network() {
    return network;
  }

  public double opensAt() {
    return opensAt;
  }

  /** Returns the minute under way or, between steps, the next one, from the first day's opening. */
  public int elapsed() {
    return elapsed;
  }

  int dayOpenedAt() {
    return dayIndex * rules.window().minutes();
  }

  int closesAt() {
    return days.size() * rules.window().minutes();
  }

  /** Returns {@link #elapsed} counted from today's opening. */
  public int minute() {
    return elapsed - dayOpenedAt();
  }

  public boolean isDayOver() {
    return minute() == rules.window().minutes();
  }

  public boolean isOver() {
    return elapsed == closesAt();
  }

  public Dock dock(int station) {
    return docks.get(station);
  }

  public List<Dock> docks() {
    return docks;
  }

  public int[] bikes() {
    return docks.stream().mapToInt(Dock::getBikes).toArray();
  }

  public int spareBikes() {
    return store.bikes();
  }

  /** Returns the trucks, and after them the swap vans. */
  public List<Vehicle> vehicles() {
    return vehicles;
  }

  public List<Vehicle> trucks() {
    return trucks;
  }

  /** Returns a customer from the minute they come until they leave. */
  public Customer customer(int index) {
    return customers.find(index);
  }

  /** Returns those who have come and not yet left. */
  public List<Customer> customersPresent() {
    return customers.present();
  }

  /** Returns the field. It is kept up to date from the first call, so unwatched days skip that. */
  public Continuous2D field() {
    if (field == null) {
      field = new CityField(this);
    }
    return field.field();
  }
}
