package org.bikesim.optimizer.internal.backend;

import java.util.BitSet;

/** Narrows the ranges of integer variables to what each row allows. It saves many LP solves. */
final class BoundTightener {
  private final MixedIntegerProgram program;
  private final BitSet[] rowsOf;

  BoundTightener(MixedIntegerProgram program) {
    this.program = program;
    rowsOf = new BitSet[program.size];
    for (int j = 0; j < program.size; j++) {
      rowsOf[j] = new BitSet();
    }
    for (int i = 0; i < program.rows.length; i++) {
      for (int j : program.rows[i].variables) {
        rowsOf[j].set(i);
      }
    }
  }

  /** Narrows the box in place; returns false if it holds no solution. */
  boolean tighten(VariableBounds box) {
    for (int j = 0; j < program.size; j++) {
      if (box.lower[j] > box.upper[j]) {
        return false;
      }
    }
    BitSet waiting = new BitSet();
    waiting.set(0, program.rows.length);
    // Two rows can narrow each other one unit at a time; the LP resolves such cases faster.
    long visitsLeft = 20L * program.rows.length;
    for (int i = 0; !waiting.isEmpty() && visitsLeft > 0; visitsLeft--) {
      int next = waiting.nextSetBit(i);
      i = next >= 0 ? next : waiting.nextSetBit(0);
      waiting.clear(i);
      if (!tighten(program.rows[i], box, waiting)) {
        return false;
      }
    }
    return true;
  }

  private boolean tighten(SparseRow row, VariableBounds box, BitSet waiting) {
    double roomAbove = row.upper - row.least(box) + SparseRow.TOLERANCE;
    double roomBelow = row.most(box) - row.lower + SparseRow.TOLERANCE;
    if (roomAbove < 0 || roomBelow < 0) {
      return false;
    }
    for (int k = 0; k < row.variables.length; k++) {
      int j = row.variables[k];
      double coefficient = row.coefficients[k];
      double low = box.lower[j];
      double high = box.upper[j];
      double size = Math.abs(coefficient);
      if (program.integer[j] && size * (high - low) > Math.min(roomAbove, roomBelow)) {
        double rise = Math.floor((coefficient > 0 ? roomAbove : roomBelow) / size);
        double fall = Math.floor((coefficient > 0 ? roomBelow : roomAbove) / size);
        box.upper[j] = Math.min(high, low + rise);
        box.lower[j] = Math.max(low, high - fall);
        if (box.lower[j] > box.upper[j]) {
          return false;
        }
        waiting.or(rowsOf[j]);
      }
    }
    return true;
  }
}
