package org.bikesim.agents.internal;

/**
 * The order of work within a minute. MASON shuffles agents that share a time and an ordering, so
 * every agent gets an ordering of its own: a day then depends on no one's random generator.
 */
enum Phase {
  NEW_DAY(0),
  DOCK_QUEUE(1),
  RETURNS(2),
  TRUCKS(3),
  DISPATCH(4),
  BIKE_QUEUE(5),
  PICKUPS(6),
  CLOCK(7);

  private static final int PLACES = 1 << 28;

  private final int first;

  Phase(int order) {
    this.first = order * PLACES;
  }

  /** Places wrap round, long after the agent that last had one has left. */
  int ordering(int place) {
    return first + Math.floorMod(place, PLACES);
  }
}
