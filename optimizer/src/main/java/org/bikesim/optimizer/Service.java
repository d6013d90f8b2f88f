package org.bikesim.optimizer;

import java.io.Serializable;

/**
 * What a crew does at a {@link Stop} beyond its totals. Where the kind asked for has gone, it takes
 * the other.
 *
 * @param ebikePickups how many of the stop's pickups are e-bikes; the rest are classic
 * @param ebikeDrops how many of its drops are
 * @param swaps low batteries to swap, the emptiest first
 * @param collections broken bikes to load for the depot
 */
public record Service(int ebikePickups, int ebikeDrops, int swaps, int collections)
    implements Serializable {}
