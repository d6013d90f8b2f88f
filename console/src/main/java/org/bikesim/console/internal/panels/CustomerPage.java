package org.bikesim.console.internal.panels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.console.internal.replay.Film;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.optimizer.StationState;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.Trip;

/** What the inspector says of a customer: their trip, their story and, if they were lost, why. */
final class CustomerPage {
  private final int customer;
  private final Recording recording;
  private final int minute;
  private final Html page;

  private CustomerPage(int customer, Recording recording, int minute) {
    this.customer = customer;
    this.recording = recording;
    this.minute = minute;
    this.page = new Html(recording);
  }

  static Html of(int customer, Recording recording, int minute) {
    return new CustomerPage(customer, recording, minute).write();
  }

  private Html write() {
    Trip trip = recording.film().trip(customer);
    boolean carriedOver = recording.film().isCarriedOver(customer);
    List<Event> story = recording.film().story(customer, minute);
    page.title(Subject.customer(customer));
    List<List<String>> facts = new ArrayList<>();
    facts.add(List.of("State", state(recording.film())));
    facts.add(
        List.of(
            "Trip",
            "%s to %s, %s from %s"
                .formatted(
                    page.station(trip.origin()),
                    page.station(trip.destination()),
                    Wording.count(trip.rideMinutes(), "minute"),
                    carriedOver
                        ? page.clock(trip.startMinute()) + " on an earlier day"
                        : page.time(trip.startMinute()))));
    if (trip.injected()) {
      facts.add(List.of("Source", "injected: inferred, and not in the operator's records"));
    }
    if (!story.isEmpty()) {
      facts.add(List.of("Behaviour", Html.text(recording.film().behaviour(customer))));
    }
    // Without trucks, other customers are carried over.
    if (!story.isEmpty() && !carriedOver) {
      facts.add(List.of("Without trucks", state(recording.withoutTrucks())));
    }
    page.table(facts);
    story.stream()
        .filter(Frame::isLoss)
        .findFirst()
        .or(() -> story.stream().filter(event -> event.kind() == Kind.MISSED_EBIKE).findFirst())
        .ifPresent(this::explain);
    if (!story.isEmpty()) {
      page.heading("What happened");
      page.table(story.stream().map(e -> List.of(page.time(e.minute()), tell(e))).toList());
    }
    return page;
  }

  private String state(Film film) {
    List<Kind> kinds = film.story(customer, minute).stream().map(Event::kind).toList();
    if (!kinds.contains(Kind.DEMAND) && !film.isCarriedOver(customer)) {
      return "yet to come";
    }
    if (kinds.contains(Kind.LOST_PICKUP)) {
      return "<b>lost</b>: found no bike";
    }
    String lost = kinds.contains(Kind.LOST_RETURN) ? "<b>lost</b>: found no dock; " : "";
    String done = lost.isEmpty() ? "served" : "docked elsewhere";
    return lost + film.frame(minute).person(customer).map(this::doing).orElse(done);
  }

  private String doing(Frame.Person person) {
    String where = page.station(person.leg().to());
    return switch (person.state()) {
      case WALKING -> "walking to " + where;
      case WAITING_FOR_BIKE -> "waiting for a bike at " + where;
      case WAITING_FOR_DOCK -> "waiting for a dock at " + where;
      case SEEKING_DOCK -> "riding on to " + where;
      default -> "riding to " + where;
    };
  }

  private String tell(Event event) {
    String where = page.station(event.station());
    String minutes = Wording.count(event.minutes(), "minute");
    return switch (event.kind()) {
      case DEMAND -> "came to " + where + (event.ebike() ? " for an e-bike" : "");
      case PICKUP -> "took " + (event.ebike() ? "an e-bike" : "a bike") + " at " + where;
      case MISSED_EBIKE -> "found no e-bike";
      case BATTERY_LOCKED -> "left the battery too low to rent";
      case BREAKDOWN -> "left the bike broken";
      case BIKE_RESERVED -> "reserved a bike at " + where;
      case DOCK_RESERVED -> "reserved a dock at " + where;
      case BIKE_RELEASED, DOCK_RELEASED -> "claimed the reservation";
      case REWARD -> "took a reward to use " + where + ", " + minutes + " on foot";
      case RETURN -> "docked at " + where;
      case WAIT -> "had waited " + minutes + " at " + where;
      case WALK -> "set off on foot for " + where + ", " + minutes + " away";
      case DETOUR -> "set off for " + where + ", " + minutes + " away";
      case LOST_RETURN -> "found no dock at " + where;
      default -> "left without a bike";
    };
  }

  /** Goes back to the decision before the loss, which was the last chance to prevent it. */
  private void explain(Event loss) {
    Film film = recording.film();
    int station = loss.station();
    // Riders return before the dispatcher's turn in a minute, so a decision in it may come too
    // late.
    Optional<Decision> last =
        film.events(0, loss.minute() + 1)
            .takeWhile(event -> !event.equals(loss))
            .flatMap(event -> event.decision().stream())
            .reduce((earlier, later) -> later);
    if (last.isEmpty()) {
      page.heading("Why");
      page.paragraph("No truck had been given any work yet today.");
      return;
    }
    Decision decision = last.get();
    List<Event> since =
        film.events(decision.minute(), loss.minute() + 1)
            .dropWhile(event -> event.decision().filter(decision::equals).isEmpty())
            .takeWhile(event -> !event.equals(loss))
            .filter(event -> event.station() == station)
            .toList();
    List<Kind> kinds = since.stream().map(Event::kind).toList();
    page.heading("Why");
    page.paragraph(
        "At the decision of %s, %s had %s and %s. %s"
            .formatted(
                page.time(decision.minute()),
                page.station(station),
                Wording.count(decision.snapshot().bikes(station), "bike"),
                Wording.count(decision.snapshot().freeDocks(station), "free dock"),
                plannedAt(station, decision)));
    page.paragraph(
        "From then until this loss, customers took %d and returned %d; trucks took %d and left %d."
            .formatted(
                Collections.frequency(kinds, Kind.PICKUP),
                Collections.frequency(kinds, Kind.RETURN),
                Collections.frequency(kinds, Kind.TRUCK_PICKUP),
                Collections.frequency(kinds, Kind.TRUCK_DROP)));
    int unlocked = Collections.frequency(kinds, Kind.BATTERY_UNLOCKED);
    int withdrawn =
        Collections.frequency(kinds, Kind.BATTERY_LOCKED)
            + Collections.frequency(kinds, Kind.BREAKDOWN);
    if (unlocked + withdrawn > 0) {
      page.paragraph(
          "Of those returned, %d came flat or broken; swaps and charging unlocked %d."
              .formatted(withdrawn, unlocked));
    }
    int claimed = Collections.frequency(kinds, Kind.BIKE_RELEASED);
    int reserved = Collections.frequency(kinds, Kind.BIKE_RESERVED);
    if (claimed + reserved > 0) {
      page.paragraph(
          "Customers reserved %s, and claimed %d."
              .formatted(Wording.count(reserved, "bike"), claimed));
    }
    explainKinds(loss, decision.snapshot().station(station));
    if (loss.kind() == Kind.LOST_PICKUP) {
      Demand demand = Demand.around(decision.minute(), station, recording.setup());
      page.paragraph("Training days saw " + demand.range() + " pickups there in this tick.");
    }
  }

  private void explainKinds(Event loss, StationState then) {
    if (recording.setup().settings().fleet().features().ebikes()
        && loss.kind() != Kind.LOST_RETURN) {
      page.paragraph(
          "They wanted %s. At the decision, the bikes there included %s."
              .formatted(
                  loss.ebike() ? "an e-bike" : "a classic bike",
                  Wording.count(then.ebikes(), "e-bike")));
      if (loss.kind() == Kind.LOST_PICKUP
          && recording.film().frame(loss.minute() + 1).bikes(loss.station()) > 0) {
        page.paragraph("A bike of the other kind was there, and they would not take it.");
      }
    }
    StationState now = recording.film().frame(loss.minute() + 1).detail(loss.station());
    if (now.blockedDocks() > 0) {
      page.paragraph("In that minute the station also held " + Wording.blocking(now) + ".");
    }
  }

  private String plannedAt(int station, Decision decision) {
    List<String> orders = new ArrayList<>();
    List<List<Stop>> routes = decision.plan().routes();
    for (int truck = 0; truck < routes.size(); truck++) {
      for (Stop stop :
          routes.get(truck).isEmpty() ? decision.snapshot().stopsAhead(truck) : routes.get(truck)) {
        if (stop.station() == station && stop.pickup() + stop.drop() > 0) {
          orders.add(page.link(Subject.truck(truck)) + " was sent to " + Wording.work(stop) + ".");
        } else if (stop.station() == station && decision.snapshot().freeTruck().isPresent()) {
          orders.add(page.link(Subject.truck(truck)) + " was on its way there.");
        }
      }
    }
    return orders.isEmpty() ? "No truck was sent there." : String.join(" ", orders);
  }
}
