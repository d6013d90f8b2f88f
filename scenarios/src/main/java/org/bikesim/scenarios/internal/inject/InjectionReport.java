package org.bikesim.scenarios.internal.inject;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.ClockHours;
import org.bikesim.scenarios.internal.output.CsvOutput;

/** What injection did, by station and by hour of the clock. */
public final class InjectionReport {
  /** The report's name in an injected scenario's folder. */
  public static final String FILE = "injection.csv";

  private static final List<String> COLUMNS =
      List.of(
          "station",
          "name",
          "hour",
          "observed_trips",
          "injected_trips",
          "empty_minutes_status",
          "empty_minutes_bike_ids",
          "empty_minutes_trips",
          "unknown_minutes",
          "unsupported_minutes");

  private final Network network;
  private final Window window;
  private final InjectionTotals[][] tallies;
  private long stationDays;
  private long replayedStationDays;

  InjectionReport(Network network, Window window) {
    this.network = network;
    this.window = window;
    tallies = new InjectionTotals[network.size()][ClockHours.count(window)];
    for (InjectionTotals[] station : tallies) {
      Arrays.setAll(station, hour -> new InjectionTotals());
    }
  }

  InjectionTotals at(int station, int minute) {
    return tallies[station][ClockHours.of(window, minute)];
  }

  void addStationDay(Basis basis) {
    stationDays++;
    replayedStationDays += basis == Basis.STATUS ? 0 : 1;
  }

  /** Returns the share of station-days that have no status history. */
  public double replayedShare() {
    return replayedStationDays / (double) stationDays;
  }

  /** Returns how many hours of the clock the window touches. */
  public int hours() {
    return tallies[0].length;
  }

  /** Returns the time at which one of those hours, or the window within it, begins. */
  public LocalTime start(int hour) {
    return LocalTime.parse(window.clock(ClockHours.start(window, hour)));
  }

  public InjectionTotals total() {
    return sum(Arrays.stream(tallies).flatMap(Arrays::stream).toList());
  }

  public InjectionTotals ofStation(int station) {
    return sum(List.of(tallies[station]));
  }

  public InjectionTotals ofHour(int hour) {
    return sum(Arrays.stream(tallies).map(station -> station[hour]).toList());
  }

  private static InjectionTotals sum(List<InjectionTotals> parts) {
    InjectionTotals sum = new InjectionTotals();
    parts.forEach(sum::add);
    return sum;
  }

  void writeStaged(Path folder) throws IOException {
    CsvOutput.writeStaged(folder.resolve(FILE), COLUMNS, this::writeRows);
  }

  private void writeRows(CsvOutput csv) {
    for (int s = 0; s < network.size(); s++) {
      Station station = network.station(s);
      for (int hour = 0; hour < hours(); hour++) {
        InjectionTotals tally = tallies[s][hour];
        csv.row(
            station.id(),
            station.name(),
            start(hour),
            tally.observedTrips(),
            tally.injectedTrips(),
            tally.emptyMinutes(Basis.STATUS),
            tally.emptyMinutes(Basis.BIKE_IDS),
            tally.emptyMinutes(Basis.TRIPS),
            tally.unknownMinutes(),
            tally.unsupportedMinutes());
      }
    }
  }
}
