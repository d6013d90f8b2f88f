package org.bikesim.sim.internal.settings;

import static org.bikesim.sim.internal.settings.Values.number;
import static org.bikesim.sim.internal.settings.Values.whole;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.internal.NamedPolicy.Use;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Window;
import org.jspecify.annotations.Nullable;

/** The settings that describe trucks and crews. */
final class FleetSettings {
  private static final Truck USUAL_TRUCK = Fleet.defaults().trucks().get(0);

  /** The keys whose lists, with an item for each truck, imply the number of trucks. */
  static final List<String> PER_TRUCK = List.of("truck-capacity", "shifts", "start-at");

  /** A crew's pace. The street crew's is that of the fastest quarter of Chicago's real moves. */
  private enum Crew {
    PAPER(20, 0, 30),
    STREET(12.5, 180, 33);

    private final double kmh;
    private final double stopSeconds;
    private final double handlingSeconds;

    Crew(double kmh, double stopSeconds, double handlingSeconds) {
      this.kmh = kmh;
      this.stopSeconds = stopSeconds;
      this.handlingSeconds = handlingSeconds;
    }

    Fleet drive(Fleet fleet) {
      return fleet
          .withTruckKmh(kmh)
          .withStopSeconds(stopSeconds)
          .withHandlingSeconds(handlingSeconds);
    }
  }

  private FleetSettings() {}

  static List<Setting> all() {
    return Stream.of(trucks(), pace(), places()).flatMap(List::stream).toList();
  }

  private static List<Setting> trucks() {
    return List.of(
        of(
            "trucks",
            "Trucks",
            "N",
            "The number of trucks (default: 3, or one for each size or shift listed).",
            fleet -> fleet.trucks().size(),
            (fleet, text) -> fleet.withTrucks(whole(text), USUAL_TRUCK.capacity())),
        ofEachTruck(
            "truck-capacity",
            "Truck capacity",
            "BIKES",
            "Bikes a truck holds (default: 20). A list such as 20,20,8 mixes sizes.",
            Truck::capacity,
            text -> new Truck(whole(text)),
            (truck, size) -> new Truck(size.capacity(), truck.shift())),
        ofEachTruck(
            "shifts",
            "Shifts",
            "SPAN",
            "When trucks work: one span, or one each, as in 06:00-10:00,08:00-12:00.",
            Truck::shift,
            Window::parse,
            (truck, shift) -> new Truck(truck.capacity(), shift)),
        new Setting(
                "dispatch",
                "Dispatch",
                "WHEN",
                "tick (default), the paper's rules; or arrival: a truck gets its next job whenever it is free. The paper's policies keep their ticks.",
                Setting.Group.FLEET,
                Use.ARRIVAL,
                settings -> Values.name(settings.fleet().dispatch()),
                (settings, text, catalogue) ->
                    settings.withFleet(
                        settings.fleet().withDispatch(Values.choice(text, Dispatch.class))))
            .offering(catalogue -> Values.names(Dispatch.class)),
        of(
            "stops",
            "Stops a tick",
            "R",
            "The most stops a truck makes in a tick (default: 3).",
            Fleet::stops,
            (fleet, text) -> fleet.withStops(whole(text))),
        of(
            "tick",
            "Tick, minutes",
            "MINUTES",
            "Time between decisions (default: 30).",
            Fleet::tickMinutes,
            (fleet, text) -> fleet.withTickMinutes(whole(text))));
  }

  private static List<Setting> pace() {
    return List.of(
        of(
                "crew",
                "Crew",
                "NAME",
                "paper (default), or street: 12.5 km/h, 180 s a stop and 33 s a bike, as measured in Chicago. Flags for speed and times override it.",
                fleet ->
                    Values.name(Crew.STREET.drive(fleet).equals(fleet) ? Crew.STREET : Crew.PAPER),
                (fleet, text) -> Values.choice(text, Crew.class).drive(fleet))
            .offering(catalogue -> Values.names(Crew.class)),
        of(
            "truck-kmh",
            "Speed, km/h",
            "KMH",
            "Driving speed (default: 20).",
            Fleet::truckKmh,
            (fleet, text) -> fleet.withTruckKmh(number(text))),
        of(
            "handling-seconds",
            "Seconds a bike",
            "S",
            "Time to load or unload one bike (default: 30).",
            Fleet::handlingSeconds,
            (fleet, text) -> fleet.withHandlingSeconds(number(text))),
        of(
            "stop-seconds",
            "Seconds a stop",
            "S",
            "Fixed time at each stop, such as for parking (default: 0).",
            Fleet::stopSeconds,
            (fleet, text) -> fleet.withStopSeconds(number(text))),
        of(
            "speed-by-hour",
            "Speed by hour",
            "TABLE",
            "Factors on the driving speed, as in 07:00-09:00=0.7,16:00-18:00=0.8 (default: 1 all day).",
            FleetSettings::speedByHour,
            FleetSettings::withSpeedByHour));
  }

  private static @Nullable String speedByHour(Fleet fleet) {
    List<String> spans =
        fleet.speedByHour().entrySet().stream()
            .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Window::opensAt)))
            .map(span -> span.getKey() + "=" + span.getValue())
            .toList();
    return spans.isEmpty() ? null : String.join(",", spans);
  }

  private static Fleet withSpeedByHour(Fleet fleet, String text) {
    Map<Window, Double> factors = new HashMap<>();
    for (String item : Values.items(text)) {
      String[] sides = item.split("=", -1);
      if (sides.length != 2) {
        throw new BadInputException(
            "\"" + item + "\" is not a span and a factor, such as 07:00-09:00=0.7.");
      }
      if (factors.put(Window.parse(sides[0]), number(sides[1])) != null) {
        throw new BadInputException("The span " + sides[0] + " is listed twice.");
      }
    }
    return fleet.withSpeedByHour(factors);
  }

  private static List<Setting> places() {
    return List.of(
        of(
            "start-at",
            "Start at",
            "STATION",
            "The id of the station where trucks start work: one for all, or one each (default: the largest stations, or the one nearest the depot).",
            Setting.Group.WORLD,
            fleet -> fleet.startAt().isEmpty() ? null : Values.joined(fleet.startAt()),
            (fleet, text) ->
                fleet.withStartAt(Values.forEachTruck(text, fleet.trucks().size(), id -> id))),
        of(
            "depot",
            "Depot",
            "LAT,LON",
            "Where trucks start and end their shifts (default: nowhere).",
            Setting.Group.WORLD,
            fleet -> fleet.depot().map(depot -> depot.lat() + "," + depot.lon()).orElse(null),
            FleetSettings::withDepot),
        of(
            "spare-bikes",
            "Spare bikes",
            "N",
            "Bikes in the depot's store, from which trucks leave half full (default: 0).",
            Setting.Group.WORLD,
            fleet -> fleet.depot().map(Depot::spareBikes).orElse(0),
            FleetSettings::withSpareBikes));
  }

  private static Fleet withDepot(Fleet fleet, String text) {
    List<String> degrees = Values.items(text);
    if (degrees.size() != 2) {
      throw new BadInputException(
          "\"" + text + "\" is not a latitude and a longitude, such as \"42.36,-71.09\".");
    }
    return fleet.withDepot(new Depot(number(degrees.get(0)), number(degrees.get(1)), 0));
  }

  private static Fleet withSpareBikes(Fleet fleet, String text) {
    int bikes = whole(text);
    if (bikes != 0 && fleet.depot().isEmpty()) {
      throw new BadInputException("Spare bikes need a depot. Give its place with --depot LAT,LON.");
    }
    return fleet
        .depot()
        .map(depot -> fleet.withDepot(new Depot(depot.lat(), depot.lon(), bikes)))
        .orElse(fleet);
  }

  private static Setting of(
      String key,
      String label,
      String placeholder,
      String help,
      Function<Fleet, @Nullable Object> show,
      BiFunction<Fleet, String, Fleet> read) {
    return of(key, label, placeholder, help, Setting.Group.FLEET, show, read);
  }

  private static Setting of(
      String key,
      String label,
      String placeholder,
      String help,
      Setting.Group group,
      Function<Fleet, @Nullable Object> show,
      BiFunction<Fleet, String, Fleet> read) {
    return new Setting(
        key,
        label,
        placeholder,
        help,
        group,
        Use.TRUCKS,
        settings -> show.apply(settings.fleet()),
        (settings, text, catalogue) -> settings.withFleet(read.apply(settings.fleet(), text)));
  }

  private static <T> Setting ofEachTruck(
      String key,
      String label,
      String placeholder,
      String help,
      Function<Truck, Object> show,
      Function<String, T> parse,
      BiFunction<Truck, T, Truck> change) {
    return of(
        key,
        label,
        placeholder,
        help,
        fleet ->
            Values.joined(
                (fleet.trucks().isEmpty() ? List.of(USUAL_TRUCK) : fleet.trucks())
                    .stream().map(show).toList()),
        (fleet, text) -> {
          List<Truck> trucks = fleet.trucks();
          List<T> values = Values.forEachTruck(text, trucks.size(), parse);
          return fleet.withTrucks(
              IntStream.range(0, trucks.size())
                  .mapToObj(t -> change.apply(trucks.get(t), values.get(t)))
                  .toList());
        });
  }
}
