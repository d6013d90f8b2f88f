package org.bikesim.scenarios.internal.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;

/** The files of a day's kinds of bike. Each trip's own kind is a column of its trips. */
final class KindFiles {
  private static final DayFiles.Kind STOCK =
      new DayFiles.Kind("kinds", List.of("station", "ebikes", "broken"));
  private static final DayFiles.Kind MOVES =
      new DayFiles.Kind("kind_moves", List.of("minute", "station", "bikes", "electric"));

  private KindFiles() {}

  static int writeStock(DayFiles files, Day day) throws IOException {
    if (day.kinds().isEmpty()) {
      return 0;
    }
    int[] ebikes = day.kinds().get().startingEbikes();
    int[] broken = day.kinds().get().startingBroken();
    return files.writeRows(
        STOCK,
        day.date(),
        IntStream.range(0, ebikes.length).boxed().toList(),
        s -> new Object[] {files.id(s), ebikes[s], broken[s]});
  }

  static int writeMoves(DayFiles files, Day day) throws IOException {
    List<Object[]> rows = new ArrayList<>();
    for (boolean electric : List.of(false, true)) {
      for (Move move : day.kinds().map(kinds -> kinds.moves(electric)).orElse(List.of())) {
        rows.add(
            new Object[] {move.minute(), files.id(move.station()), move.bikes(), electric ? 1 : 0});
      }
    }
    return files.writeRows(MOVES, day.date(), rows, row -> row);
  }

  /** Returns the day of these trips, each given with whether it is electric. */
  static Day read(DayFiles files, ScenarioIndex.Entry entry, List<Map.Entry<Trip, Boolean>> trips) {
    // An edited file may be out of order, and a day sorts its trips.
    List<Map.Entry<Trip, Boolean>> sorted =
        trips.stream()
            .sorted(Comparator.comparingInt(trip -> trip.getKey().startMinute()))
            .toList();
    BitSet electric = new BitSet();
    IntStream.range(0, sorted.size()).filter(i -> sorted.get(i).getValue()).forEach(electric::set);
    Network network = files.network();
    int[] ebikes = new int[network.size()];
    int[] broken = new int[network.size()];
    Set<Integer> seen = new HashSet<>();
    files.readRows(
        STOCK,
        entry.date(),
        entry.kinds(),
        row -> {
          int station = row.station(0, network);
          if (!seen.add(station)) {
            throw row.fault(0, "an earlier row has the same one");
          }
          ebikes[station] = row.whole(1, 0, Integer.MAX_VALUE);
          broken[station] = row.whole(2, 0, Integer.MAX_VALUE);
          return station;
        });
    List<List<Move>> moves = List.of(new ArrayList<>(), new ArrayList<>());
    files.readRows(
        MOVES,
        entry.date(),
        entry.kindMoves(),
        row -> moves.get(row.whole(3, 0, 1)).add(files.move(row)));
    return Day.of(entry.date(), sorted.stream().map(Map.Entry::getKey).toList())
        .withKinds(BikeKinds.of(electric, ebikes, broken).withMoves(moves.get(0), moves.get(1)));
  }
}
