package org.bikesim.console.internal.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.agents.CustomerAgent;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.behaviour.BuiltInBehaviours;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.BikeSim;
import org.bikesim.sim.internal.AgentDay;
import org.bikesim.sim.internal.Planner;
import org.jspecify.annotations.Nullable;

/** The frames of one day. One thread adds to them while others read. */
public final class Film {
  /** A copy of the model is kept this often, so that any minute is a short replay away. */
  private static final int KEYFRAME_MINUTES = 60;

  private final List<BikeSim> keyframes = new CopyOnWriteArrayList<>();
  private final List<Planner.Recorded> decisions = new CopyOnWriteArrayList<>();
  private final List<Frame> frames = new CopyOnWriteArrayList<>();
  private final List<Event> newEvents = new ArrayList<>();
  private final Map<Integer, Frame.Person> people = new HashMap<>();
  private final AgentDay day;
  private final Map<Integer, Trip> carriedOver = new HashMap<>();
  private final @Nullable String[] behaviours;

  /** Films a model that stands at a day's opening. */
  Film(BikeSim model) {
    day = (AgentDay) model.today();
    List<CustomerAgent> underWay = model.customers();
    behaviours = new String[day.day().trips().size() + underWay.size()];
    for (CustomerAgent customer : underWay) {
      carriedOver.put(customer.getIndex(), customer.getTrip());
      behaviours[customer.getIndex()] = customer.getBehaviour();
    }
    keyframes.add(model.copy());
    model.listen(this::hear);
    frames.add(new Frame(day, List.of(), people));
  }

  private void hear(Event event) {
    newEvents.add(event);
    event.decision().map(Planner.Recorded::of).ifPresent(decisions::add);
    if (event.kind() == Event.Kind.DEMAND || event.kind() == Event.Kind.BIKE_RESERVED) {
      behaviours[event.agent()] = day.run().world().customer(event.agent()).getBehaviour();
    } else if (event.kind() == Event.Kind.RETURN || event.kind() == Event.Kind.LOST_PICKUP) {
      people.remove(event.agent());
    }
  }

  /** Steps the model by a minute. */
  void addFrame() {
    day.runUntil(day.minute() + 1);
    if (day.minute() % KEYFRAME_MINUTES == 0) {
      keyframes.add(((BikeSim) day.run().model()).copy());
    }
    frames.add(new Frame(day, newEvents, people));
    newEvents.clear();
  }

  int lastMinute() {
    return frames.size() - 1;
  }

  public Frame frame(int minute) {
    return frames.get(minute);
  }

  /** Returns what happened from the start of one minute up to the start of another. */
  public Stream<Event> events(int fromMinute, int untilMinute) {
    return IntStream.range(Math.max(0, fromMinute), untilMinute)
        .mapToObj(minute -> frame(minute + 1))
        .flatMap(frame -> frame.events().stream());
  }

  /** Returns what a customer did before a minute began. */
  public List<Event> story(int customer, int untilMinute) {
    int from = trip(customer).startMinute() - BuiltInBehaviours.MAX_RESERVATION_MINUTES;
    return events(isCarriedOver(customer) ? 0 : from, untilMinute)
        .filter(event -> event.agent() == customer && !event.kind().byTruck())
        .toList();
  }

  /** Returns whether a customer came on an earlier day. */
  public boolean isCarriedOver(int customer) {
    return carriedOver.containsKey(customer);
  }

  public Trip trip(int customer) {
    Trip earlier = carriedOver.get(customer);
    return earlier != null ? earlier : day.day().trips().get(customer);
  }

  /** Returns the behaviour of a customer who has come. */
  public String behaviour(int customer) {
    return Objects.requireNonNull(behaviours[customer]);
  }

  /** Returns a model of its own at a minute that has a frame. It repeats the filmed decisions. */
  public BikeSim modelAt(int minute) {
    BikeSim model = keyframes.get(minute / KEYFRAME_MINUTES).copy();
    AgentDay copy = (AgentDay) model.today();
    copy.run().repeat(decisions);
    copy.runUntil(minute);
    return model;
  }
}
