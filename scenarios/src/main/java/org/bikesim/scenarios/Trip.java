package org.bikesim.scenarios;

import java.io.Serializable;

/**
 * One customer's wish to ride.
 *
 * @param startMinute minutes after the window opens
 * @param origin the index of the station where it starts
 * @param destination the index of the station where it should end
 * @param rideMinutes how long the ride lasts, at least 1
 * @param injected whether the customer was inferred, and is not in the operator's records
 */
public record Trip(int startMinute, int origin, int destination, int rideMinutes, boolean injected)
    implements Serializable {
  public Trip {
    if (startMinute < 0 || origin < 0 || destination < 0 || rideMinutes < 1) {
      throw new BadInputException(
          "A trip needs a start minute and stations of 0 or more and a ride of 1 minute or more,"
              + " not minute %d, stations %d to %d and %d minutes."
                  .formatted(startMinute, origin, destination, rideMinutes));
    }
  }

  /** An observed trip. */
  public Trip(int startMinute, int origin, int destination, int rideMinutes) {
    this(startMinute, origin, destination, rideMinutes, false);
  }
}
