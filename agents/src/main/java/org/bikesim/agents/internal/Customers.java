package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.agents.internal.WorldState.CustomerState;
import org.bikesim.optimizer.RideUnderWay;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Trip;
import org.jspecify.annotations.Nullable;

/** Admits each day's customers as their minutes come, and knows who is still under way. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
final class Customers implements Serializable {
  private static final long serialVersionUID = 1;

  private final World world;

  /** In order of arrival. Those who have left are swept out when they make up half. */
  private final List<Customer> list = new ArrayList<>();

  private final int[] today;

  /** How many minutes before their trips customers are admitted, so that they can reserve. */
  private final int lead;

  private final boolean reserve;
  private @Nullable BikeKinds kinds;
  private int left;
  private int admitted;
  private int queued;
  private int nextTrip;

  Customers(World world, WorldState state) {
    this.world = world;
    this.reserve = world.rules().hasReservations();
    this.lead = reserve ? world.rules().reservationMinutes(false) : 0;
    this.admitted = state.admitted();
    this.queued = state.queued();
    state.customers().forEach(customer -> list.add(new Customer(world, customer)));
    today = state.customersToday().stream().mapToInt(Integer::intValue).toArray();
    nextTrip = -1;
  }

  boolean reserve() {
    return reserve;
  }

  /** Wakes those whose turn comes in this minute, which may be the first of the next day. */
  void admit(Day day, int dayMinute) {
    List<Trip> trips = day.trips();
    if (dayMinute == 0 || nextTrip < 0) {
      nextTrip = dayMinute == 0 ? 0 : firstAt(trips, dayMinute + lead);
      kinds = world.rules().ebikesOn(day).orElse(null);
    }
    boolean draws = world.hasFeatures() || !world.rules().population().isImpatient();
    Map<Trip, Integer> twins = draws ? new HashMap<>() : null;
    for (; nextTrip < trips.size(); nextTrip++) {
      Trip trip = trips.get(nextTrip);
      if (trip.startMinute() > dayMinute + lead) {
        break;
      }
      int twinsBefore = twins == null ? 0 : twins.merge(trip, 1, Integer::sum) - 1;
      Customer customer =
          new Customer(world, nextTrip, admitted++, day.date().toEpochDay(), trip, twinsBefore);
      list.add(customer);
      if (world.hasFeatures()) {
        customer.rent(kinds != null && kinds.isElectric(nextTrip));
      }
      customer.comeAt((long) world.elapsed() + trip.startMinute() - dayMinute);
    }
  }

  private static int firstAt(List<Trip> trips, int minute) {
    return -1
        - Collections.binarySearch(
            trips,
            new Trip(minute, 0, 0, 1),
            (trip, key) -> trip.startMinute() < key.startMinute() ? -1 : 1);
  }

  /** Gives those who are under way as a day opens the numbers after its own customers'. */
  void carryInto(Day day) {
    Arrays.fill(today, 0);
    int index = day.trips().size();
    for (Customer customer : present()) {
      customer.renumber(index++);
    }
  }

  void noteArrival(int station) {
    today[station]++;
  }

  /** Returns how many have come to each station today. Do not change them. */
  int[] today() {
    return today;
  }

  List<RideUnderWay> rides() {
    List<RideUnderWay> rides = new ArrayList<>();
    for (Customer customer : list) {
      if (customer.isRiding()) {
        rides.add(customer.ride());
      }
    }
    return rides;
  }

  void noteDeparture() {
    left++;
  }

  void sweep() {
    if (2 * left > list.size()) {
      list.removeIf(Customer::hasLeft);
      left = 0;
    }
  }

  int nextPlaceInQueue() {
    return queued++;
  }

  int admitted() {
    return admitted;
  }

  int queued() {
    return queued;
  }

  /** Returns those who have come and not yet left. */
  List<Customer> present() {
    return list.stream().filter(Customer::hasComeAndNotLeft).toList();
  }

  /** Returns today's customer with this index, from the minute they come until they leave. */
  Customer find(int index) {
    for (int i = list.size() - 1; ; i--) {
      if (list.get(i).getIndex() == index && !list.get(i).hasLeft()) {
        return list.get(i);
      }
    }
  }

  List<CustomerState> states() {
    return list.stream().filter(customer -> !customer.hasLeft()).map(Customer::state).toList();
  }

  /** Schedules everyone anew, in a world restored from its state. */
  void wakeAll() {
    list.forEach(Customer::wakeAgain);
  }
}
