package org.bikesim.console.internal.replay;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bikesim.agents.CustomerAgent;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.Leg;
import org.bikesim.agents.internal.World;
import org.bikesim.optimizer.CargoState;
import org.bikesim.optimizer.StationState;
import org.bikesim.optimizer.Stop;
import org.bikesim.sim.Losses;
import org.bikesim.sim.internal.AgentDay;

/** The model as a minute begins, and what happened in the minute before. Immutable. */
public final class Frame {
  /** A customer under way or in a queue. */
  public record Person(int index, CustomerAgent.State state, Leg leg, boolean injected) {
    public boolean isWaiting() {
      return state == CustomerAgent.State.WAITING_FOR_BIKE
          || state == CustomerAgent.State.WAITING_FOR_DOCK;
    }
  }

  /** A truck, with what is left of its route. */
  public record TruckView(
      int index,
      int load,
      int capacity,
      boolean driving,
      Leg leg,
      List<Stop> stopsAhead,
      CargoState cargo) {
    public boolean isSwapVan() {
      return capacity == 0;
    }
  }

  /** The day's figures so far. */
  public record Totals(int customers, Losses losses, double truckKm) {}

  private final int minute;
  private final int[] bikes;
  private final List<StationState> details;
  private final List<Person> people;
  private final List<TruckView> trucks;
  private final List<Event> events;
  private final List<Decision> decisions;
  private final Totals totals;
  private final int emptyStations;
  private final int fullStations;

  /** Someone who is as {@code known} has them is shared, which keeps a large city's day small. */
  Frame(AgentDay day, List<Event> events, Map<Integer, Person> known) {
    this.minute = day.minute();
    World world = day.run().world();
    this.bikes = world.bikes();
    this.details = world.details();
    this.people =
        world.customersPresent().stream()
            .map(c -> new Person(c.getIndex(), c.getState(), c.leg(), c.trip().injected()))
            .map(now -> known.merge(now.index(), now, (was, is) -> was.equals(is) ? was : is))
            .toList();
    this.trucks =
        world.vehicles().stream()
            .map(
                t ->
                    new TruckView(
                        t.getIndex(),
                        t.getLoad(),
                        t.getCapacity(),
                        t.isDriving(),
                        t.leg(),
                        t.getStopsAhead(),
                        new CargoState(t.getEbikes(), t.getBatteries(), t.getBrokenBikes())))
            .toList();
    this.events = List.copyOf(events);
    this.decisions = day.result().decisions();
    this.totals =
        new Totals(day.result().customers(), day.result().losses(), day.result().truckKm());
    this.emptyStations = day.result().closingEmptyStations();
    this.fullStations = day.result().closingFullStations();
  }

  public static boolean isLoss(Event event) {
    return event.kind() == Event.Kind.LOST_PICKUP || event.kind() == Event.Kind.LOST_RETURN;
  }

  public int minute() {
    return minute;
  }

  public int bikes(int station) {
    return bikes[station];
  }

  public StationState detail(int station) {
    return details.get(station);
  }

  public List<Person> people() {
    return people;
  }

  public Optional<Person> person(int customer) {
    return people.stream().filter(person -> person.index() == customer).findFirst();
  }

  public List<TruckView> trucks() {
    return trucks;
  }

  public List<Event> events() {
    return events;
  }

  List<Subject> lostCustomers() {
    return events.stream().filter(Frame::isLoss).map(e -> Subject.customer(e.agent())).toList();
  }

  /** Returns every decision so far. */
  public List<Decision> decisions() {
    return decisions;
  }

  public Optional<Decision> latestDecision() {
    return decisions.isEmpty()
        ? Optional.empty()
        : Optional.of(decisions.get(decisions.size() - 1));
  }

  public boolean followsDecision() {
    return latestDecision().filter(decision -> decision.minute() == minute - 1).isPresent();
  }

  public Totals totals() {
    return totals;
  }

  public int emptyStations() {
    return emptyStations;
  }

  public int fullStations() {
    return fullStations;
  }
}
