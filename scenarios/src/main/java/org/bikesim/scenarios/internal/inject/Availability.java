package org.bikesim.scenarios.internal.inject;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.StationDay;
import org.bikesim.scenarios.internal.inject.Spell.Kind;

/** When each station had no bike on one day, and how that is known. */
public final class Availability {
  private final Day day;
  private final Basis[] bases;
  private final List<Spell> spells = new ArrayList<>();

  Availability(Day day, int stations) {
    this.day = day;
    bases = new Basis[stations];
  }

  /** Works out each of these days, and reads none of the scenario's others. */
  public static List<Availability> of(
      Scenario scenario, Evidence evidence, List<Day> days, long seed) {
    return new Reconstruction(scenario, evidence, days, seed).run();
  }

  /** Takes a station's stock at the end of each minute, of which only none or unknown matters. */
  void add(StationDay record, int[] left) {
    bases[record.station] = Basis.of(record);
    int until;
    for (int from = 0; from < left.length; from = until) {
      until = from + 1;
      int pickups = record.pickups[from];
      boolean beganEmpty = from > 0 && left[from - 1] == 0;
      if (left[from] == StatusReplay.UNKNOWN) {
        while (until < left.length && left[until] == StatusReplay.UNKNOWN) {
          until++;
        }
        spells.add(new Spell(record.station, from, until, Kind.UNKNOWN, 0));
      } else if (left[from] == 0 && pickups > 0) {
        spells.add(
            new Spell(
                record.station, from, until, beganEmpty ? Kind.FLEETING : Kind.RAN_OUT, pickups));
      } else if (left[from] > 0 && beganEmpty) {
        spells.add(new Spell(record.station, from, until, Kind.REFILLED, pickups));
      } else if (left[from] == 0) {
        while (until < left.length && left[until] == 0 && record.pickups[until] == 0) {
          until++;
        }
        spells.add(new Spell(record.station, from, until, Kind.EMPTY, 0));
      }
    }
  }

  public Day day() {
    return day;
  }

  Basis basis(int station) {
    return bases[station];
  }

  /** Returns the minutes that a station had no bike from start to end. */
  public BitSet emptyMinutes(int station) {
    BitSet empty = new BitSet();
    for (Spell spell : spells) {
      if (spell.station() == station && spell.kind() == Kind.EMPTY) {
        empty.set(spell.from(), spell.until());
      }
    }
    return empty;
  }

  /** Returns the spells by station, then time. In every other minute a bike was to be had. */
  List<Spell> spells() {
    return Collections.unmodifiableList(spells);
  }
}
