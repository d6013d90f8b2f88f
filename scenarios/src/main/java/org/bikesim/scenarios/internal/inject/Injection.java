package org.bikesim.scenarios.internal.inject;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.Kinds;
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

  /** The share who take the other kind, if stations that lack one kind are to count. */
  private final OptionalDouble switchShare;

  private final InjectionReport report;
  private final Lesson fromAllDays;
  private final Scenario injected;

  private Injection(
      Scenario observed,
      Evidence evidence,
      Map<String, String> source,
      Method method,
      long seed,
      OptionalDouble switchShare) {
    this.switchShare = switchShare;
    this.observed = observed;
    this.evidence = evidence;
    this.source = source;
    this.method = method;
    this.seed = seed;
    List<Day> days = Days.of(observed);
    if (isInjected(observed, source)) {
      throw new BadInputException(
          "This scenario's lost demand is already injected, and injecting twice would count it"
              + " twice. Give --scenario the original.");
    }
    if (switchShare.isPresent() && days.stream().noneMatch(KindDemand::knowsStockByKind)) {
      throw new BadInputException(
          "--ebikes needs the stock of each kind. Import trips that have a column such as rideable_type, with a --status history that counts e-bikes.");
    }
    report = new InjectionReport(observed.network(), observed.window());
    // Training days learn from training days alone, so that no policy sees a trace of its test.
    Lesson fromTraining = learnFrom(observed.trainingDays());
    fromAllDays = learnFrom(days);
    injected = Days.map(observed, day -> fill(day, fromTraining), day -> fill(day, fromAllDays));
  }

  public static Injection of(Scenario observed, Evidence evidence, Method method, long seed) {
    return new Injection(observed, evidence, Map.of(), method, seed, OptionalDouble.empty());
  }

  public static Injection of(ScenarioFolder folder, Method method, long seed) {
    return of(folder, method, seed, OptionalDouble.empty());
  }

  /**
   * With a share who switch kinds, it also restores the demand at stations that lacked one kind.
   */
  public static Injection of(
      ScenarioFolder folder, Method method, long seed, OptionalDouble switchShare) {
    Evidence evidence = folder.evidence();
    return new Injection(
        folder.scenario(evidence), evidence, folder.source(), method, seed, switchShare);
  }

  /** Returns whether a scenario, with these notes on its source, came from an injection. */
  public static boolean isInjected(Scenario scenario, Map<String, String> source) {
    return source.containsKey(METHOD_NOTE)
        || Days.of(scenario).stream().anyMatch(d -> d.trips().stream().anyMatch(Trip::injected));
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
    switchShare.ifPresent(share -> notes.put("injectionSwitchShare", Double.toString(share)));
    AtomicOutput.folder(
        folder,
        staging -> {
          ScenarioFolder.writeStaged(injected, evidence, notes, staging);
          report.writeStaged(staging);
        });
  }

  /** Returns who walks on from an empty station, as all days show. */
  public DiversionShare walkers() {
    return fromAllDays.pickups().diversionShare();
  }

  /** Returns who rides on from a full station; empty without a status history. */
  public Optional<DiversionShare> ridersOn() {
    return fromAllDays.returns().map(DemandFit::diversionShare);
  }

  /** Tests the pooled rates on the scenario's own pickups. */
  public HoldOut holdOut() {
    return fromAllDays.pickups().holdOut(seed);
  }

  public PlausibleRange range() {
    return PlausibleRange.of(report.total(), walkers());
  }

  private record Lesson(
      DemandFit pickups, Optional<DemandFit> returns, Journeys journeys, KindDemand kinds) {}

  private Lesson learnFrom(List<Day> days) {
    boolean showsFull =
        method == Method.POOLED && days.stream().anyMatch(d -> evidence.on(d.date()).hasStatus());
    return new Lesson(
        new DemandFit(observed, evidence, days, TripEnd.PICKUP, method, seed),
        showsFull
            ? Optional.of(new DemandFit(observed, evidence, days, TripEnd.RETURN, method, seed))
            : Optional.empty(),
        new Journeys(days, observed.network().size()),
        new KindDemand(observed, days));
  }

  private Day fill(Day day, Lesson lesson) {
    day.trips().forEach(trip -> report.at(trip.origin(), trip.startMinute()).observedTrips++);
    List<Trip> trips = new ArrayList<>(day.trips());
    lesson.returns().ifPresent(fit -> moveBack(day, trips, fit, TripEnd.RETURN));
    moveBack(day, trips, lesson.pickups(), TripEnd.PICKUP);
    // Observed trips stay first within their minute: they did get the bikes.
    trips.addAll(unobserved(day, lesson));
    return day.kinds().isPresent()
        ? withKinds(day, trips, lesson)
        : Days.withTrips(day, observed.network(), trips);
  }

  private Day withKinds(Day day, List<Trip> trips, Lesson lesson) {
    RandomStream draws = new RandomStream(seed, "kinds", day.date().toEpochDay());
    BitSet electric = lesson.kinds().kindsOf(day, trips, draws);
    int before = trips.size();
    switchShare.ifPresent(
        share -> lesson.kinds().restore(day, trips, electric, share, lesson.journeys(), draws));
    trips
        .subList(before, trips.size())
        .forEach(trip -> report.at(trip.origin(), trip.startMinute()).injectedTrips++);
    return Kinds.withTrips(day, observed.network(), trips, electric);
  }

  /** Gives those who went on to a neighbour the station that they wanted. */
  private void moveBack(Day day, List<Trip> trips, DemandFit fit, TripEnd end) {
    if (fit.diversionShare().willing() == 0) {
      return;
    }
    Diversions diversions = fit.diversions(day);
    RandomStream draws = new RandomStream(seed, "moved " + end, day.date().toEpochDay());
    for (int i = 0; i < trips.size(); i++) {
      Trip wanted = diversions.wanted(trips.get(i), fit.diversionShare(), draws);
      if (!trips.set(i, wanted).equals(wanted)) {
        InjectionTotals totals = report.at(end.station(wanted), (int) end.minute(wanted));
        totals.movedPickups += end == TripEnd.PICKUP ? 1 : 0;
        totals.movedReturns += end == TripEnd.RETURN ? 1 : 0;
      }
    }
  }

  /** Draws the customers who met an empty station and took no bike anywhere. */
  private List<Trip> unobserved(Day day, Lesson lesson) {
    Availability availability = lesson.pickups().availability(day);
    DemandRates rates = lesson.pickups().rates(day);
    Diversions diversions = lesson.pickups().diversions(day);
    DiversionShare walkers = lesson.pickups().diversionShare();
    Journeys journeys = lesson.journeys();
    for (int station = 0; station < observed.network().size(); station++) {
      report.addStationDay(availability.basis(station));
    }
    List<Trip> trips = new ArrayList<>();
    Predicate<Trip> open = Days.usesOpenStations(day, observed.network());
    for (Spell spell : availability.spells()) {
      int station = spell.station();
      Basis basis = availability.basis(station);
      RandomStream draws =
          new RandomStream(seed, "injection", day.date().toEpochDay(), station, spell.from());
      for (int minute = spell.from(); minute < spell.until(); minute++) {
        InjectionTotals totals = report.at(station, minute);
        if (spell.kind() == Spell.Kind.UNKNOWN) {
          totals.unknownMinutes++;
          continue;
        }
        if (spell.kind() == Spell.Kind.EMPTY) {
          totals.addEmpty(basis, 1);
          if (!journeys.startAt(station) || !rates.supported(station, minute)) {
            totals.unsupportedMinutes++;
          }
        }
        double leaving = 1 - walkers.at(diversions.nearestKm(station, minute));
        double rate = rates.perMinute(station, minute) * leaving;
        int start = minute;
        for (int n = draws.poisson(rate * rates.emptyShare(spell)); n > 0; n--) {
          Optional<Trip> trip = Days.firstOf(() -> journeys.draw(station, start, draws), open);
          if (trip.isPresent()) {
            trips.add(trip.get());
            totals.injectedTrips++;
            totals.injectedByReplay += basis == Basis.STATUS ? 0 : 1;
          }
        }
      }
    }
    return trips;
  }
}
