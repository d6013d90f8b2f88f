package org.bikesim.sim.internal.console.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Event;
import org.bikesim.sim.Checkpoint;
import org.bikesim.sim.internal.AgentDay;
import org.jspecify.annotations.Nullable;

/** The frames of one day. One thread adds to them while others read. */
public final class Film {
  private final List<Frame> frames = new CopyOnWriteArrayList<>();
  private final List<Event> newEvents = new ArrayList<>();
  private final Map<Integer, Frame.Person> people = new HashMap<>();
  private final AgentDay day;
  private final @Nullable Behaviour[] behaviours;

  Film(Function<Consumer<Event>, AgentDay> start) {
    day = start.apply(this::hear);
    behaviours = new Behaviour[day.day().trips().size()];
    frames.add(new Frame(day, List.of(), people));
  }

  private void hear(Event event) {
    newEvents.add(event);
    if (event.kind() == Event.Kind.DEMAND) {
      behaviours[event.agent()] = day.agents().customer(event.agent()).behaviour();
    } else if (event.kind() == Event.Kind.RETURN || event.kind() == Event.Kind.LOST_PICKUP) {
      people.remove(event.agent());
    }
  }

  /** Steps the model by a minute. */
  void addFrame() {
    day.runUntil(day.minute() + 1);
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
    return events(day.day().trips().get(customer).startMinute(), untilMinute)
        .filter(event -> event.agent() == customer && !event.kind().byTruck())
        .toList();
  }

  /** Returns the behaviour of a customer who has come. */
  public Behaviour behaviour(int customer) {
    return Objects.requireNonNull(behaviours[customer]);
  }

  /** Replays the day up to a minute that has a frame, and saves it there. */
  Checkpoint checkpoint(int minute) {
    AgentDay copy = day.again(frame(minute).decisions(), event -> {});
    copy.runUntil(minute);
    return copy.checkpoint();
  }
}
