package org.bikesim.agents.internal;

import java.io.Serializable;

/** The bikes in a station, a truck or the depot's store. Only this class counts them. */
final class Stock implements Serializable {
  private static final long serialVersionUID = 1;

  private int capacity;
  private int bikes;

  Stock(int capacity, int bikes) {
    this.capacity = capacity;
    this.bikes = bikes;
  }

  int capacity() {
    return capacity;
  }

  int bikes() {
    return bikes;
  }

  int room() {
    return capacity - bikes;
  }

  /** Releases a bike if there is one. */
  boolean take() {
    if (bikes == 0) {
      return false;
    }
    bikes--;
    return true;
  }

  /** Accepts a bike if there is room. */
  boolean put() {
    if (room() == 0) {
      return false;
    }
    bikes++;
    return true;
  }

  /** Moves as many bikes as it can, up to so many, and returns how many it moved. */
  int moveTo(Stock other, int most) {
    int moved = Math.max(0, Math.min(most, Math.min(bikes, other.room())));
    bikes -= moved;
    other.bikes += moved;
    return moved;
  }

  /** Changes the capacity, and returns the bikes that no longer fit. */
  Stock resize(int newCapacity) {
    Stock surplus = new Stock(capacity, 0);
    moveTo(surplus, bikes - newCapacity);
    capacity = newCapacity;
    return surplus;
  }
}
