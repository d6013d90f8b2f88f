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
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.evidence.EvidenceBuilder;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.Skips;
import org.bikesim.scenarios.internal.read.StatusReader;
import org.bikesim.scenarios.internal.read.StatusRow;
import org.jspecify.annotations.Nullable;

/** The status files' readings: they give each day's starting stock, and show empty periods. */
final class StatusHistory implements Closeable {
  /** Stock changes little before a window opens, and quickly after. */
  private static final int SECONDS_BEFORE_OPENING = 2 * 3600;

  private static final int SECONDS_AFTER_OPENING = 15 * 60;

  private final Period period;
  private final Spool spool = new Spool(3);
  private final Mentions mentions = new Mentions();
  private final Skips skips = new Skips();
  private final TimeSpan span = new TimeSpan();
  private final Map<LocalDate, Stock> openings = new HashMap<>();
  private List<FileSummary> files = List.of();
  private Map<String, Long> joinedBy = Map.of();
  private int[] stationOfMention = {};
  private long used;

  /** Each station's reading that is nearest to an opening. */
  private static final class Stock {
    final int[] bikes;
    final long[] distance;

    Stock(Network network) {
      bikes = network.stations().stream().mapToInt(station -> station.capacity() / 2).toArray();
      distance = new long[bikes.length];
      Arrays.fill(distance, Long.MAX_VALUE);
    }

    void offer(int station, int count, long away) {
      if (away < distance[station] || (away == distance[station] && count < bikes[station])) {
        distance[station] = away;
        bikes[station] = count;
      }
    }

    long known() {
      return Arrays.stream(distance).filter(away -> away < Long.MAX_VALUE).count();
    }
  }

  StatusHistory(Period period) throws IOException {
    this.period = period;
  }

  void read(List<Path> paths, Reading reading) {
    if (!paths.isEmpty()) {
      files = StatusReader.read(paths, reading, this::add);
    }
  }

  private void add(StatusRow row) {
    String fault = row.fault();
    if (fault != null) {
      skips.add(fault, row.line());
      return;
    }
    Mention mention = mentions.of(row.stationId(), row.stationName(), row.line());
    mention.count(true, () -> null);
    span.add(row.time());
    spool.add(Spool.pack(row.time()), mention.index, row.bikes());
  }

  /** Joins the readings to the stations, and finds the stock at each date's opening. */
  void match(City city, Network network, List<LocalDate> dates, Reading reading)
      throws IOException {
    if (files.isEmpty()) {
      return;
    }
    StationJoin join = city.join(mentions.all());
    joinedBy = join.joinedBy();
    stationOfMention = mentions.all().stream().mapToInt(m -> city.stationOf(m, join)).toArray();
    if (Arrays.stream(stationOfMention).allMatch(station -> station < 0)) {
      throw new BadInputException(
          "--status: no usable reading matches a station of the scenario. The readings name %s.%s"
              .formatted(
                  Words.stations(mentions.all().stream().map(Mention::label).toList()),
                  Words.reasons(skips)));
    }
    Set<LocalDate> wanted = new HashSet<>(dates);
    Stock anyDay = new Stock(network);
    Set<String> overfull = new TreeSet<>();
    spool.forEach(
        record -> {
          Mention mention = mentions.all().get(record[1]);
          int station = stationOfMention[mention.index];
          if (station < 0) {
            skips.add(city.reason(mention, join), () -> mention.firstLine);
            return;
          }
          int bikes = Math.min(record[2], network.station(station).capacity());
          if (bikes < record[2]) {
            overfull.add(network.station(station).id());
          }
          long time = Spool.unpack(record[0]);
          LocalDate nearest = period.dateOf(time + Period.DAY_SECONDS / 2);
          long early = period.opens(nearest) - time;
          anyDay.offer(station, bikes, Math.abs(early));
          boolean opens =
              wanted.contains(nearest)
                  && early <= SECONDS_BEFORE_OPENING
                  && early >= -SECONDS_AFTER_OPENING;
          if (opens) {
            // A reading within the first minute is as good as one on the stroke.
            long away = early > -60 ? Math.abs(early) : SECONDS_BEFORE_OPENING - early;
            openings.computeIfAbsent(nearest, d -> new Stock(network)).offer(station, bikes, away);
          }
          used += opens || (period.includes(time) && wanted.contains(period.dateOf(time))) ? 1 : 0;
        });
    if (!overfull.isEmpty()) {
      reading.warn(
          "The status shows more bikes than docks at %s; starting stock is cut to the docks."
              .formatted(Words.stations(overfull)));
    }
    completeOpenings(anyDay, dates, reading);
  }

  private void completeOpenings(Stock anyDay, List<LocalDate> dates, Reading reading) {
    boolean oneSnapshot = mentions.all().stream().allMatch(mention -> mention.rows() == 1);
    if (used == 0 || oneSnapshot) {
      dates.forEach(date -> openings.put(date, anyDay));
      used = anyDay.known();
      reading.warn(
          "The status (%s) is no history of the scenario's days. Every day starts from the readings"
                  .formatted(span)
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

  Day withStartingStock(Day day) {
    Stock stock = openings.get(day.date());
    return stock == null ? day : day.withStartingBikes(stock.bikes);
  }

  void addEvidence(EvidenceBuilder evidence) throws IOException {
    spool.forEach(
        record -> {
          int station = stationOfMention[record[1]];
          if (station >= 0) {
            evidence.status(station, TimeSpan.dateTime(Spool.unpack(record[0])), record[2]);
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
