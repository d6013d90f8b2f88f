package org.bikesim.agents.internal;

/**
 * The order of work within a minute. MASON shuffles agents that share a time and an ordering, so
 * every agent gets an ordering of its own: a day then depends on no one's random generator.
 */
enum Phase {
  DOCK_QUEUE(0),
  RETURNS(1),
  TRUCKS(2),
  DISPATCH(3),
  BIKE_QUEUE(4),
  PICKUPS(5),
  CLOCK(6);

  private static final int PLACES = 1 << 28;

  private final int first;

  Phase(int order) {
    this.first = order * PLACES;
  }

  int ordering(int place) {
    return first + place;
  }
}
