package org.bikesim.scenarios.internal.inject;

import java.util.List;
import java.util.function.IntFunction;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.evidence.Evidence;

/** What a pool of days teaches about one end of their trips. No other day is read. */
public final class DemandFit {
  /** A neighbour's rate holds those who came on to it, so rates and shares are fitted in turn. */
  private static final int ROUNDS = 3;

  private final Network network;
  private final Window window;
  private final List<Day> days;
  private final List<Availability> pool;
  private IntFunction<DemandRates> rates;
  private DiversionShare share = DiversionShare.NONE;

  public DemandFit(
      Scenario scenario, Evidence evidence, List<Day> days, TripEnd end, Method method, long seed) {
    this.days = days;
    network = scenario.network();
    window = scenario.window();
    pool = new Reconstruction(scenario, evidence, days, seed).run(end);
    rates = method.fit(pool, network.size(), scenario.window().minutes());
    double replayed = pool.stream().mapToDouble(Availability::replayedShare).average().orElse(0);
    double weightOfCounts =
        end == TripEnd.RETURN || replayed == 0
            ? 1
            : 1
                - replayed
                    * (1 - new EvidenceWeights(days, evidence, network.size()).ofDiversions());
    for (int round = 0; method == Method.POOLED && round < ROUNDS; round++) {
      DiversionCounts counts = new DiversionCounts(end);
      // In the order of the days, so that threads change nothing.
      days.parallelStream().map(day -> diversions(day).count()).toList().forEach(counts::add);
      share = counts.fit(weightOfCounts);
      if (share.willing() == 0 || round == ROUNDS - 1) {
        break;
      }
      List<Availability> own = days.parallelStream().map(this::lessDiverted).toList();
      rates = method.fit(own, network.size(), scenario.window().minutes());
    }
  }

  private Availability lessDiverted(Day day) {
    Diversions diversions = diversions(day);
    return availability(day).discounting(trip -> diversions.chanceOfOwn(trip, share));
  }

  Availability availability(Day day) {
    return pool.get(days.indexOf(day));
  }

  DemandRates rates(Day day) {
    return rates.apply(days.indexOf(day));
  }

  Diversions diversions(Day day) {
    return new Diversions(network, availability(day), rates(day));
  }

  public DiversionShare diversionShare() {
    return share;
  }

  /** Returns a station's customers in a minute, served or not, on a mean day of the pool. */
  public double meanPerMinute(int station, int minute) {
    double sum = 0;
    for (int day = 0; day < days.size(); day++) {
      sum += rates.apply(day).perMinute(station, minute);
    }
    return sum / days.size();
  }

  /** Returns whom the stations with a status history turned away on one of the days. */
  public TurnedAway turnedAway(Day day) {
    TurnedAway customers = new TurnedAway(window, network.size());
    Availability availability = availability(day);
    DemandRates onDay = rates(day);
    Diversions diversions = diversions(day);
    for (Spell spell : availability.spells()) {
      int station = spell.station();
      double empty = availability.basis(station) == Basis.STATUS ? onDay.emptyShare(spell) : 0;
      for (int minute = spell.from(); empty > 0 && minute < spell.until(); minute++) {
        double goingOn = share.at(diversions.nearestKm(station, minute));
        customers.add(station, minute, empty * onDay.perMinute(station, minute), goingOn);
      }
    }
    return customers;
  }

  /** Tests the pooled rates on pickups that are hidden from them. */
  public HoldOut holdOut(long seed) {
    return HoldOut.of(pool, network.size(), seed);
  }
}
