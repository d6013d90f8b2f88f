package org.bikesim.console.internal.panels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.optimizer.CargoState;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.internal.Roster;

/** What the inspector says of a truck. */
final class TruckPage {
  private TruckPage() {}

  static Html of(int index, Recording recording, int minute) {
    Html page = new Html(recording);
    Frame.TruckView truck = recording.film().frame(minute).trucks().get(index);
    Fleet fleet = recording.setup().settings().fleet();
    Roster.Shift shift =
        new Roster(fleet, recording.window()).shift(truck.isSwapVan() ? 0 : index, minute);
    List<Event> events =
        recording
            .film()
            .events(0, minute)
            .filter(event -> event.kind().byTruck() && event.agent() == index)
            .toList();
    double km = events.stream().mapToDouble(Event::km).sum();
    page.title(Subject.truck(index));
    page.table(
        List.of(
            List.of("Now", state(page, truck, shift.from() == minute)),
            List.of("Load", load(truck, fleet.features())),
            List.of("Driven", Wording.decimal(km, 1) + " km")));
    if (!truck.stopsAhead().isEmpty()) {
      page.heading("Stops ahead");
      page.table(
          truck.stopsAhead().stream()
              .map(
                  stop ->
                      List.of(
                          truck.isSwapVan() ? "swap at" : Wording.work(stop, fleet),
                          page.station(stop.station())))
              .toList());
    }
    List<List<String>> made = stopsMade(page, events);
    if (!made.isEmpty()) {
      page.heading("Stops made, latest first");
      page.table(made);
    }
    return page;
  }

  private static String load(Frame.TruckView truck, Features features) {
    CargoState cargo = truck.cargo();
    if (truck.isSwapVan()) {
      return "a swap van, with batteries for " + Wording.count(cargo.batteries(), "swap");
    }
    return truck.load()
        + " of "
        + Wording.count(truck.capacity(), "bike")
        + (features.ebikes()
            ? ", %d electric; batteries for %s"
                .formatted(cargo.ebikes(), Wording.count(cargo.batteries(), "swap"))
            : "")
        + (cargo.broken() > 0 ? "; " + Wording.count(cargo.broken(), "broken bike") : "");
  }

  private static String state(Html page, Frame.TruckView truck, boolean onShift) {
    String station = page.station(truck.leg().to());
    if (truck.driving()) {
      return "driving to " + station + ", due " + page.clock((int) Math.ceil(truck.leg().dueAt()));
    }
    return (!onShift ? "off shift" : truck.stopsAhead().isEmpty() ? "idle" : "working")
        + " at "
        + station;
  }

  private static List<List<String>> stopsMade(Html page, List<Event> events) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = events.size() - 1; i >= 0; i--) {
      Event event = events.get(i);
      if (event.kind() == Kind.TRUCK_ARRIVAL) {
        String what = page.station(event.station()) + ": " + workAfterArrival(events, i);
        rows.add(List.of(page.time(event.minute()), what));
      } else if (event.kind() == Kind.TRUCK_LATE) {
        String undone = Wording.count(event.bikes(), "planned bike");
        rows.add(List.of(page.time(event.minute()), "ran late and gave up " + undone));
      } else if (event.kind() == Kind.DEPOT_PICKUP) {
        rows.add(
            List.of(
                page.time(event.minute()),
                "took " + Wording.count(event.bikes(), "spare bike") + " at the depot"));
      } else if (event.kind() == Kind.BROKEN_DELIVERY) {
        rows.add(
            List.of(
                page.time(event.minute()),
                "left " + Wording.count(event.bikes(), "bike") + " for repair"));
      } else if (event.kind() == Kind.DEPOT_ARRIVAL) {
        rows.add(List.of(page.time(event.minute()), "came back to the depot"));
      }
    }
    return rows;
  }

  /** Says what a truck did between the arrival at this index and its next one. */
  static String workAfterArrival(List<Event> events, int arrival) {
    int truck = events.get(arrival).agent();
    List<Kind> done =
        events.subList(arrival + 1, events.size()).stream()
            .filter(event -> event.kind().byTruck() && event.agent() == truck)
            .map(Event::kind)
            .takeWhile(kind -> kind != Kind.TRUCK_ARRIVAL)
            .toList();
    List<String> parts = new ArrayList<>();
    BiConsumer<String, Kind> tell =
        (verb, kind) -> {
          if (done.contains(kind)) {
            parts.add(verb + " " + Wording.count(Collections.frequency(done, kind), "bike"));
          }
        };
    tell.accept("took", Kind.TRUCK_PICKUP);
    tell.accept("left", Kind.TRUCK_DROP);
    tell.accept("swapped the battery of", Kind.BATTERY_SWAP);
    tell.accept("collected for repair", Kind.BROKEN_PICKUP);
    tell.accept("could not take", Kind.SKIPPED_PICKUP);
    tell.accept("could not leave", Kind.SKIPPED_DROP);
    return parts.isEmpty() ? "arrived" : String.join(", ", parts);
  }
}
