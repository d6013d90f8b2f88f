package org.bikesim.scenarios.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bikesim.scenarios.Move;

/**
 * A run of moves at one station that is large enough to be a truck's call. Smaller ones are mostly
 * single repairs, staff rides and the noise of timing.
 *
 * @param station the station's index
 * @param first the minute of its first move
 * @param last that of its last
 * @param bikes those put in, less those taken out
 */
public record OperatorVisit(int station, int first, int last, int bikes) {
  public static final int FEWEST_BIKES = 3;
  private static final int LONGEST_PAUSE = 5;

  /** Returns the visits by station, then time. */
  public static List<OperatorVisit> among(List<Move> moves) {
    List<OperatorVisit> runs = new ArrayList<>();
    Comparator<Move> order = Comparator.comparingInt(Move::station).thenComparingInt(Move::minute);
    for (Move move : moves.stream().sorted(order).toList()) {
      int first = move.minute();
      int bikes = move.bikes();
      if (!runs.isEmpty() && runs.get(runs.size() - 1).goesOnWith(move)) {
        OperatorVisit run = runs.remove(runs.size() - 1);
        first = run.first;
        bikes += run.bikes;
      }
      runs.add(new OperatorVisit(move.station(), first, move.minute(), bikes));
    }
    return runs.stream().filter(run -> Math.abs(run.bikes) >= FEWEST_BIKES).toList();
  }

  /** Returns the bikes that these visits dropped. */
  public static int bikesMoved(List<OperatorVisit> visits) {
    return visits.stream().mapToInt(visit -> Math.max(0, visit.bikes)).sum();
  }

  private boolean goesOnWith(Move move) {
    return move.station() == station && move.minute() - last <= LONGEST_PAUSE;
  }

  public int minutes() {
    return last - first + 1;
  }
}
