package org.bikesim.optimizer;

import java.io.Serializable;

/**
 * A bike that a customer holds. Where they will leave it is not known.
 *
 * @param origin the index of the station where their trip began
 * @param minute when it began, in minutes since today's window opened; below 0 for an earlier day
 */
public record RideUnderWay(int origin, int minute) implements Serializable {}
