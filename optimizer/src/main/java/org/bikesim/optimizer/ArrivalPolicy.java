package org.bikesim.optimizer;

import java.util.List;
import org.bikesim.scenarios.BadInputException;

/**
 * A policy that, under {@link Dispatch#ARRIVAL}, gives a truck its next job whenever it is free.
 */
public interface ArrivalPolicy extends Policy {
  /**
   * Returns the free truck's job: any number of stops, of any length. The truck is free again after
   * the last, so a stop with no bikes sends it to a station to settle their number there. With no
   * stops, it waits five minutes.
   */
  List<Stop> nextStops(Snapshot snapshot, int truck);

  /** Asks {@link #nextStops}. To plan by ticks too, override this for when no truck is free. */
  @Override
  default Plan plan(Snapshot snapshot) {
    int truck =
        snapshot
            .freeTruck()
            .orElseThrow(
                () ->
                    new BadInputException("It decides on arrival only. Give --dispatch arrival."));
    return Plan.ofJob(snapshot, nextStops(snapshot, truck));
  }
}
