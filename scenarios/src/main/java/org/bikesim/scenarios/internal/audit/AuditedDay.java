package org.bikesim.scenarios.internal.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.evidence.DayEvidence;
import org.bikesim.scenarios.internal.evidence.OperatorMoves;
import org.bikesim.scenarios.internal.evidence.Readout;
import org.bikesim.scenarios.internal.evidence.StationDay;
import org.bikesim.scenarios.internal.evidence.Status;

/** What one day's status history shows. A reading stands until the next, or until a gap. */
public final class AuditedDay {
  final Day day;
  final List<StationHour> hours = new ArrayList<>();

  private final Outages empty;
  private final Outages full;
  private final List<OperatorVisit> visits = new ArrayList<>();
  private final BitSet read = new BitSet();
  private int smallChanges;
  private int minutesRead;
  private int minutesOutOfService;
  private int minutesUnread;
  private int minutesWithoutDocks;

  AuditedDay(Scenario scenario, Day day, DayEvidence evidence) {
    this.day = day;
    empty = new Outages(scenario.window(), scenario.network().size());
    full = new Outages(scenario.window(), scenario.network().size());
    for (StationDay record : StationDay.of(scenario.network(), scenario.window(), day, evidence)) {
      if (record.capacity > 0) {
        add(record);
      }
    }
  }

  private void add(StationDay record) {
    minutesUnread += record.minutes();
    for (Status status : record.history) {
      int minutes = status.until() - status.from();
      minutesUnread -= minutes;
      minutesRead += minutes;
      minutesOutOfService += status.readout().renting() ? 0 : minutes;
      minutesWithoutDocks += status.readout().freeDocks() == Readout.UNKNOWN ? minutes : 0;
    }
    if (record.history.isEmpty()) {
      return;
    }
    read.set(record.station);
    int[] bikes = record.lastReadings();
    int[] docks = record.ofDocks().lastReadings();
    empty.add(record.station, bikes);
    full.add(record.station, docks);
    List<OperatorVisit> here = findVisits(record);
    visits.addAll(here);
    hours.addAll(StationHour.unvisited(record.station, bikes, docks, here));
  }

  private List<OperatorVisit> findVisits(StationDay record) {
    int[] changes = OperatorMoves.unexplained(record);
    List<Move> moves = new ArrayList<>();
    for (int minute = 0; minute < changes.length; minute++) {
      if (changes[minute] != 0) {
        moves.add(new Move(minute, record.station, changes[minute]));
      }
      smallChanges += Math.max(0, changes[minute]);
    }
    List<OperatorVisit> found = OperatorVisit.among(moves);
    smallChanges -= OperatorVisit.bikesMoved(found);
    return found;
  }

  public LocalDate date() {
    return day.date();
  }

  public Outages empty() {
    return empty;
  }

  public Outages full() {
    return full;
  }

  public List<OperatorVisit> visits() {
    return List.copyOf(visits);
  }

  /** Returns the bikes that appeared without a ride and outside any visit. */
  public int smallChanges() {
    return smallChanges;
  }

  public boolean hasHistory(int station) {
    return read.get(station);
  }

  /** Returns the station-minutes that the history covers, in service or not. */
  public int minutesRead() {
    return minutesRead;
  }

  public int minutesOutOfService() {
    return minutesOutOfService;
  }

  public int minutesUnread() {
    return minutesUnread;
  }

  /**
   * Returns whether, beyond a stray reading, free docks were taken to be the capacity less the
   * bikes.
   */
  public boolean assumesDocks() {
    return 100L * minutesWithoutDocks > minutesRead;
  }
}
