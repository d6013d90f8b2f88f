package org.bikesim.benchmarks.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Where third-party data lies, and the flags that import its cities as {@code docs/data.md} does.
 */
public final class RealData {
  public static final String WHOLE_DAY = "--window=06:00-22:00";

  private RealData() {}

  public static Path folder(String... names) {
    return Path.of(System.getProperty("bikesim.shared", "../shared"), names);
  }

  public static List<Object> hubway(String... more) {
    List<Object> flags = files("hubway", "stations.csv", more);
    flags.addAll(List.of("--from=2012-07-06", "--to=2012-09-28", "--skip=2012-09-03"));
    return flags;
  }

  /** The status history is the last flag. */
  public static List<Object> chicago(String... more) {
    return withStatus("chicago", "stations.csv", "America/Chicago", more);
  }

  /** The status history is the last flag. */
  public static List<Object> jerseyCity(String... more) {
    return withStatus("jerseycity", "station_information.json", "America/New_York", more);
  }

  private static List<Object> withStatus(
      String city, String stations, String zone, String... more) {
    List<Object> flags = files(city, stations, more);
    flags.addAll(List.of("--zone", zone, "--status=" + folder("data", city, "status.csv.gz")));
    return flags;
  }

  private static List<Object> files(String city, String stations, String... more) {
    List<Object> flags = new ArrayList<>(List.of(more));
    flags.addAll(List.of("--trips", folder("data", city, "trips.csv.gz")));
    flags.addAll(List.of("--stations", folder("data", city, stations)));
    return flags;
  }
}
