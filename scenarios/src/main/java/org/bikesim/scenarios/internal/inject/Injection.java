package org.bikesim.scenarios.internal.inject;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.RandomStream;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.store.ScenarioFolder;

/** A scenario with its unobserved customers added and marked, and the account of them. */
public final class Injection {
  private static final String METHOD_NOTE = "injectionMethod";

  private final Scenario observed;
  private final Evidence evidence;
  private final Map<String, String> source;
  private final Method method;
  private final long seed;
  private final InjectionReport report;
  private final Scenario injected;

  private Injection(
      Scenario observed, Evidence evidence, Map<String, String> source, Method method, long seed) {
    this.observed = observed;
    this.evidence = evidence;
    this.source = source;
    this.method = method;
    this.seed = seed;
    List<Day> days = Days.of(observed);
    if (source.containsKey(METHOD_NOTE)
        || days.stream().anyMatch(day -> day.trips().stream().anyMatch(Trip::injected))) {
      throw new BadInputException(
          "This scenario's lost demand is already injected, and injecting twice would count it"
              + " twice. Give --scenario the original.");
    }
    report = new InjectionReport(observed.network(), observed.window());
    // Training days learn from training days alone, so that no policy sees a trace of its test.
    injected = Days.map(observed, learntFrom(observed.trainingDays()), learntFrom(days));
  }

  public static Injection of(Scenario observed, Evidence evidence, Method method, long seed) {
    return new Injection(observed, evidence, Map.of(), method, seed);
  }

  public static Injection of(ScenarioFolder folder, Method method, long seed) {
    Evidence evidence = folder.evidence();
    return new Injection(folder.scenario(evidence), evidence, folder.source(), method, seed);
  }

  public Scenario scenario() {
    return injected;
  }

  public Method method() {
    return method;
  }

  public InjectionReport report() {
    return report;
  }

  /** Writes the scenario and the report into a new folder, whole or not at all. */
  public void write(Path folder) {
    Map<String, String> notes = new HashMap<>(source);
    notes.put(METHOD_NOTE, method.toString());
    notes.put("injectionSeed", Long.toString(seed));
    AtomicOutput.folder(
        folder,
        staging -> {
          ScenarioFolder.writeStaged(injected, evidence, notes, staging);
          report.writeStaged(staging);
        });
  }

  private UnaryOperator<Day> learntFrom(List<Day> days) {
    int stations = observed.network().size();
    List<Availability> pool = Availability.of(observed, evidence, days, seed);
    IntFunction<Rates> rates = method.fit(pool, stations, observed.window().minutes());
    Journeys journeys = new Journeys(days, stations);
    return day -> {
      int index = days.indexOf(day);
      return fill(pool.get(index), rates.apply(index), journeys);
    };
  }

  private Day fill(Availability availability, Rates rates, Journeys journeys) {
    Day day = availability.day();
    // Observed trips stay first within their minute: they did get the bikes.
    List<Trip> trips = new ArrayList<>(day.trips());
    trips.forEach(trip -> report.at(trip.origin(), trip.startMinute()).observedTrips++);
    for (int station = 0; station < observed.network().size(); station++) {
      report.addStationDay(availability.basis(station));
    }
    Predicate<Trip> open = Days.usesOpenStations(day, observed.network());
    for (Spell spell : availability.spells()) {
      int station = spell.station();
      RandomStream draws =
          new RandomStream(seed, "injection", day.date().toEpochDay(), station, spell.from());
      for (int minute = spell.from(); minute < spell.until(); minute++) {
        InjectionTotals tally = report.at(station, minute);
        if (spell.kind() == Spell.Kind.UNKNOWN) {
          tally.unknownMinutes++;
          continue;
        }
        if (spell.kind() == Spell.Kind.EMPTY) {
          tally.addEmpty(availability.basis(station), 1);
          if (!journeys.startAt(station) || !rates.supported(station, minute)) {
            tally.unsupportedMinutes++;
          }
        }
        double rate = rates.perMinute(station, minute);
        for (int n = draws.poisson(rate * rates.emptyShare(spell)); n > 0; n--) {
          int start = minute;
          Optional<Trip> trip = Days.firstOf(() -> journeys.draw(station, start, draws), open);
          trip.ifPresent(trips::add);
          tally.injectedTrips += trip.isPresent() ? 1 : 0;
        }
      }
    }
    return Days.withTrips(day, observed.network(), trips);
  }
}
