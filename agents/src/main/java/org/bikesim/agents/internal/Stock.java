package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bikesim.agents.internal.WorldState.StockState;
import org.jspecify.annotations.Nullable;

/**
 * The bikes in a station, a truck or the depot's store. Only this class counts them. A single bike
 * is an {@code int}: {@link #CLASSIC}, or an e-bike's charge.
 */
final class Stock implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int[] NO_CHARGES = {};

  static final int CLASSIC = -1;
  static final int NO_BIKE = -2;

  private final Battery battery;
  private int capacity;
  private int classic;

  /** The first {@link #electric} are the working e-bikes, emptiest first. */
  private int[] charges = NO_CHARGES;

  private int electric;
  private int locked;
  private int brokenClassic;
  private int brokenElectric;
  private int reserved;
  private @Nullable BitSet marks;
  private int mark;

  Stock(Battery battery, int capacity, StockState state) {
    this.battery = battery;
    this.capacity = capacity;
    classic = state.classic();
    brokenClassic = state.brokenClassic();
    brokenElectric = state.brokenElectric();
    reserved = state.reserved();
    for (int i = 0; i < state.charges().size(); i++) {
      add(state.charges().get(i));
    }
  }

  StockState state() {
    return new StockState(
        classic,
        electric == 0 ? List.of() : Arrays.stream(charges, 0, electric).boxed().toList(),
        brokenClassic,
        brokenElectric,
        reserved);
  }

  static boolean isElectric(int bike) {
    return bike >= 0;
  }

  int capacity() {
    return capacity;
  }

  /** Returns the usable bikes. */
  int bikes() {
    return classic + electric - locked;
  }

  int bikes(boolean ofElectric) {
    return ofElectric ? electric - locked : classic;
  }

  int locked() {
    return locked;
  }

  /** Sets this bit now, and again whenever a low battery comes in. */
  void markWhenLow(BitSet bits, int bit) {
    marks = bits;
    mark = bit;
    bits.set(bit);
  }

  int lowBatteries() {
    return countUnder(battery.low());
  }

  private int countUnder(int charge) {
    int count = 0;
    while (count < electric && charges[count] < charge) {
      count++;
    }
    return count;
  }

  int broken() {
    return brokenClassic + brokenElectric;
  }

  int reserved() {
    return reserved;
  }

  int room() {
    return capacity - classic - electric - broken() - reserved;
  }

  boolean hasMoreEbikes() {
    return bikes(true) > classic;
  }

  /** Releases a usable bike of this kind, the fullest if it is electric; or {@link #NO_BIKE}. */
  int take(boolean ofElectric) {
    if (bikes(ofElectric) == 0) {
      return NO_BIKE;
    }
    if (ofElectric) {
      return charges[--electric];
    }
    classic--;
    return CLASSIC;
  }

  /** Releases a bike of this kind or, failing that, of the other. */
  int takePreferring(boolean ofElectric) {
    return take(bikes(ofElectric) > 0 ? ofElectric : !ofElectric);
  }

  /** Accepts a bike if there is room. */
  boolean put(int bike) {
    if (room() == 0) {
      return false;
    }
    add(bike);
    return true;
  }

  private void add(int bike) {
    if (!isElectric(bike)) {
      classic++;
      return;
    }
    if (electric == charges.length) {
      charges = Arrays.copyOf(charges, 2 * electric + 8);
    }
    int at = electric++;
    for (; at > 0 && charges[at - 1] > bike; at--) {
      charges[at] = charges[at - 1];
    }
    charges[at] = bike;
    locked += bike < battery.usable() ? 1 : 0;
    if (marks != null && bike < battery.low()) {
      marks.set(mark);
    }
  }

  /** Accepts a broken bike, for which there must be room. */
  void putBroken(int bike) {
    brokenElectric += isElectric(bike) ? 1 : 0;
    brokenClassic += isElectric(bike) ? 0 : 1;
  }

  /** Releases one of its broken bikes, as it will be when repaired. */
  int takeBroken() {
    if (brokenElectric > 0) {
      brokenElectric--;
      return battery.full();
    }
    brokenClassic--;
    return CLASSIC;
  }

  /** Holds so many more of its free docks, or gives them back if negative. */
  void reserve(int docks) {
    reserved += docks;
  }

  /** Gives the emptiest e-bike a full battery, and returns whether that unlocked it. */
  boolean swap() {
    boolean unlocks = locked > 0;
    System.arraycopy(charges, 1, charges, 0, electric - 1);
    charges[electric - 1] = battery.full();
    locked -= unlocks ? 1 : 0;
    return unlocks;
  }

  /** Charges every working e-bike, and returns how many that unlocked. */
  int charge(int metres) {
    for (int i = 0; i < electric; i++) {
      charges[i] = Math.min(battery.full(), charges[i] + metres);
    }
    int before = locked;
    locked = countUnder(battery.usable());
    return before - locked;
  }

  /** Moves as many usable bikes as it can, up to so many, and returns how many it moved. */
  int moveTo(Stock other, int most) {
    int moved = Math.max(0, Math.min(most, Math.min(bikes(), other.room())));
    for (int i = 0; i < moved; i++) {
      other.add(take(hasMoreEbikes()));
    }
    return moved;
  }

  /** Moves all its broken bikes to a store, and returns how many. */
  int moveBrokenTo(Stock store) {
    int moved = broken();
    while (broken() > 0) {
      store.putBroken(takeBroken());
    }
    return moved;
  }

  /**
   * Changes the capacity, and returns the usable bikes that no longer fit. Before those, the broken
   * ones go to the store, and then the locked ones, which are charged there.
   */
  Stock resize(int newCapacity, Stock store) {
    Stock surplus = new Stock(battery, capacity, StockState.of(0));
    capacity = newCapacity;
    while (room() < 0 && broken() > 0) {
      store.putBroken(takeBroken());
    }
    while (room() < 0 && locked > 0) {
      swap();
      store.add(take(true));
    }
    moveTo(surplus, -room());
    return surplus;
  }
}
