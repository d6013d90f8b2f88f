package org.bikesim.experiments.internal.options;

import java.nio.file.Path;
import java.util.List;
import org.bikesim.experiments.internal.service.ServiceContract;
import org.bikesim.experiments.internal.service.Zone;
import org.bikesim.scenarios.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The terms by which a city measures service. */
public final class ServiceOptions {
  private static final int MOST_METRES = 20_000;
  private static final int MOST_MINUTES = 24 * 60;

  @Option(
      names = "--zones",
      paramLabel = "FILE",
      order = 300,
      description = "GeoJSON polygons, to show the service in each part of the city.")
  private @Nullable Path zones;

  @Option(
      names = "--cluster-metres",
      paramLabel = "N",
      order = 301,
      description = "A station's cluster is those this near, or else the nearest 3 (default: 536).")
  private int metres = ServiceContract.USUAL_METRES;

  @Option(
      names = "--grace-minutes",
      paramLabel = "N",
      order = 302,
      description = "How long a cluster may be all empty or all full unpunished (default: 10).")
  private int graceMinutes = ServiceContract.USUAL_GRACE_MINUTES;

  public ServiceContract contract(Network network) {
    return new ServiceContract(
        network,
        Flags.between("--cluster-metres", metres, 0, MOST_METRES),
        Flags.between("--grace-minutes", graceMinutes, 0, MOST_MINUTES),
        zones == null ? List.of() : Zone.read(zones, network));
  }
}
