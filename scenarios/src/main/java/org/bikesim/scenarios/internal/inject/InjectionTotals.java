package org.bikesim.scenarios.internal.inject;

import java.util.EnumMap;
import java.util.Map;

/** What injection found and added in some stations and hours, summed over all days. */
public final class InjectionTotals {
  long observedTrips;
  long injectedTrips;
  long injectedByReplay;
  long movedPickups;
  long movedReturns;
  long unknownMinutes;
  long unsupportedMinutes;
  private final Map<Basis, Long> emptyMinutes = new EnumMap<>(Basis.class);

  InjectionTotals() {}

  void addEmpty(Basis basis, long minutes) {
    emptyMinutes.merge(basis, minutes, Long::sum);
  }

  void add(InjectionTotals other) {
    observedTrips += other.observedTrips;
    injectedTrips += other.injectedTrips;
    injectedByReplay += other.injectedByReplay;
    movedPickups += other.movedPickups;
    movedReturns += other.movedReturns;
    unknownMinutes += other.unknownMinutes;
    unsupportedMinutes += other.unsupportedMinutes;
    other.emptyMinutes.forEach(this::addEmpty);
  }

  public long observedTrips() {
    return observedTrips;
  }

  public long injectedTrips() {
    return injectedTrips;
  }

  /** Returns the recorded customers who are taken to have walked on from here. */
  public long movedPickups() {
    return movedPickups;
  }

  /** Returns the recorded riders who are taken to have found no dock here and ridden on. */
  public long movedReturns() {
    return movedReturns;
  }

  /** Returns the whole station-minutes without a bike. */
  public long emptyMinutes() {
    return emptyMinutes.values().stream().mapToLong(Long::longValue).sum();
  }

  public long emptyMinutes(Basis basis) {
    return emptyMinutes.getOrDefault(basis, 0L);
  }

  /** Returns the station-minutes in which the stock is unknown. Nobody is added in them. */
  public long unknownMinutes() {
    return unknownMinutes;
  }

  /** Returns the empty minutes for which the station's own records give little or no rate. */
  public long unsupportedMinutes() {
    return unsupportedMinutes;
  }
}
