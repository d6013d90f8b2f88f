package org.bikesim.agents.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.optimizer.Features;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Move;
import sim.engine.SimState;
import sim.engine.Steppable;

/** Repeats the operator's recorded moves, each as far as the bikes and the docks allow. */
final class OperatorReplay implements Steppable {
  private static final long serialVersionUID = 1;

  private final World world;

  OperatorReplay(World world) {
    this.world = world;
  }

  void wake(int minute) {
    world.wake(this, minute, Phase.TRUCKS, world.vehicles().size());
  }

  @Override
  public void step(SimState model) {
    Features features = world.rules().features();
    BikeKinds kinds =
        features.ebikes() && features.ebikeShare().isEmpty()
            ? world.day().kinds().orElse(null)
            : null;
    if (kinds == null || (kinds.moves(false).isEmpty() && kinds.moves(true).isEmpty())) {
      for (Move move : due(world.day().moves())) {
        // With no record of the kinds, the operator evens them out as a crew would.
        repeat(move, dock -> features.ebikes() && dock.hasMoreEbikes() == (move.bikes() < 0));
      }
    } else {
      // Bikes of both kinds leave first, so that the others find docks.
      for (int sign : new int[] {-1, 1}) {
        for (boolean electric : new boolean[] {true, false}) {
          due(kinds.moves(electric)).stream()
              .filter(move -> sign * move.bikes() > 0)
              .forEach(move -> repeat(move, dock -> electric));
        }
      }
    }
    wake(world.elapsed() + 1);
  }

  private List<Move> due(List<Move> moves) {
    return moves.subList(firstAt(moves, world.minute()), firstAt(moves, world.minute() + 1));
  }

  private static int firstAt(List<Move> moves, int minute) {
    // No move compares as equal, so the search ends before the first of this minute.
    return -1
        - Collections.binarySearch(
            moves, new Move(minute, 0, 0), (move, key) -> move.minute() < key.minute() ? -1 : 1);
  }

  private void repeat(Move move, Predicate<Stock> choosesEbike) {
    Stock dock = world.dock(move.station()).stock;
    Kind kind = move.bikes() > 0 ? Kind.OPERATOR_DROP : Kind.OPERATOR_PICKUP;
    for (int left = Math.abs(move.bikes()); left > 0; left--) {
      boolean electric = choosesEbike.test(dock);
      if (move.bikes() > 0
          ? !dock.put(electric ? world.battery().full() : Stock.CLASSIC)
          : dock.take(electric) == Stock.NO_BIKE) {
        return;
      }
      world.emit(Event.of(kind, world.minute(), -1, move.station(), 1, false).withEbike(electric));
    }
  }
}
