package org.bikesim.console.internal.panels;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.console.internal.replay.Film;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.optimizer.StationState;
import org.bikesim.scenarios.Station;

/** What the inspector says of a station. */
final class StationPage {
  private static final int MOST_ENTRIES = 60;

  private StationPage() {}

  static Html of(int station, Recording recording, int minute, Demand demand) {
    Html page = new Html(recording);
    Station place = recording.network().station(station);
    int bikes = recording.film().frame(minute).bikes(station);
    List<Event> events = eventsAt(station, recording.film(), minute);
    List<Event> withoutTrucks = eventsAt(station, recording.withoutTrucks(), minute);
    StationState detail = recording.film().frame(minute).detail(station);
    page.title(Subject.station(station));
    page.table(
        List.of(
            List.of(
                "Stock",
                "%s, %s (station %s)"
                    .formatted(
                        Wording.count(bikes, "bike"),
                        Wording.count(
                            place.capacity() - bikes - detail.blockedDocks(), "free dock"),
                        Html.text(place.id()))),
            List.of(
                "So far",
                Wording.count(count(events, Kind.PICKUP), "pickup")
                    + ", "
                    + Wording.count(count(events, Kind.RETURN), "return")),
            List.of("Lost", losses(events) + " (without trucks: " + losses(withoutTrucks) + ")"),
            List.of(
                "Demand",
                "%s pickups in this tick on training days; this stock covers %s of %s days"
                    .formatted(
                        demand.range(), demand.daysCoveredBy(bikes), demand.pickups().size()))));
    List<List<String>> kinds = new ArrayList<>();
    if (recording.setup().settings().fleet().features().ebikes()) {
      kinds.add(
          List.of(
              "E-bikes",
              "%d of the stock; %s missed one; %s"
                  .formatted(
                      detail.ebikes(),
                      Wording.count(count(events, Kind.MISSED_EBIKE), "customer"),
                      Wording.count(count(events, Kind.BATTERY_SWAP), "swap"))));
    }
    if (detail.blockedDocks() > 0) {
      kinds.add(List.of("Blocking docks", Wording.blocking(detail)));
    }
    if (!kinds.isEmpty()) {
      page.heading("Kinds of bike");
      page.table(kinds);
    }
    List<List<String>> history = history(page, events);
    if (!history.isEmpty()) {
      page.heading("Losses and trucks, latest first");
      page.table(history);
    }
    return page;
  }

  private static List<Event> eventsAt(int station, Film film, int minute) {
    return film.events(0, minute).filter(event -> event.station() == station).toList();
  }

  private static long count(List<Event> events, Kind kind) {
    return events.stream().filter(event -> event.kind() == kind).count();
  }

  private static String losses(List<Event> events) {
    return Wording.count(count(events, Kind.LOST_PICKUP), "pickup")
        + ", "
        + Wording.count(count(events, Kind.LOST_RETURN), "return");
  }

  private static List<List<String>> history(Html page, List<Event> events) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = events.size() - 1; i >= 0 && rows.size() < MOST_ENTRIES; i--) {
      Event event = events.get(i);
      if (Frame.isLoss(event)) {
        String lacked = event.kind() == Kind.LOST_PICKUP ? " found no bike" : " found no dock";
        rows.add(
            List.of(
                page.time(event.minute()), page.link(Subject.customer(event.agent())) + lacked));
      } else if (event.kind() == Kind.TRUCK_ARRIVAL) {
        String work = TruckPage.workAfterArrival(events, i);
        rows.add(
            List.of(
                page.time(event.minute()), page.link(Subject.truck(event.agent())) + " " + work));
      }
    }
    return rows;
  }
}
