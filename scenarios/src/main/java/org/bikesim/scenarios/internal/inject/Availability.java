package org.bikesim.scenarios.internal.inject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.StationDay;
import org.bikesim.scenarios.internal.inject.Spell.Kind;
import org.jspecify.annotations.Nullable;

/** When each station had no bike on one day, and how that is known. */
public final class Availability {
  private final Day day;
  private final TripEnd end;
  private final int minutes;
  private final Basis[] bases;
  private final List<Spell> spells = new ArrayList<>();
  private float @Nullable [] ownChances;

  Availability(Day day, TripEnd end, int stations, int minutes) {
    this.day = day;
    this.end = end;
    this.minutes = minutes;
    bases = new Basis[stations];
  }

  /** Works out each of these days, and reads none of the scenario's others. */
  public static List<Availability> of(
      Scenario scenario, Evidence evidence, List<Day> days, long seed) {
    return new Reconstruction(scenario, evidence, days, seed).run(TripEnd.PICKUP);
  }

  /** Takes a station's stock at the end of each minute, of which only none or unknown matters. */
  void add(StationDay record, int[] left) {
    add(record, left, minute -> 1);
  }

  /** Takes a stock that is a draw from these chances of each minute ending empty. */
  void add(StationDay record, int[] left, IntToDoubleFunction chance) {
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
                record.station,
                from,
                until,
                beganEmpty ? Kind.FLEETING : Kind.RAN_OUT,
                pickups,
                chance.applyAsDouble(from)));
      } else if (left[from] > 0 && beganEmpty) {
        spells.add(
            new Spell(
                record.station,
                from,
                until,
                Kind.REFILLED,
                pickups,
                chance.applyAsDouble(from - 1)));
      } else if (left[from] == 0) {
        while (until < left.length && left[until] == 0 && record.pickups[until] == 0) {
          until++;
        }
        double mean = IntStream.range(from, until).mapToDouble(chance).sum() / (until - from);
        spells.add(new Spell(record.station, from, until, Kind.EMPTY, 0, mean));
      }
    }
  }

  public Day day() {
    return day;
  }

  TripEnd end() {
    return end;
  }

  int minutes() {
    return minutes;
  }

  /** Returns a copy in which these stocked minutes, by station and then minute, are unknown. */
  Availability hiding(BitSet mask) {
    Availability copy = copy();
    copy.spells.removeIf(spell -> mask.get(spell.station() * minutes + spell.from()));
    mask.stream()
        .forEach(
            i ->
                copy.spells.add(
                    new Spell(i / minutes, i % minutes, i % minutes + 1, Kind.UNKNOWN, 0)));
    return copy;
  }

  /** Returns a copy in which each trip is its station's own demand only with this chance. */
  Availability discounting(ToDoubleFunction<Trip> chanceOfOwn) {
    float[] chances = new float[day.trips().size()];
    for (int i = 0; i < chances.length; i++) {
      chances[i] = (float) chanceOfOwn.applyAsDouble(day.trips().get(i));
    }
    Availability copy = copy();
    copy.ownChances = chances;
    return copy;
  }

  float chanceOfOwn(int trip) {
    return ownChances == null ? 1 : ownChances[trip];
  }

  private Availability copy() {
    Availability copy = new Availability(day, end, bases.length, minutes);
    System.arraycopy(bases, 0, copy.bases, 0, bases.length);
    copy.spells.addAll(spells);
    return copy;
  }

  /** Returns the share of stations that have no status history. */
  double replayedShare() {
    return Arrays.stream(bases).filter(basis -> basis != Basis.STATUS).count()
        / (double) bases.length;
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

  /** Returns the spells. In every other minute a bike was to be had. */
  List<Spell> spells() {
    return Collections.unmodifiableList(spells);
  }
}
