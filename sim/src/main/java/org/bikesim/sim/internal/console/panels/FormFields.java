package org.bikesim.sim.internal.console.panels;

import static org.bikesim.sim.internal.console.panels.FormField.large;
import static org.bikesim.sim.internal.console.panels.FormField.number;
import static org.bikesim.sim.internal.console.panels.FormField.ofFleet;
import static org.bikesim.sim.internal.console.panels.FormField.typed;
import static org.bikesim.sim.internal.console.panels.FormField.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.agents.Behaviour;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.console.replay.Wording;

/** What the model form asks. Fields are read in order, so later ones may build on earlier ones. */
final class FormFields {
  private static final Truck USUAL_TRUCK = Fleet.defaults().trucks().get(0);
  private static final String USUAL_SOLVER = "default";

  private FormFields() {}

  static List<FormField> of(Scenario scenario, Catalogue catalogue) {
    List<FormField> fields = new ArrayList<>();
    fields.add(day(scenario));
    fields.add(policy(catalogue));
    fields.add(
        typed(
                "Behaviour",
                "One behaviour, or a mix such as impatient=0.5,wait:10=0.3,walk=0.2",
                Settings::population,
                (settings, text) -> settings.withPopulation(catalogue.population(text)))
            .offering(catalogue.behaviours().stream().map(Behaviour::name).toList(), true));

    fields.addAll(fleet());
    fields.add(
        typed(
            "Drive variation",
            "The spread of driving times, as a share of their mean: 0 to 1",
            Settings::driveVariation,
            (settings, text) -> settings.withDriveVariation(number(text))));
    fields.add(
        typed(
            "Price of a km",
            "The lost customers that a kilometre of driving is worth, for lookahead",
            settings -> settings.policyOptions().kmPrice(),
            (s, text) -> s.withPolicyOptions(s.policyOptions().withKmPrice(number(text)))));
    fields.add(solver(catalogue));
    fields.add(
        typed("Seed", "Fixes every random draw", Settings::seed, (s, t) -> s.withSeed(large(t))));
    return fields;
  }

  private static FormField day(Scenario scenario) {
    List<String> dates = scenario.testDays().stream().map(Wording::date).toList();
    return new FormField(
        "Day",
        "A test day, which no policy has seen",
        dates,
        false,
        setup -> Wording.date(setup.day()),
        // A checkpoint may be of a training day, which the list does not offer.
        (setup, text) ->
            dates.contains(text)
                ? setup.withDay(scenario.testDays().get(dates.indexOf(text)))
                : setup);
  }

  private static FormField policy(Catalogue catalogue) {
    return new FormField(
        "Policy",
        "What decides where the trucks go",
        catalogue.policies().stream().map(PolicyProvider::name).toList(),
        false,
        setup -> setup.policy().name(),
        (setup, text) -> setup.withPolicy(catalogue.policy(text)));
  }

  private static FormField solver(Catalogue catalogue) {
    Stream<String> names = catalogue.solvers().stream().map(Solver::name);
    return typed(
            "Solver",
            "What solves DrROBUST's model",
            settings -> settings.policyOptions().solver().map(Solver::name).orElse(USUAL_SOLVER),
            (settings, text) -> {
              PolicyOptions old = settings.policyOptions();
              PolicyOptions usual = PolicyOptions.defaults().withKmPrice(old.kmPrice());
              PolicyOptions timed = old.timeLimit().map(usual::withTimeLimit).orElse(usual);
              return settings.withPolicyOptions(
                  text.equals(USUAL_SOLVER) ? timed : timed.withSolver(catalogue.solver(text)));
            })
        .offering(Stream.concat(Stream.of(USUAL_SOLVER), names).toList(), false);
  }

  private static List<FormField> fleet() {
    return List.of(
        ofFleet(
            "Trucks",
            "The number of trucks",
            fleet -> fleet.trucks().size(),
            (fleet, text) -> fleet.withTrucks(whole(text), USUAL_TRUCK.capacity())),
        ofEachTruck(
            "Truck capacity",
            "The bikes a truck holds: one size, or one each, as in 20,20,8",
            Truck::capacity,
            (truck, text) -> new Truck(whole(text), truck.shift())),
        ofEachTruck(
            "Shifts",
            "When trucks work: one span, or one each, as in 06:00-10:00,08:00-12:00",
            Truck::shift,
            (truck, text) -> new Truck(truck.capacity(), Window.parse(text))),
        ofFleet(
            "Stops a tick",
            "The most stops that a truck makes between decisions",
            Fleet::stops,
            (fleet, text) -> fleet.withStops(whole(text))),
        ofFleet(
            "Tick, minutes",
            "The time between decisions",
            Fleet::tickMinutes,
            (fleet, text) -> fleet.withTickMinutes(whole(text))),
        ofFleet(
            "Speed, km/h",
            "How fast trucks drive",
            Fleet::truckKmh,
            (fleet, text) -> fleet.withTruckKmh(number(text))),
        ofFleet(
            "Seconds a bike",
            "The time to load or unload one bike",
            Fleet::handlingSeconds,
            (fleet, text) -> fleet.withHandlingSeconds(number(text))),
        ofFleet(
            "Seconds a stop",
            "The fixed time at each stop, such as for parking",
            Fleet::stopSeconds,
            (fleet, text) -> fleet.withStopSeconds(number(text))));
  }

  private static FormField ofEachTruck(
      String label,
      String hint,
      Function<Truck, Object> show,
      BiFunction<Truck, String, Truck> read) {
    return ofFleet(
        label,
        hint,
        fleet -> {
          List<String> each = fleet.trucks().stream().map(show).map(Object::toString).toList();
          return each.isEmpty()
              ? show.apply(USUAL_TRUCK)
              : Set.copyOf(each).size() == 1 ? each.get(0) : String.join(",", each);
        },
        (fleet, text) -> {
          List<String> items = List.of(text.split(",", -1));
          List<Truck> trucks = fleet.trucks();
          if (items.size() != 1 && items.size() != trucks.size()) {
            throw new BadInputException(
                "%d values for %s. Give one for all, or one for each."
                    .formatted(items.size(), Wording.count(trucks.size(), "truck")));
          }
          return fleet.withTrucks(
              IntStream.range(0, trucks.size())
                  .mapToObj(t -> read.apply(trucks.get(t), items.get(t % items.size())))
                  .toList());
        });
  }
}
