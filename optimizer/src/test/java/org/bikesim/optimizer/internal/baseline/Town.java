package org.bikesim.optimizer.internal.baseline;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;

/** Three stations of 12 docks close together, one truck at A, two ticks and two training days. */
final class Town {
  static final int A = 0;
  static final int B = 1;
  static final int C = 2;

  private static final Network NETWORK =
      Network.of(
          List.of(
              new Station("A", "", 0, 0, 12),
              new Station("B", "", 0, 0.005, 12),
              new Station("C", "", 0, 0.01, 12)));
  private static final Window HOUR = Window.parse("08:00-09:00");

  private final List<List<Trip>> days = List.of(new ArrayList<>(), new ArrayList<>());
  private final Fleet fleet;

  Town(String shift) {
    fleet = Fleet.defaults().withTrucks(List.of(new Truck(20, Window.parse(shift))));
  }

  Town() {
    this(HOUR.toString());
  }

  /** Adds so many rides on each of the two days. */
  Town rides(int minute, int origin, int destination, int... byDay) {
    for (int day = 0; day < byDay.length; day++) {
      days.get(day)
          .addAll(Collections.nCopies(byDay[day], new Trip(minute, origin, destination, 5)));
    }
    return this;
  }

  Training training() {
    LocalDate date = LocalDate.EPOCH;
    List<Day> training = List.of(Day.of(date, days.get(0)), Day.of(date.plusDays(1), days.get(1)));
    List<Day> test = List.of(Day.of(date.plusDays(2), List.of()));
    return Training.of(Scenario.of("town", NETWORK, HOUR, training, test), fleet);
  }

  Snapshot at(int minute, int... bikes) {
    double seconds = fleet.trucks().get(0).onShift(HOUR, minute) ? 1800 : 0;
    return Snapshot.of(
        NETWORK, fleet, minute, bikes, List.of(new TruckState("1", A, 20, 0, 0, seconds)));
  }
}
