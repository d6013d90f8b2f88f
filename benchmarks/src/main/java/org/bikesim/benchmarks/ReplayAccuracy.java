package org.bikesim.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.bikesim.benchmarks.internal.RealData;
import org.bikesim.benchmarks.internal.censoring.Agreement;
import org.bikesim.benchmarks.internal.censoring.Imports;
import org.bikesim.benchmarks.internal.censoring.ScratchFolder;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.Status;
import org.bikesim.scenarios.internal.inject.Availability;
import org.bikesim.scenarios.internal.store.ScenarioFolder;

/**
 * Checks the empty minutes that a replay finds without a status history against the Bay Area's
 * status file: four stations, every day of January and February 2014. Arguments are windows; the
 * default is the morning and the whole day.
 */
public final class ReplayAccuracy {
  private ReplayAccuracy() {}

  private record Row(String replay, Agreement agreement) {}

  public static void main(String[] args) throws IOException {
    for (String window : args.length > 0 ? List.of(args) : List.of("06:00-12:00", "00:00-24:00")) {
      try (ScratchFolder scratch = ScratchFolder.create()) {
        System.out.println(measure(window, scratch.path()).text());
      }
    }
  }

  private static Table measure(String window, Path scratch) {
    Path data = RealData.folder("data", "bayarea");
    List<Object> flags = new ArrayList<>();
    flags.addAll(List.of("--trips", data.resolve("trips.csv.gz"), "--window", window));
    flags.addAll(List.of("--stations", data.resolve("stations.csv"), "--days", "all"));
    flags.addAll(List.of("--from", "2014-01-01", "--to", "2014-02-28"));
    ScenarioFolder blind = Imports.run(scratch.resolve("blind"), flags);
    flags.addAll(List.of("--status", data.resolve("status.csv.gz")));
    Evidence truth = Imports.run(scratch.resolve("truth"), flags).evidence();

    Scenario scenario = blind.scenario();
    List<Row> rows =
        List.of(
            new Row("with bike ids", check(scenario, truth, replay(scenario, blind.evidence()))),
            new Row("trips alone", check(scenario, truth, replay(scenario, Evidence.NONE))),
            new Row(
                "plain, from half full",
                check(scenario, truth, (day, s) -> plainReplay(scenario, day, s))));
    Agreement any = rows.get(0).agreement();
    String caption =
        "Bay Area, %s: the status file shows %s of %s station-minutes empty"
            .formatted(
                window,
                Words.whole((double) any.trulyEmpty()),
                Words.whole((double) any.minutes()));
    return Table.of(caption, rows)
        .label("Replay", Row::replay)
        .number("Called empty", row -> Words.whole((double) row.agreement().calledEmpty()))
        .number("Precision", row -> Words.percent(row.agreement().precision()))
        .number("Recall", row -> Words.percent(row.agreement().recall()))
        .build();
  }

  private static BiFunction<Day, Integer, BitSet> replay(Scenario scenario, Evidence evidence) {
    List<Day> days = Days.of(scenario);
    List<Availability> found = Availability.of(scenario, evidence, days, 1);
    return (day, station) -> found.get(days.indexOf(day)).emptyMinutes(station);
  }

  /** The baseline: the starting stock, plus returns, less pickups, kept between empty and full. */
  private static BitSet plainReplay(Scenario scenario, Day day, int station) {
    int[] net = new int[scenario.window().minutes()];
    for (Trip trip : day.trips()) {
      net[trip.startMinute()] -= trip.origin() == station ? 1 : 0;
      if (trip.destination() == station && trip.rideMinutes() < net.length - trip.startMinute()) {
        net[trip.startMinute() + trip.rideMinutes()]++;
      }
    }
    int capacity = scenario.network().station(station).capacity();
    int bikes = day.startingBikes(scenario.network())[station];
    BitSet empty = new BitSet();
    for (int minute = 0; minute < net.length; minute++) {
      bikes = Math.max(0, Math.min(capacity, bikes + net[minute]));
      empty.set(minute, bikes == 0);
    }
    return empty;
  }

  private static Agreement check(
      Scenario scenario, Evidence truth, BiFunction<Day, Integer, BitSet> replay) {
    Agreement agreement = new Agreement();
    for (Day day : Days.of(scenario)) {
      for (Status status : truth.on(day.date()).status()) {
        BitSet empty = replay.apply(day, status.station());
        for (int minute = status.from(); minute < status.until(); minute++) {
          agreement.add(empty.get(minute), status.bikes() == 0);
        }
      }
    }
    return agreement;
  }
}
