package org.bikesim.experiments.internal.service;

/**
 * One day in the whole city or in a zone.
 *
 * @param clusterEmptyMinutes over its clusters, the minutes beyond the grace period with no bike
 * @param clusterFullMinutes the same with no free dock
 */
public record AreaService(
    int customers, int lost, int clusterEmptyMinutes, int clusterFullMinutes) {
  public int outageMinutes() {
    return clusterEmptyMinutes + clusterFullMinutes;
  }
}
