package org.bikesim.sim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.agents.Event;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;

/** Scenarios and policies small enough to work out on paper, and seeded random ones. */
final class Towns {
  static final LocalDate DATE = LocalDate.of(2024, 5, 7);
  static final Window HOUR = new Window(6 * 60, 60);
  static final PolicyProvider IDLE = plugin(Plan::idle);

  private Towns() {}

  /** A day's figures and its events. */
  record Run(DayResult result, List<Event> events) {
    List<Integer> minutesOf(Event.Kind kind) {
      return of(kind).stream().map(Event::minute).toList();
    }

    List<Event> of(Event.Kind kind) {
      return events.stream().filter(event -> event.kind() == kind).toList();
    }

    int bikesAtEnd(int station) {
      int[] stock = result.stock(station);
      return stock[stock.length - 1];
    }

    List<String> story() {
      return events.stream().map(Event::toString).toList();
    }
  }

  static Run run(Scenario scenario, PolicyProvider policy, Settings settings) {
    List<Event> events = new ArrayList<>();
    Simulation simulation = Simulation.of(scenario, policy, settings);
    return new Run(simulation.run(scenario.testDays().get(0), events::add), events);
  }

  static int[] ints(int... values) {
    return values;
  }

  /** Stations exactly 1 km apart: 3 minutes by truck, 5 by bike and 12 on foot. */
  static Network street(int... capacities) {
    int size = capacities.length;
    double[][] km = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        km[from][to] = Math.abs(from - to);
      }
    }
    return Network.of(
            IntStream.range(0, size)
                .mapToObj(s -> new Station("S" + s, "Stop " + s, 0, s / 111.195, capacities[s]))
                .toList())
        .withRoadKm(km);
  }

  static Scenario hour(Network network, int[] bikes, Trip... trips) {
    return of(network, HOUR, Day.of(DATE, Arrays.asList(trips)).withStartingBikes(bikes));
  }

  static Scenario of(Network network, Window window, Day day) {
    Day training = Day.of(DATE.minusDays(1), List.of());
    return Scenario.of("town", network, window, List.of(training), List.of(day));
  }

  static PolicyProvider plugin(Policy policy) {
    return new PolicyProvider() {
      @Override
      public String name() {
        return "mine";
      }

      @Override
      public Policy learn(Training training, PolicyOptions options) {
        return policy;
      }
    };
  }

  /** Sends a lone truck on this route at the first tick. */
  static PolicyProvider firstRoute(Stop... stops) {
    return plugin(now -> now.minute() == 0 ? Plan.of(List.of(List.of(stops))) : Plan.idle(now));
  }

  static Scenario random(long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(7);
    List<Station> stations = new ArrayList<>();
    for (int s = 0; s < size; s++) {
      double lat = 50 + random.nextDouble(0.015);
      stations.add(new Station("S" + s, "", lat, random.nextDouble(0.02), random.nextInt(9)));
    }
    Window window = new Window(random.nextInt(1440), 20 + random.nextInt(130));
    List<Trip> trips = new ArrayList<>();
    for (int count = random.nextInt(150); count > 0; count--) {
      trips.add(
          new Trip(
              random.nextInt(window.minutes()),
              random.nextInt(size),
              random.nextInt(size),
              1 + random.nextInt(20),
              random.nextInt(4) == 0));
    }
    int[] bikes = stations.stream().mapToInt(s -> random.nextInt(s.capacity() + 1)).toArray();
    return of(Network.of(stations), window, Day.of(DATE, trips).withStartingBikes(bikes));
  }

  /** Whole days in a row, busy about the change of day, with stations that open and close. */
  static Scenario randomWeek(long seed) {
    Random random = new Random(seed);
    Network network = random(seed).network();
    int size = network.size();
    List<Day> days = new ArrayList<>();
    for (int count = 2 + random.nextInt(3); days.size() < count; ) {
      int[] docks =
          network.stations().stream()
              .mapToInt(
                  s -> random.nextInt(4) == 0 ? random.nextInt(s.capacity() + 1) / 2 : s.capacity())
              .toArray();
      List<Trip> trips = new ArrayList<>();
      for (int left = random.nextInt(120); left > 0; left--) {
        int minute = Math.floorMod(random.nextInt(random.nextBoolean() ? 60 : 1440) - 30, 1440);
        trips.add(
            new Trip(
                minute,
                random.nextInt(size),
                random.nextInt(size),
                1 + random.nextInt(random.nextInt(30) == 0 ? 3000 : 40)));
      }
      days.add(Day.of(DATE.plusDays(days.size()), trips).withDocks(docks));
    }
    return week(network, new Window(random.nextInt(1440), 1440), days);
  }

  static Scenario week(Network network, Window window, List<Day> days) {
    return Scenario.of(
        "town", network, window, List.of(Day.of(DATE.minusDays(1), List.of())), days);
  }

  /** Days in a row with every kind of customer and, for most seeds, shifts and a depot. */
  static Settings randomCrews(long seed) {
    Random random = new Random(seed + 1);
    Fleet fleet = randomFleet(seed).withTickMinutes(20 + random.nextInt(100));
    fleet =
        fleet.withTrucks(
            fleet.trucks().stream()
                .map(
                    t ->
                        random.nextBoolean()
                            ? t
                            : new Truck(
                                t.capacity(),
                                new Window(random.nextInt(1440), 1 + random.nextInt(900))))
                .toList());
    fleet = fleet.withDispatch(Dispatch.values()[random.nextInt(2)]);
    if (random.nextInt(3) > 0) {
      fleet = fleet.withDepot(new Depot(50 + random.nextDouble(0.05), 0, random.nextInt(12)));
    }
    boolean features = random.nextBoolean();
    if (features) {
      fleet = fleet.withFeatures(randomFeatures(random));
    }
    return Settings.defaults()
        .withSeed(seed)
        .withFleet(fleet)
        .withCarryOver(true)
        .withDriveVariation(random.nextInt(2) * 0.7)
        .withPopulation(
            Catalogue.builtIn()
                .population(
                    "impatient=2,wait:30=1,walk=1,app+dock-wait:30=1"
                        + (features
                            ? ",reserve:7+dock-reserve=2,reward:2000+dock-reserve:30+wait=2"
                            : "")));
  }

  /** Batteries that last a few rides, and bikes that break often. */
  static Features randomFeatures(Random random) {
    return Features.none()
        .withEbikes(random.nextInt(5) > 0)
        .withEbikeShare(random.nextDouble())
        .withSwitchShare(random.nextDouble())
        .withBatteryKm(1 + random.nextInt(8))
        .withBatteries(random.nextInt(5))
        .withSwapSeconds(random.nextInt(3) * 70)
        .withSwapVans(random.nextInt(3))
        .withCharging(List.of("busiest:" + random.nextInt(3)))
        .withBreakdowns(random.nextInt(5) > 0)
        .withBreakdownRate(random.nextDouble(0.2))
        .withRepairMinutes(1 + random.nextInt(900))
        .withRewardBudget(random.nextInt(6));
  }

  static BikeSim started(Scenario scenario, PolicyProvider policy, Settings settings) {
    BikeSim model =
        new BikeSim(Simulation.of(scenario, policy, settings), scenario.testDays().get(0));
    model.start();
    return model;
  }

  /** Steps a model to its end, and returns what happens on the way. */
  static List<String> rest(BikeSim model) {
    List<String> story = new ArrayList<>();
    model.listen(event -> story.add(event.toString()));
    while (model.schedule.step(model)) {
      if (model.today().minute() % 120 == 0) {
        story.add(
            model.today().result().losses()
                + ", km "
                + model.getTruckKm()
                + ", spare "
                + model.getSpareBikes()
                + Stream.of(FeatureFigure.values()).map(model.today().result()::figure).toList());
      }
    }
    return story;
  }

  static Fleet randomFleet(long seed) {
    Random random = new Random(~seed);
    List<Truck> trucks = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      int minutes = random.nextBoolean() ? 1440 : 1380 + random.nextInt(60);
      trucks.add(new Truck(1 + random.nextInt(6), new Window(random.nextInt(1440), minutes)));
    }
    return Fleet.defaults()
        .withTrucks(trucks)
        .withStops(1 + random.nextInt(5))
        .withTickMinutes(3 + random.nextInt(25))
        .withHandlingSeconds(random.nextInt(4) * 23.5)
        .withStopSeconds(random.nextInt(3) * 41);
  }

  /** A legal but senseless plan that depends only on the minute and on what is possible. */
  static Plan randomPlan(Snapshot snapshot) {
    Plan totals = randomTotals(snapshot);
    Random random = new Random(snapshot.minute());
    for (int attempt = 0;
        attempt < 5 && !snapshot.fleet().features().equals(Features.none());
        attempt++) {
      Plan served =
          totals.withServices(
              totals.routes().stream()
                  .map(
                      route ->
                          route.stream()
                              .map(
                                  stop ->
                                      new Service(
                                          random.nextInt(stop.pickup() + 1),
                                          random.nextInt(stop.drop() + 1),
                                          random.nextInt(2),
                                          random.nextInt(2)))
                              .toList())
                  .toList());
      if (PlanValidator.violations(snapshot, served).isEmpty()) {
        return served;
      }
    }
    return totals;
  }

  private static Plan randomTotals(Snapshot snapshot) {
    if (snapshot.freeTruck().isPresent()) {
      return Plan.ofJob(snapshot, randomJob(snapshot, snapshot.freeTruck().getAsInt()));
    }
    Random random = new Random(snapshot.minute());
    List<List<Stop>> routes = new ArrayList<>();
    snapshot.trucks().forEach(truck -> routes.add(new ArrayList<>()));
    for (int attempt = 0; attempt < 30 * routes.size(); attempt++) {
      List<Stop> route = routes.get(attempt % routes.size());
      int station = random.nextInt(snapshot.network().size());
      route.add(new Stop(station, random.nextInt(4), random.nextInt(4)));
      if (!PlanValidator.violations(snapshot, Plan.of(routes)).isEmpty()) {
        route.remove(route.size() - 1);
      }
    }
    return Plan.of(routes);
  }

  private static List<Stop> randomJob(Snapshot snapshot, int truck) {
    Random random =
        new Random(
            31L * snapshot.minute()
                + truck
                + snapshot.ridesUnderWay().hashCode()
                + snapshot.customersSoFar(0));
    TruckState state = snapshot.trucks().get(truck);
    Stop work =
        Stop.changing(
            random.nextInt(snapshot.network().size()),
            state.load() - random.nextInt(state.capacity() + 1));
    return List.of(work, new Stop(random.nextInt(snapshot.network().size()), 0, 0))
        .subList(0, random.nextInt(3));
  }

  /** A policy that plans by ticks or on arrival, as the fleet says. */
  static PolicyProvider eitherWay(Policy policy) {
    return plugin(
        new ArrivalPolicy() {
          @Override
          public List<Stop> nextStops(Snapshot snapshot, int truck) {
            return plan(snapshot).routes().get(truck);
          }

          @Override
          public Plan plan(Snapshot snapshot) {
            return policy.plan(snapshot);
          }
        });
  }
}
