package org.bikesim.sim.internal.bound;

import java.util.ArrayList;
import java.util.List;

/** The prices of the relaxed constraints, raised by subgradient steps of Adam's sizes. */
final class Multipliers {
  private static final double MOMENTUM = 0.85;
  private static final double MEMORY = 0.95;

  /** Keeps a constraint that is seldom broken from taking huge steps. */
  private static final double DAMPING = 0.3;

  private final List<Multiplier> all = new ArrayList<>();

  /** The price of one constraint. */
  static final class Multiplier {
    private final double scale;
    private final double least;
    private double price;
    private double excess;
    private double meanExcess;
    private double meanSquare;

    private Multiplier(double price, double least, double scale) {
      this.price = price;
      this.least = least;
      this.scale = scale;
    }

    double price() {
      return price;
    }

    /** Adds to the constraint's left side, less its right, in the present solution. */
    void add(double amount) {
      excess += amount;
    }

    double excess() {
      return excess;
    }

    void raiseTo(double floor) {
      price = Math.max(price, floor);
    }

    private void step(double size) {
      // Slack in a constraint that is already free says nothing of where to go.
      double slope = price <= least ? Math.max(0, excess) : excess;
      excess = 0;
      if (slope != 0 || Math.abs(meanExcess) > 1e-3) {
        meanExcess += (1 - MOMENTUM) * (slope - meanExcess);
        meanSquare += (1 - MEMORY) * (slope * slope - meanSquare);
        price += size * scale * meanExcess / (Math.sqrt(meanSquare) + DAMPING);
        raiseTo(least);
      }
    }
  }

  Multiplier ofEquation(double price) {
    return listed(new Multiplier(price, Double.NEGATIVE_INFINITY, 1));
  }

  /** Returns the price of an upper limit; {@code scale} is the size of its steps. */
  Multiplier ofLimit(double scale) {
    return listed(new Multiplier(0, 0, scale));
  }

  private Multiplier listed(Multiplier multiplier) {
    all.add(multiplier);
    return multiplier;
  }

  void step(double size) {
    for (Multiplier multiplier : all) {
      multiplier.step(size);
    }
  }
}
