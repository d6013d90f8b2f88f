package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.List;
import org.bikesim.agents.CustomerAgent;
import org.bikesim.scenarios.Trip;
import org.jspecify.annotations.Nullable;

/**
 * All that changes in a world, as plain data. Minutes and seconds count from the first day's
 * opening. Checkpoints store it, so its names and meanings must stay.
 *
 * @param day the index of the day under way
 * @param elapsed the minute under way or, between steps, the next one
 * @param stations each station's stock
 * @param store the depot's stock, with the bikes that await repair
 * @param trucks the trucks, and after them the swap vans
 * @param customersToday how many have come to each station today
 * @param paused whether the minute has stopped halfway, at a decision
 * @param admitted how many customers the world has ever had
 * @param queued how many times a customer has joined a queue
 * @param minutesOnRepair how long the workshop has worked on its present bike
 * @param rewardsPaid how many rewards have been paid today
 */
public record WorldState(
    int day,
    int elapsed,
    List<StockState> stations,
    StockState store,
    List<VehicleState> trucks,
    List<CustomerState> customers,
    List<Integer> customersToday,
    DispatcherState dispatcher,
    boolean paused,
    int admitted,
    int queued,
    int minutesOnRepair,
    int rewardsPaid)
    implements Serializable {
  public WorldState {
    stations = List.copyOf(stations);
    customersToday = List.copyOf(customersToday);
    trucks = List.copyOf(trucks);
    customers = List.copyOf(customers);
  }

  /**
   * The bikes in one place.
   *
   * @param charges the metres left in each working e-bike, locked ones too, emptiest first
   * @param reserved the docks held for customers; a reserved bike counts as its customer's
   */
  public record StockState(
      int classic, List<Integer> charges, int brokenClassic, int brokenElectric, int reserved)
      implements Serializable {
    public StockState {
      charges = List.copyOf(charges);
    }

    static StockState of(int classic) {
      return new StockState(classic, List.of(), 0, 0, 0);
    }
  }

  /** A customer's bike and bookings; see {@link Rental} for the fields. */
  public record RentalState(
      boolean wantsEbike,
      int bike,
      boolean holdsDock,
      long reservesAt,
      int destination,
      boolean rewarded)
      implements Serializable {}

  /** The dispatcher; see {@link Dispatcher} for the fields. */
  public record DispatcherState(int dueAt, int truck, boolean awaitsPlan) implements Serializable {}

  /** A truck; see {@link Vehicle} for the fields. */
  public record VehicleState(
      StockState load,
      int batteries,
      int cameFrom,
      int place,
      boolean driving,
      boolean commuting,
      double leftAt,
      double freeAt,
      int shiftFrom,
      int shiftUntil,
      List<Task> tasks)
      implements Serializable {
    public VehicleState {
      tasks = List.copyOf(tasks);
    }
  }

  /** A customer; see {@link Customer} for the fields. */
  public record CustomerState(
      int index,
      int serial,
      long epochDay,
      Trip trip,
      int twinsBefore,
      CustomerAgent.State state,
      int cameFrom,
      int station,
      int since,
      long until,
      int placeInQueue,
      double kmWalked,
      boolean lostReturn,
      @Nullable RentalState rental)
      implements Serializable {}
}
