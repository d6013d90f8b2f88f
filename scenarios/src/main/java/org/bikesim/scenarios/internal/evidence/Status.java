package org.bikesim.scenarios.internal.evidence;

/**
 * A stretch of status history in which every reading of a station gave the same count. Minutes that
 * no stretch covers are unknown.
 *
 * @param station the station's index
 * @param from the minute of the first reading, after the window opens
 * @param until the first minute that the stretch no longer covers
 * @param every minutes between readings
 * @param bikes the bikes available when the minute of each reading began
 */
public record Status(int station, int from, int until, int every, int bikes) {
  long pack() {
    return (long) station << 48
        | (long) from << 36
        | (long) until << 24
        | (long) every << 12
        | bikes;
  }

  static Status unpack(long bits) {
    return new Status(
        (int) (bits >> 48), field(bits, 36), field(bits, 24), field(bits, 12), field(bits, 0));
  }

  private static int field(long bits, int shift) {
    return (int) (bits >> shift) & 0xfff;
  }
}
