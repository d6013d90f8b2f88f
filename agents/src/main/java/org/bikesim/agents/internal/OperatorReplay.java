package org.bikesim.agents.internal;

import java.util.Collections;
import java.util.List;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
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
    world.wake(this, minute, Phase.TRUCKS, world.trucks().size());
  }

  @Override
  public void step(SimState model) {
    List<Move> moves = world.day().moves();
    for (int i = firstAt(moves, world.minute());
        i < moves.size() && moves.get(i).minute() == world.minute();
        i++) {
      repeat(moves.get(i));
    }
    wake(world.elapsed() + 1);
  }

  private static int firstAt(List<Move> moves, int minute) {
    // No move compares as equal, so the search ends before the first of this minute.
    return -1
        - Collections.binarySearch(
            moves, new Move(minute, 0, 0), (move, key) -> move.minute() < key.minute() ? -1 : 1);
  }

  private void repeat(Move move) {
    Stock dock = world.dock(move.station()).stock;
    Kind kind = move.bikes() > 0 ? Kind.OPERATOR_DROP : Kind.OPERATOR_PICKUP;
    for (int left = Math.abs(move.bikes());
        left > 0 && (move.bikes() > 0 ? dock.put() : dock.take());
        left--) {
      world.emit(Event.of(kind, world.minute(), -1, move.station(), 1, false));
    }
  }
}
