package org.bikesim.agents.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;
import org.jspecify.annotations.Nullable;
import sim.engine.Schedule;
import sim.engine.Steppable;
import sim.field.continuous.Continuous2D;

/** One day's agents on a MASON schedule, which may belong to any model. */
public final class BikeShare {
  private final Rules rules;
  private final Day day;
  private final Schedule schedule;
  private final double opensAt;
  private final Consumer<Event> listener;
  private final Draws draws;
  private final List<Dock> docks;
  private final List<TruckAgent> trucks;
  private final @Nullable Customer[] customers;
  private final Steppable clock = model -> endMinute();
  private int minute;
  private int admitted;
  private int firstPresent;
  private int placesInQueue;
  private @Nullable CityField field;

  /** Schedules the day from the schedule's next whole time, at one unit of time a minute. */
  public BikeShare(
      Rules rules,
      Day day,
      Function<Snapshot, Decision> planner,
      Schedule schedule,
      Consumer<Event> listener) {
    this.rules = rules;
    this.day = day;
    this.schedule = schedule;
    this.opensAt = Math.max(Schedule.EPOCH, Math.floor(schedule.getTime()) + 1);
    this.listener = listener;
    this.draws = new Draws(rules.seed()).of(day.date().toEpochDay());
    Network network = rules.network();
    int[] bikes = day.startingBikes(network);
    this.docks =
        IntStream.range(0, network.size())
            .mapToObj(s -> new Dock(s, network.station(s), bikes[s]))
            .toList();
    int[] depots = rules.fleet().startingStations(network);
    this.trucks =
        IntStream.range(0, depots.length)
            .mapToObj(t -> new TruckAgent(this, t, depots[t]))
            .toList();
    this.customers = new Customer[day.trips().size()];
    wake(new Dispatcher(this, planner), 0, Phase.DISPATCH, 0);
    prepareMinute();
  }

  private void prepareMinute() {
    Map<Trip, Integer> twins = rules.population().isImpatient() ? null : new HashMap<>();
    while (admitted < customers.length) {
      Trip trip = day.trips().get(admitted);
      if (trip.startMinute() > minute) {
        break;
      }
      int twinsBefore = twins == null ? 0 : twins.merge(trip, 1, Integer::sum) - 1;
      Customer customer = new Customer(this, admitted, trip, twinsBefore);
      customers[admitted] = customer;
      wake(customer, minute, Phase.PICKUPS, admitted);
      admitted++;
    }
    wake(clock, minute, Phase.CLOCK, 0);
  }

  private void endMinute() {
    if (minute + 1 == rules.window().minutes()) {
      trucks.forEach(truck -> truck.endTick(minute + 1));
      customersPresent().forEach(Customer::closeDay);
    }
    minute++;
    if (field != null) {
      field.update();
    }
    prepareMinute();
  }

  /** Steps an agent in a later minute, unless the window has closed by then. */
  void wake(Steppable agent, long atMinute, Phase phase, int place) {
    if (atMinute < rules.window().minutes()) {
      schedule.scheduleOnce(opensAt + (double) atMinute, phase.ordering(place), agent);
    }
  }

  void emit(Event event) {
    listener.accept(event);
  }

  void leave(Customer customer) {
    customers[customer.index()] = null;
  }

  int nextPlaceInQueue() {
    return placesInQueue++;
  }

  Draws draws() {
    return draws;
  }

  Moment now() {
    return new Moment(day.date(), rules.window(), minute);
  }

  public Rules rules() {
    return rules;
  }

  public Network network() {
    return rules.network();
  }

  /** Returns the minute under way or, between steps, the next one. */
  public int minute() {
    return minute;
  }

  public Dock dock(int station) {
    return docks.get(station);
  }

  public List<Dock> docks() {
    return docks;
  }

  public List<TruckAgent> trucks() {
    return trucks;
  }

  /** Returns a customer from the minute they come until they leave. */
  public Customer customer(int index) {
    return Objects.requireNonNull(customers[index]);
  }

  /** Returns those who have come and not yet left. */
  public List<Customer> customersPresent() {
    while (firstPresent < admitted && customers[firstPresent] == null) {
      firstPresent++;
    }
    List<Customer> present = new ArrayList<>();
    for (int i = firstPresent; i < admitted; i++) {
      Customer customer = customers[i];
      if (customer != null && customer.isPresent()) {
        present.add(customer);
      }
    }
    return present;
  }

  /** Returns the field. It is kept up to date from the first call, so unwatched days skip that. */
  public Continuous2D field() {
    if (field == null) {
      field = new CityField(this);
    }
    return field.field();
  }
}
