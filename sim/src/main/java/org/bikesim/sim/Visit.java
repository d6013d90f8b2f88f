package org.bikesim.sim;

import java.io.Serializable;

/**
 * A stop as a truck really made it.
 *
 * @param minute when it arrived, in minutes since the window opened
 * @param station the station's index
 * @param pickedUp bikes taken onto the truck
 * @param dropped bikes left at the station
 */
public record Visit(int minute, int station, int pickedUp, int dropped) implements Serializable {}
