package org.bikesim.scenarios.internal.importing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.StatusReader;
import org.bikesim.scenarios.internal.read.StatusRow;
import org.bikesim.scenarios.internal.read.cell.Line;

/** The bikes at a network's stations now, from a GBFS station_status file or a status table. */
public final class CurrentStock {
  /** Many stations report only when their stock changes, so a quiet night proves nothing. */
  private static final long STALE_SECONDS = 24 * 3600;

  private final int[] bikes;
  private final int[] workingDocks;
  private final BitSet renting = new BitSet();
  private final BitSet returning = new BitSet();
  private final Reading reading = Reading.asWritten(ReadOptions.NONE);
  private OptionalLong newest = OptionalLong.empty();

  private CurrentStock(Network network) {
    workingDocks = network.stations().stream().mapToInt(Station::capacity).toArray();
    bikes = network.stations().stream().mapToInt(station -> station.capacity() / 2).toArray();
  }

  /** Reads each station's latest reading. */
  public static CurrentStock read(Path stationStatus, Network network) {
    CurrentStock stock = new CurrentStock(network);
    Mentions mentions = new Mentions();
    Map<Mention, StatusRow> latest = new LinkedHashMap<>();
    StatusReader.read(
        List.of(stationStatus),
        stock.reading,
        row -> {
          if (row.bikes() >= 0) {
            Mention mention = mentions.of(row.stationId(), row.stationName(), row.line());
            mention.count(true, () -> null);
            latest.merge(mention, row, (old, next) -> next.time() >= old.time() ? next : old);
          }
        });
    Line nowhere = new Line("", 0, "");
    StationJoin join =
        new StationJoin(
            network.stations().stream()
                .map(station -> ListedStation.of(station.id(), station.name(), null, nowhere))
                .toList(),
            mentions.all());
    if (join.joinedBy().isEmpty()) {
      throw new BadInputException(
          "%s has none of the scenario's stations: it names %s, and the scenario %s. Import the"
                  .formatted(
                      stationStatus,
                      Phrases.stations(mentions.all().stream().map(Mention::label).toList()),
                      Phrases.stations(network.stations().stream().map(Station::id).toList()))
              + " scenario with the same feed's station_information as --stations.");
    }
    stock.fill(latest, join, network);
    return stock;
  }

  private void fill(Map<Mention, StatusRow> latest, StationJoin join, Network network) {
    Set<String> silent = new LinkedHashSet<>(network.stations().stream().map(Station::id).toList());
    List<String> unknown = new ArrayList<>();
    List<String> closed = new ArrayList<>();
    List<String> notRenting = new ArrayList<>();
    List<String> notReturning = new ArrayList<>();
    List<String> overfull = new ArrayList<>();
    List<String> stale = new ArrayList<>();
    newest = latest.values().stream().filter(StatusRow::isDated).mapToLong(StatusRow::time).max();
    latest.forEach(
        (mention, row) -> {
          int index = join.rowOf(mention);
          if (index < 0) {
            unknown.add(mention.label());
            return;
          }
          Station station = network.station(index);
          silent.remove(station.id());
          bikes[index] = Math.min(row.bikes(), station.capacity());
          workingDocks[index] = bikes[index] + freeDocks(station, row);
          renting.set(index, row.renting());
          returning.set(index, row.returning());
          if (!row.open()) {
            closed.add(station.id());
          } else if (!row.renting() || !row.returning()) {
            (row.renting() ? notReturning : notRenting).add(station.id());
          }
          long behind = row.isDated() ? newest.orElseThrow() - row.time() : 0;
          if (row.open() && behind + row.silentSeconds() > STALE_SECONDS) {
            stale.add(station.id());
          }
          if (row.open() && row.bikes() > station.capacity()) {
            overfull.add(station.id());
          }
        });
    warn(silent, "The status has no count for %s.");
    warn(unknown, "The scenario lacks %s of the status.");
    warn(closed, "Out of service: %s.");
    warn(notRenting, "Not renting: %s. No bikes are dropped there.");
    warn(notReturning, "Not taking returns: %s. No bikes are dropped there.");
    warn(overfull, "More bikes than docks at %s; counted as full.");
    warn(
        stale, "The status is stale at %s, last reported over a day before it; used as it stands.");
  }

  private static int freeDocks(Station station, StatusRow row) {
    int room = Math.max(0, station.capacity() - row.bikes() - row.docksOutOfUse());
    // A valet takes bikes when the docks are full.
    boolean valet = station.capacity() == StationOptions.UNLIMITED_DOCKS;
    return valet || row.freeDocks() < 0 ? room : Math.min(room, row.freeDocks());
  }

  private void warn(Collection<String> ids, String template) {
    if (!ids.isEmpty()) {
      reading.warn(template.formatted(Phrases.stations(ids)));
    }
  }

  /** Returns the bikes by station index, at most the docks; half full where the file is silent. */
  public int[] bikes() {
    return bikes.clone();
  }

  /** Returns the docks by station index that hold a sound bike or can take one. */
  public int[] workingDocks() {
    return workingDocks.clone();
  }

  /** Returns whether the file has the station on the street, renting or taking returns. */
  public boolean isOpen(int station) {
    return isRenting(station) || isReturning(station);
  }

  public boolean isRenting(int station) {
    return renting.get(station);
  }

  public boolean isReturning(int station) {
    return returning.get(station);
  }

  /** Returns the date of the newest reading, as written or in UTC. */
  public Optional<LocalDate> date() {
    return newest.stream().mapToObj(time -> TimeSpan.dateTime(time).toLocalDate()).findAny();
  }

  public List<String> warnings() {
    return reading.warnings();
  }
}
