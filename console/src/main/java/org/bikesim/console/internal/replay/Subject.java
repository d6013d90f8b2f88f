package org.bikesim.console.internal.replay;

/** Something that can be inspected, by its index in the network, the day's trips or the fleet. */
public record Subject(Kind kind, int index) {
  /** What it is. */
  public enum Kind {
    STATION,
    CUSTOMER,
    TRUCK
  }

  public static Subject station(int index) {
    return new Subject(Kind.STATION, index);
  }

  public static Subject customer(int index) {
    return new Subject(Kind.CUSTOMER, index);
  }

  public static Subject truck(int index) {
    return new Subject(Kind.TRUCK, index);
  }
}
