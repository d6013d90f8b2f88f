package org.bikesim.scenarios.internal.evidence;

/**
 * A stretch of status history in which every reading of a station was the same. Minutes that no
 * stretch covers are unknown.
 *
 * @param station the station's index
 * @param from the minute of the first reading, after the window opens
 * @param until the first minute that the stretch no longer covers
 * @param every minutes between readings
 * @param readout what the feed showed when the minute of each reading began
 */
public record Status(int station, int from, int until, int every, Readout readout) {
  /** A stretch in service, of which only the bikes are known. */
  public Status(int station, int from, int until, int every, int bikes) {
    this(station, from, until, every, Readout.of(bikes));
  }

  public int bikes() {
    return readout.bikes();
  }

  /** Returns all but the readout, as a number that sorts by station and then time. */
  long packSpan() {
    return (long) station << 36 | (long) from << 24 | (long) until << 12 | every;
  }

  static Status unpack(long span, int readout) {
    return new Status(
        (int) (span >> 36),
        field(span, 24),
        field(span, 12),
        field(span, 0),
        Readout.unpack(readout));
  }

  private static int field(long bits, int shift) {
    return (int) (bits >> shift) & 0xfff;
  }
}
