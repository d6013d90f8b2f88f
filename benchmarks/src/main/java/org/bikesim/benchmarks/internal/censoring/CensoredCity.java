package org.bikesim.benchmarks.internal.censoring;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bikesim.agents.Event;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.output.CsvOutput;
import org.bikesim.scenarios.internal.store.ScenarioFolder;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Simulation;

/** A generated city after the agent model has turned some of its customers away. */
public final class CensoredCity {
  private final Scenario city;
  private final int stepsPerMinute;
  private final Bikes bikes;
  private final List<Ride> rides = new ArrayList<>();
  private final long[] lost;
  private long lostReturns;

  /** For each date and station, the bikes as each step began and after the last. */
  private final Map<LocalDate, int[][]> stock = new TreeMap<>();

  private record Ride(
      int bike, int origin, LocalDateTime start, int destination, LocalDateTime end) {}

  public CensoredCity(Scenario city, GroundTruth world, long seed) {
    this.city = city;
    stepsPerMinute = world.stepsPerMinute;
    bikes = new Bikes(city.network().size(), seed);
    lost = new long[city.network().size()];
    Simulation simulation = world.simulation(city, seed);
    Days.of(simulation.scenario()).forEach(day -> play(simulation, day));
  }

  private void play(Simulation simulation, Day day) {
    bikes.restock(day.startingBikes(city.network()));
    Map<Integer, Ride> underWay = new LinkedHashMap<>();
    DayResult result = simulation.run(day, event -> record(day, event, underWay));
    underWay.values().forEach(this::finish);
    stock.put(
        day.date(), IntStream.range(0, lost.length).mapToObj(result::stock).toArray(int[][]::new));
  }

  private void record(Day day, Event event, Map<Integer, Ride> underWay) {
    int station = event.station();
    LocalDateTime now = time(day.date(), event.minute());
    switch (event.kind()) {
      case PICKUP -> {
        Trip trip = day.trips().get(event.agent());
        LocalDateTime due = time(day.date(), event.minute() + trip.rideMinutes());
        underWay.put(
            event.agent(), new Ride(bikes.take(station), station, now, trip.destination(), due));
      }
      case RETURN -> {
        Ride ride = Objects.requireNonNull(underWay.remove(event.agent()));
        finish(new Ride(ride.bike(), ride.origin(), ride.start(), station, now));
      }
      case LOST_PICKUP -> lost[station]++;
      case LOST_RETURN -> lostReturns++;
      case TRUCK_PICKUP -> bikes.load(event.agent(), station);
      case TRUCK_DROP -> bikes.unload(event.agent(), station);
      default -> {}
    }
  }

  private void finish(Ride ride) {
    rides.add(ride);
    bikes.dock(ride.destination(), ride.bike());
  }

  private LocalDateTime time(LocalDate date, int step) {
    return date.atStartOfDay()
        .plusMinutes(city.window().opensAt())
        .plusSeconds(60L * step / stepsPerMinute);
  }

  /** Returns the customers who found no bike at each station, over all days. */
  public long[] lostPickups() {
    return lost.clone();
  }

  public long lostReturns() {
    return lostReturns;
  }

  /** Returns whether a station had no bike from the start of a minute to its end. */
  public boolean wasEmpty(LocalDate date, int station, int minute) {
    int[] bikesByStep = Objects.requireNonNull(stock.get(date))[station];
    return IntStream.rangeClosed(minute * stepsPerMinute, (minute + 1) * stepsPerMinute)
        .allMatch(step -> bikesByStep[step] == 0);
  }

  /** Writes the operator's files into a folder, and imports them as a user would. */
  public ScenarioFolder publish(Publication publication, Path folder) throws IOException {
    Path trips = folder.resolve("trips.csv");
    Path stations = folder.resolve("stations.csv");
    Path status = folder.resolve("status.csv");
    writeTrips(trips, publication.bikeIds);
    CsvOutput.writeStaged(
        stations,
        List.of("id", "name", "lat", "lon", "capacity"),
        csv ->
            city.network()
                .stations()
                .forEach(s -> csv.row(s.id(), s.name(), s.lat(), s.lon(), s.capacity())));
    List<Object> flags =
        new ArrayList<>(
            List.of("--trips", trips, "--stations", stations, "--window", city.window()));
    if (publication.statusMinutes > 0) {
      writeStatus(status, publication.statusMinutes);
      flags.addAll(List.of("--status", status));
    }
    return Imports.run(folder.resolve("scenario"), flags);
  }

  private void writeTrips(Path file, boolean bikeIds) throws IOException {
    CsvOutput.writeStaged(
        file,
        List.of("started_at", "ended_at", "start_station_id", "end_station_id", "bike_id"),
        csv -> {
          for (Ride ride : rides) {
            csv.row(
                ride.start(),
                ride.end(),
                id(ride.origin()),
                id(ride.destination()),
                bikeIds ? ride.bike() : null);
          }
        });
  }

  private void writeStatus(Path file, int everyMinutes) throws IOException {
    CsvOutput.writeStaged(
        file,
        List.of("station_id", "time", "bikes_available"),
        csv ->
            stock.forEach(
                (date, byStation) -> {
                  for (int step = 0;
                      step < byStation[0].length;
                      step += everyMinutes * stepsPerMinute) {
                    LocalDateTime stamp = time(date, step);
                    for (int station = 0; station < byStation.length; station++) {
                      csv.row(id(station), stamp, byStation[station][step]);
                    }
                  }
                }));
  }

  private String id(int station) {
    return city.network().station(station).id();
  }
}
