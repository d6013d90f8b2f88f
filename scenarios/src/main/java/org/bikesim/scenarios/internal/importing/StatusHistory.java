package org.bikesim.scenarios.internal.importing;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.evidence.EvidenceBuilder;
import org.bikesim.scenarios.internal.evidence.Readout;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.Skips;
import org.bikesim.scenarios.internal.read.StatusReader;
import org.bikesim.scenarios.internal.read.StatusRow;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.jspecify.annotations.Nullable;

/** The status files' readings: each day's starting stock and docks, and the stock through it. */
final class StatusHistory implements Closeable {
  /** Stock changes little before a window opens, and quickly after. */
  private static final int SECONDS_BEFORE_OPENING = 2 * 3600;

  private static final int SECONDS_AFTER_OPENING = 15 * 60;

  private final Period period;
  private final Spool spool = new Spool(6);
  private final Mentions mentions = new Mentions();
  private final Skips skips = new Skips();
  private final TimeSpan span = new TimeSpan();
  private final Map<LocalDate, Stock> openings = new HashMap<>();
  private List<FileSummary> files = List.of();
  private Map<String, Long> joinedBy = Map.of();
  private int[] stationOfMention = {};
  private long used;
  private long readings;
  private long notRenting;
  private long ebikesBeyondTotal;
  private boolean countsEbikes;
  private boolean showsBroken;
  private @Nullable Line firstNotRenting;

  private interface Visitor {
    void visit(int station, long time, Readout readout, Details details);
  }

  /** What a reading gives beyond its readout; its e-bikes are -1 if it does not count them. */
  private record Details(int docksOutOfUse, int ebikes, int broken) {}

  /** Each station's reading that is nearest to an opening. */
  private static final class Stock {
    final int[] bikes;
    final int[] ebikes;
    final int[] broken;
    final long[] distance;

    Stock(Network network) {
      bikes = new int[network.size()];
      ebikes = new int[bikes.length];
      Arrays.fill(ebikes, Readout.UNKNOWN);
      broken = new int[bikes.length];
      distance = new long[bikes.length];
      Arrays.fill(distance, Long.MAX_VALUE);
    }

    void offer(int station, int count, Details details, long away) {
      // Of two that are as near, the lower counts win, so that the order of rows cannot matter.
      long[] offered = {away, count, details.ebikes(), details.broken()};
      long[] held = {distance[station], bikes[station], ebikes[station], broken[station]};
      if (Arrays.compare(offered, held) < 0) {
        ebikes[station] = details.ebikes();
        broken[station] = details.broken();
        distance[station] = away;
        bikes[station] = count;
      }
    }

    boolean knows(int station) {
      return distance[station] < Long.MAX_VALUE;
    }

    long known() {
      return IntStream.range(0, bikes.length).filter(this::knows).count();
    }
  }

  StatusHistory(Period period) throws IOException {
    this.period = period;
  }

  /** {@code feeds} are further places in which a GBFS feed's other files may lie. */
  void read(List<Path> paths, List<Path> feeds, Reading reading) {
    if (!paths.isEmpty()) {
      files = StatusReader.read(paths, feeds, reading, this::add);
    }
    if (100 * ebikesBeyondTotal > readings) {
      reading.warn(
          "The status often shows more e-bikes than bikes. Its count of bikes must include them; the e-bikes are cut to it.");
    }
  }

  private void add(StatusRow row) {
    String fault = row.whyUnreadable();
    if (fault != null) {
      skips.add(fault, row.line());
      return;
    }
    Mention mention = mentions.of(row.stationId(), row.stationName(), row.line());
    if (row.renting()) {
      mention.count(true, () -> null);
    } else {
      notRenting++;
      firstNotRenting = firstNotRenting == null ? row.line().get() : firstNotRenting;
    }
    readings++;
    if (row.isDated()) {
      span.add(row.time());
    }
    Readout readout = new Readout(row.bikes(), row.freeDocks(), row.renting(), row.returning());
    countsEbikes |= row.ebikes() > 0;
    showsBroken |= row.brokenBikes() > 0;
    ebikesBeyondTotal += row.ebikes() > row.bikes() ? 1 : 0;
    spool.add(
        Spool.pack(row.time()),
        mention.index,
        readout.pack(),
        row.docksOutOfUse(),
        Math.min(row.ebikes(), readout.bikes()),
        row.brokenBikes());
  }

  /** Joins the readings to the stations. */
  void join(City city, Reading reading) {
    if (files.isEmpty()) {
      return;
    }
    StationJoin join = city.join(mentions.all());
    joinedBy = join.joinedBy();
    if (files.stream().anyMatch(file -> !file.columns().isEmpty())) {
      join.rival()
          .ifPresent(
              rival ->
                  reading.warn(
                      "The status matches two kinds of id in the list, and the first is used: "
                          + rival.example()
                          + "."));
    }
    stationOfMention = mentions.all().stream().mapToInt(m -> city.stationOf(m, join)).toArray();
    List<Mention> usable = mentions.all().stream().filter(m -> m.rows() > 0).toList();
    if (stationOfMention.length == 0) {
      throw new BadInputException("--status holds no usable reading." + Phrases.reasons(skips));
    }
    if (Arrays.stream(stationOfMention).allMatch(station -> station < 0)) {
      throw new BadInputException(
          "--status: no usable reading matches a station of the scenario. The readings name %s.%s"
              .formatted(
                  Phrases.stations(mentions.all().stream().map(Mention::label).toList()),
                  Phrases.reasons(skips)));
    }
    for (Mention mention : usable) {
      if (stationOfMention[mention.index] < 0) {
        skips.add(city.reason(mention, join), mention.rows(), () -> mention.firstLine);
      }
    }
  }

  private void forEachJoined(Visitor visitor) throws IOException {
    spool.forEach(
        record -> {
          int station = stationOfMention[record[1]];
          if (station >= 0) {
            visitor.visit(
                station,
                Spool.unpack(record[0]),
                Readout.unpack(record[2]),
                new Details(record[3], record[4], record[5]));
          }
        });
  }

  void addReadings(StationDates dates) throws IOException {
    forEachJoined(
        (station, time, readout, details) -> {
          boolean sized = readout.freeDocks() != Readout.UNKNOWN;
          int docks = sized ? readout.bikes() + readout.freeDocks() + details.docksOutOfUse() : 0;
          dates.addReading(station, time, readout.renting() || readout.returning(), docks);
        });
  }

  /** Finds the stock at each date's opening. */
  void findOpenings(Network network, List<LocalDate> dates, Reading reading) throws IOException {
    if (files.isEmpty()) {
      return;
    }
    Set<LocalDate> wanted = new HashSet<>(dates);
    LongPredicate asleep = whenAsleep();
    Stock anyDay = new Stock(network);
    Set<String> overfull = new TreeSet<>();
    forEachJoined(
        (station, time, readout, details) -> {
          if (!readout.renting() && !asleep.test(time)) {
            return;
          }
          int bikes = readout.bikes();
          if (bikes > network.station(station).capacity()) {
            overfull.add(network.station(station).id());
          }
          LocalDate nearest = nearestOpening(time);
          long early = period.opens(nearest) - time;
          boolean opens = wanted.contains(nearest) && isNearOpening(time);

          anyDay.offer(station, bikes, details, Math.abs(early));
          notRenting -= readout.renting() ? 0 : 1;
          if (opens) {
            // A reading within the first minute is as good as one on the stroke.
            long away = early > -60 ? Math.abs(early) : SECONDS_BEFORE_OPENING - early;
            openings
                .computeIfAbsent(nearest, d -> new Stock(network))
                .offer(station, bikes, details, away);
          }
          used += opens || (period.includes(time) && wanted.contains(period.dateOf(time))) ? 1 : 0;
        });
    if (!overfull.isEmpty()) {
      reading.warn(
          "The status shows more bikes than docks at %s; starting stock is cut to the docks."
              .formatted(Phrases.stations(overfull)));
    }
    completeOpenings(anyDay, dates, reading);
    Line example = firstNotRenting;
    if (example != null && notRenting > 0) {
      skips.add(StatusRow.NOT_RENTING, notRenting, () -> example);
    }
  }

  private LocalDate nearestOpening(long time) {
    return period.dateOf(time + Period.DAY_SECONDS / 2);
  }

  private boolean isNearOpening(long time) {
    long early = period.opens(nearestOpening(time)) - time;
    return early <= SECONDS_BEFORE_OPENING && early >= -SECONDS_AFTER_OPENING;
  }

  /**
   * Returns a test of the times at which the whole system is shut for the night. Its counts are
   * true then, unlike those of one station that is out of service.
   */
  private LongPredicate whenAsleep() throws IOException {
    if (mentions.all().stream().allMatch(mention -> mention.rows() == 0)) {
      return time -> true;
    }
    // For each opening, below zero if over nine in ten of the readings just before it do not rent.
    Map<LocalDate, Long> awake = new HashMap<>();
    if (notRenting > 0) {
      forEachJoined(
          (station, time, readout, details) -> {
            if (isBeforeOpening(time)) {
              awake.merge(nearestOpening(time), readout.renting() ? 9L : -1L, Long::sum);
            }
          });
    }
    return time -> isBeforeOpening(time) && awake.getOrDefault(nearestOpening(time), 0L) < 0;
  }

  private boolean isBeforeOpening(long time) {
    return isNearOpening(time) && time < period.opens(nearestOpening(time));
  }

  private void completeOpenings(Stock anyDay, List<LocalDate> dates, Reading reading) {
    boolean oneSnapshot = readings == mentions.all().size();
    if (used == 0 || oneSnapshot) {
      dates.forEach(date -> openings.put(date, anyDay));
      used = anyDay.known();
      reading.warn(
          "The status (%s) is no history of the scenario's days. Every day starts from the readings"
                  .formatted(span.first() == null ? "undated" : span)
              + " nearest to %s.".formatted(period.window().clock(0)));
    }
    long known = openings.values().stream().mapToLong(Stock::known).sum();
    long all = (long) dates.size() * anyDay.bikes.length;
    if (known < all) {
      reading.warn(
          "The status gives the starting stock for %d of %d station-days; the others start half full."
              .formatted(known, all));
    }
  }

  Day withStartingStock(Day day, Network network) {
    Stock stock = openings.get(day.date());
    if (stock == null) {
      return day;
    }
    int[] docks = day.docks(network);
    int[] bikes = day.startingBikes(network);
    Arrays.setAll(bikes, s -> stock.knows(s) ? Math.min(docks[s], stock.bikes[s]) : bikes[s]);
    return day.withStartingBikes(bikes);
  }

  void addEvidence(EvidenceBuilder evidence) throws IOException {
    forEachJoined(
        (station, time, readout, details) ->
            evidence.status(station, TimeSpan.dateTime(time), readout));
  }

  boolean countsEbikes() {
    return countsEbikes;
  }

  boolean showsBrokenBikes() {
    return showsBroken;
  }

  /** Returns each station's e-bikes at a date's opening; -1 where the status does not say. */
  int[] startingEbikes(LocalDate date, Network network) {
    return (countsEbikes ? opening(date, network) : new Stock(network)).ebikes.clone();
  }

  int[] startingBroken(LocalDate date, Network network) {
    return opening(date, network).broken.clone();
  }

  private Stock opening(LocalDate date, Network network) {
    return openings.getOrDefault(date, new Stock(network));
  }

  /** Adds the readings of one kind of bike. */
  void addEvidence(EvidenceBuilder evidence, boolean ofEbikes) throws IOException {
    forEachJoined(
        (station, time, readout, details) -> {
          if (details.ebikes() != Readout.UNKNOWN) {
            int bikes = ofEbikes ? details.ebikes() : readout.bikes() - details.ebikes();
            evidence.status(
                station,
                TimeSpan.dateTime(time),
                new Readout(bikes, Readout.UNKNOWN, readout.renting(), readout.returning()));
          }
        });
  }

  /** Returns null if there were no status files. */
  @Nullable Account account() {
    long rows = files.stream().mapToLong(FileSummary::rows).sum();
    return files.isEmpty() ? null : Account.of(rows, used, skips, joinedBy, files);
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
