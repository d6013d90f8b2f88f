package org.bikesim.scenarios;

import java.io.Serializable;

/**
 * Bikes that the operator put into a station, or took out of it.
 *
 * @param minute minutes after the window opens
 * @param station the station's index
 * @param bikes how many were put in; negative if they were taken out
 */
public record Move(int minute, int station, int bikes) implements Serializable {
  public Move {
    if (minute < 0 || station < 0) {
      throw new BadInputException(
          "A move needs a minute and a station of 0 or more, not %d and %d."
              .formatted(minute, station));
    }
  }
}
