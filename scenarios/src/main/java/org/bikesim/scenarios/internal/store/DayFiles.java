package org.bikesim.scenarios.internal.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.evidence.DayEvidence;
import org.bikesim.scenarios.internal.evidence.Flow;
import org.bikesim.scenarios.internal.evidence.Flow.Cause;
import org.bikesim.scenarios.internal.evidence.OperatorMoves;
import org.bikesim.scenarios.internal.evidence.Readout;
import org.bikesim.scenarios.internal.evidence.Status;
import org.bikesim.scenarios.internal.output.CsvOutput;

/** The files that each day has, as {@code KIND/DATE.csv}. Only its trips are never left out. */
record DayFiles(Path folder, Network network, Window window) {
  record Kind(String name, List<String> columns, int required) {
    Kind(String name, List<String> columns) {
      this(name, columns, columns.size());
    }
  }

  private static final Kind TRIPS =
      new Kind("trips", List.of("minute", "origin", "destination", "ride_minutes", "injected"));
  private static final Kind TRIPS_BY_KIND =
      new Kind(
          TRIPS.name(), Stream.concat(TRIPS.columns().stream(), Stream.of("electric")).toList());
  private static final Kind LATER_TRIPS = new Kind("later-trips", TRIPS.columns());
  private static final Kind DOCKS = new Kind("docks", List.of("station", "docks"));
  private static final Kind STOCK = new Kind("stock", List.of("station", "bikes"));
  private static final Kind STATUS =
      new Kind(
          "status",
          List.of(
              "station",
              "from_minute",
              "until_minute",
              "every",
              "bikes",
              "free_docks",
              "renting",
              "returning"),
          5);
  private static final Kind STATUS_OF_BIKES_ALONE =
      new Kind("status", STATUS.columns().subList(0, STATUS.required()));
  private static final Kind FLOWS =
      new Kind("flows", List.of("station", "minute", "cause", "bikes"));

  private static final Kind MOVES = new Kind("moves", List.of("minute", "station", "bikes"));

  /** Returns the oldest version of the format that can hold a day. */
  static int versionFor(ScenarioIndex.Entry entry, DayEvidence evidence) {
    return entry.docks() > 0
            || entry.kinds() > 0
            || entry.laterTrips() != ScenarioIndex.NOT_STORED
            || entry.moves() != ScenarioIndex.NOT_STORED
            || !givesBikesAlone(evidence.status())
        ? 2
        : 1;
  }

  private static boolean givesBikesAlone(List<Status> history) {
    return history.stream().allMatch(status -> status.readout().equals(Readout.of(status.bikes())));
  }

  ScenarioIndex.Entry write(Day day, boolean training, DayEvidence evidence) throws IOException {
    LocalDate date = day.date();
    List<Status> history = evidence.status();
    Kind status = givesBikesAlone(history) ? STATUS_OF_BIKES_ALONE : STATUS;
    return new ScenarioIndex.Entry(
        date,
        training,
        writeTrips(day),
        day.hasDocks() ? writeCounts(DOCKS, date, day.docks(network)) : 0,
        day.hasStartingBikes() ? writeCounts(STOCK, date, day.startingBikes(network)) : 0,
        writeRows(status, date, history, s -> Arrays.copyOf(fields(s), status.columns().size())),
        writeRows(FLOWS, date, evidence.flows(), this::fields),
        writeMoves(day, evidence),
        KindFiles.writeStock(this, day),
        KindFiles.writeMoves(this, day),
        day.hasLaterTrips()
            ? writeRows(LATER_TRIPS, date, day.laterTrips(), this::fields)
            : ScenarioIndex.NOT_STORED);
  }

  private int writeTrips(Day day) throws IOException {
    BikeKinds kinds = day.kinds().orElse(null);
    if (kinds == null || day.trips().isEmpty()) {
      return writeRows(TRIPS, day.date(), day.trips(), this::fields);
    }
    return writeRows(
        TRIPS_BY_KIND,
        day.date(),
        IntStream.range(0, day.trips().size()).boxed().toList(),
        trip ->
            Stream.concat(
                    Stream.of(fields(day.trips().get(trip))),
                    Stream.of(kinds.isElectric(trip) ? 1 : 0))
                .toArray());
  }

  /** Moves that loading would derive from the status history are not stored. */
  private int writeMoves(Day day, DayEvidence evidence) throws IOException {
    if (!day.hasMoves()
        || (evidence.hasStatus()
            && OperatorMoves.addTo(day, network, window, evidence).moves().equals(day.moves()))) {
      return ScenarioIndex.NOT_STORED;
    }
    return writeRows(
        MOVES,
        day.date(),
        day.moves(),
        move -> new Object[] {move.minute(), id(move.station()), move.bikes()});
  }

  private int writeCounts(Kind kind, LocalDate date, int[] counts) throws IOException {
    List<Integer> stations = IntStream.range(0, counts.length).boxed().toList();
    return writeRows(kind, date, stations, s -> new Object[] {id(s), counts[s]});
  }

  private Object[] fields(Trip trip) {
    return new Object[] {
      trip.startMinute(),
      id(trip.origin()),
      id(trip.destination()),
      trip.rideMinutes(),
      trip.injected() ? 1 : 0
    };
  }

  private Object[] fields(Status status) {
    Readout readout = status.readout();
    return new Object[] {
      id(status.station()),
      status.from(),
      status.until(),
      status.every(),
      readout.bikes(),
      readout.freeDocks() == Readout.UNKNOWN ? "" : readout.freeDocks(),
      readout.renting() ? 1 : 0,
      readout.returning() ? 1 : 0
    };
  }

  private Object[] fields(Flow flow) {
    return new Object[] {id(flow.station()), flow.minute(), word(flow.cause()), flow.bikes()};
  }

  Day readDay(ScenarioIndex.Entry entry, Supplier<DayEvidence> evidence) {
    Day day =
        entry.kinds() > 0
            ? KindFiles.read(
                this,
                entry,
                readRows(
                    TRIPS_BY_KIND,
                    entry.date(),
                    entry.trips(),
                    row -> Map.entry(trip(row), row.whole(5, 0, 1) == 1)))
            : Day.of(entry.date(), readRows(TRIPS, entry.date(), entry.trips(), this::trip));
    if (entry.laterTrips() != ScenarioIndex.NOT_STORED) {
      int last = window.minutes() + Days.LATER_MINUTES - 1;
      day =
          day.withLaterTrips(
              readRows(
                  LATER_TRIPS,
                  entry.date(),
                  entry.laterTrips(),
                  row -> trip(row, row.whole(0, window.minutes(), last))));
    }
    if (entry.docks() > 0) {
      int[] capacities = day.docks(network);
      day = day.withDocks(readCounts(DOCKS, entry.date(), entry.docks(), capacities, capacities));
    }
    if (entry.stock() > 0) {
      int[] halfFull = day.startingBikes(network);
      day =
          day.withStartingBikes(
              readCounts(STOCK, entry.date(), entry.stock(), halfFull, day.docks(network)));
    }
    if (entry.moves() != ScenarioIndex.NOT_STORED) {
      return day.withMoves(readRows(MOVES, entry.date(), entry.moves(), this::move));
    }
    return entry.status() > 0 ? OperatorMoves.addTo(day, network, window, evidence.get()) : day;
  }

  private int[] readCounts(Kind kind, LocalDate date, int listed, int[] defaults, int[] most) {
    int[] counts = defaults.clone();
    boolean[] seen = new boolean[counts.length];
    readRows(
        kind,
        date,
        listed,
        row -> {
          int station = row.station(0, network);
          if (seen[station]) {
            throw row.fault(0, "an earlier row has the same one");
          }
          seen[station] = true;
          counts[station] = row.whole(1, 0, most[station]);
          return station;
        });
    return counts;
  }

  DayEvidence readEvidence(ScenarioIndex.Entry entry) {
    return new DayEvidence(
        readRows(STATUS, entry.date(), entry.status(), this::status),
        readRows(FLOWS, entry.date(), entry.flows(), this::flow));
  }

  private Trip trip(CsvInput row) {
    return trip(row, minute(row, 0));
  }

  private Trip trip(CsvInput row, int minute) {
    return new Trip(
        minute,
        row.station(1, network),
        row.station(2, network),
        row.whole(3, 1, Integer.MAX_VALUE),
        row.whole(4, 0, 1) == 1);
  }

  Move move(CsvInput row) {
    return new Move(
        minute(row, 0), row.station(1, network), row.whole(2, -Readout.MOST, Readout.MOST));
  }

  private Status status(CsvInput row) {
    int from = minute(row, 1);
    return new Status(
        row.station(0, network),
        from,
        row.whole(2, from + 1, window.minutes()),
        row.whole(3, 1, window.minutes()),
        new Readout(
            row.whole(4, 0, Readout.MOST),
            row.has(5) ? row.whole(5, 0, Readout.MOST) : Readout.UNKNOWN,
            !row.has(6) || row.whole(6, 0, 1) == 1,
            !row.has(7) || row.whole(7, 0, 1) == 1));
  }

  private Flow flow(CsvInput row) {
    Cause cause =
        Arrays.stream(Cause.values())
            .filter(candidate -> word(candidate).equals(row.text(2)))
            .findAny()
            .orElseThrow(() -> row.fault(2, "give opening, ride, operator or unproven"));
    int bikes = row.whole(3, cause == Cause.OPENING ? 0 : -1_000_000, 1_000_000);
    return new Flow(row.station(0, network), minute(row, 1), cause, bikes);
  }

  private int minute(CsvInput row, int column) {
    return row.whole(column, 0, window.minutes() - 1);
  }

  <T> int writeRows(Kind kind, LocalDate date, List<T> rows, Function<T, Object[]> fields)
      throws IOException {
    if (!rows.isEmpty() || kind.equals(TRIPS)) {
      CsvOutput.writeStaged(
          file(kind, date), kind.columns(), csv -> rows.forEach(row -> csv.row(fields.apply(row))));
    }
    return rows.size();
  }

  <T> List<T> readRows(Kind kind, LocalDate date, int listed, Function<CsvInput, T> parser) {
    List<T> rows = new ArrayList<>();
    if (listed > 0 || kind.equals(TRIPS)) {
      CsvInput.read(
          file(kind, date), kind.columns(), kind.required(), row -> rows.add(parser.apply(row)));
      ScenarioIndex.checkRows(file(kind, date), rows.size(), listed, kind.name());
    }
    return rows;
  }

  private Path file(Kind kind, LocalDate date) {
    return folder.resolve(kind.name()).resolve(date + ".csv");
  }

  String id(int station) {
    return network.station(station).id();
  }

  private static String word(Cause cause) {
    return cause.name().toLowerCase(Locale.ROOT);
  }
}
