package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.List;
import org.bikesim.agents.CustomerAgent;
import org.bikesim.scenarios.Trip;

/**
 * All that changes in a world, as plain data. Minutes and seconds count from the first day's
 * opening. Checkpoints store it, so its names and meanings must stay.
 *
 * @param day the index of the day under way
 * @param elapsed the minute under way or, between steps, the next one
 * @param bikes each station's stock
 * @param customersToday how many have come to each station today
 * @param paused whether the minute has stopped halfway, at a decision
 * @param admitted how many customers the world has ever had
 * @param queued how many times a customer has joined a queue
 */
public record WorldState(
    int day,
    int elapsed,
    List<Integer> bikes,
    int spareBikes,
    List<VehicleState> trucks,
    List<CustomerState> customers,
    List<Integer> customersToday,
    DispatcherState dispatcher,
    boolean paused,
    int admitted,
    int queued)
    implements Serializable {
  public WorldState {
    bikes = List.copyOf(bikes);
    customersToday = List.copyOf(customersToday);
    trucks = List.copyOf(trucks);
    customers = List.copyOf(customers);
  }

  /** The dispatcher; see {@link Dispatcher} for the fields. */
  public record DispatcherState(int dueAt, int truck, boolean awaitsPlan) implements Serializable {}

  /** A truck; see {@link Vehicle} for the fields. */
  public record VehicleState(
      int load,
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
      boolean lostReturn)
      implements Serializable {}
}
