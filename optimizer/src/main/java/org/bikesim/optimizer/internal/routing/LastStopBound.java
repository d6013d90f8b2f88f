package org.bikesim.optimizer.internal.routing;

/** The most that a route's last stop can gain, when it drops bikes or when it picks them up. */
final class LastStopBound {
  private final TimeSlots slots;
  private final int mostBikes;

  /** From handling up to so many bikes, as {@code [site][bikes]}. */
  private final double[][] atSite;

  /** At any other site, as {@code [site left][bikes * (COUNT + 1) + slots]}; filled on demand. */
  private final double[][] afterSite;

  /**
   * Prepares the tables.
   *
   * @param direction 1 for drops, -1 for pickups
   * @param allowed how many bikes each site allows in that direction
   */
  LastStopBound(RouteProblem problem, TimeSlots slots, int direction, int[] allowed) {
    this.slots = slots;
    atSite = new double[problem.sites][problem.capacity + 1];
    afterSite = new double[problem.sites][];
    int mostUseful = 0;
    for (int site = 0; site < problem.sites; site++) {
      double[] curve = problem.curves[site];
      double[] best = atSite[site];
      int stock = problem.stock[site];
      for (int bikes = 1; bikes < best.length; bikes++) {
        double gain = bikes > allowed[site] ? 0 : curve[stock + direction * bikes] - curve[stock];
        best[bikes] = Math.max(best[bikes - 1], gain);
        mostUseful = gain > best[bikes - 1] ? Math.max(mostUseful, bikes) : mostUseful;
      }
    }
    mostBikes = Math.min(mostUseful, slots.handledWithin[TimeSlots.COUNT]);
  }

  double at(int site, int bikes, int slotsLeft) {
    return atSite[site][Math.min(bikes, slots.handledWithin[slotsLeft])];
  }

  double after(int site, int bikes, int slotsLeft) {
    if (afterSite[site] == null) {
      afterSite[site] = tabulate(site);
    }
    return afterSite[site][cell(Math.min(bikes, mostBikes), slotsLeft)];
  }

  private double[] tabulate(int from) {
    double[] table = new double[cell(mostBikes + 1, 0)];
    for (int to = 0; to < atSite.length; to++) {
      int drive = slots.drive[from][to];
      if (to != from && drive <= TimeSlots.COUNT && atSite[to][mostBikes] > 0) {
        int inTime = Math.min(mostBikes, slots.handledWithin[TimeSlots.COUNT - drive]);
        for (int bikes = 1; bikes <= inTime; bikes++) {
          int cell = cell(bikes, drive + slots.work[bikes]);
          table[cell] = Math.max(table[cell], atSite[to][bikes]);
        }
      }
    }
    for (int bikes = 1; bikes <= mostBikes; bikes++) {
      double withLessTime = 0;
      for (int left = 0; left <= TimeSlots.COUNT; left++) {
        double here = table[cell(bikes, left)];
        double withFewerBikes = table[cell(bikes - 1, left)];
        withLessTime = here > withLessTime ? here : withLessTime;
        table[cell(bikes, left)] = withFewerBikes > withLessTime ? withFewerBikes : withLessTime;
      }
    }
    return table;
  }

  private static int cell(int bikes, int slotsLeft) {
    return bikes * (TimeSlots.COUNT + 1) + slotsLeft;
  }
}
