package org.bikesim.sim.internal.settings;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bikesim.agents.internal.Rules;
import org.bikesim.optimizer.Features;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.Kinds;
import org.bikesim.sim.Settings;

/** Finds the stations that {@code --charging} names. */
public final class ChargingStations {
  private static final Pattern BUSIEST = Pattern.compile("busiest:([0-9]{1,6})");

  private ChargingStations() {}

  /** Returns their indices; none unless e-bikes are on. */
  public static int[] of(Scenario scenario, Settings settings) {
    Features features = settings.fleet().features();
    return features.charging().stream()
        .filter(any -> features.ebikes())
        .flatMapToInt(name -> named(name, scenario, settings))
        .distinct()
        .sorted()
        .toArray();
  }

  private static IntStream named(String name, Scenario scenario, Settings settings) {
    Network network = scenario.network();
    if (network.indexOf(name) >= 0) {
      return IntStream.of(network.indexOf(name));
    }
    if (name.equals("none")) {
      return IntStream.empty();
    }
    Matcher busiest = BUSIEST.matcher(name);
    if (!busiest.matches()) {
      throw new BadInputException(
          "--charging: No station has the id \"%s\". Give ids such as %s, or busiest:5."
              .formatted(name, network.station(0).id()));
    }
    return busiestFirst(scenario, settings).limit(Integer.parseInt(busiest.group(1)));
  }

  /** Ranks the stations by the e-bike rides that end there on the training days. */
  public static IntStream busiestFirst(Scenario scenario, Settings settings) {
    Network network = scenario.network();
    int[] arrivals = new int[network.size()];
    for (Day day : scenario.trainingDays()) {
      Day known = Rules.withKinds(day, network, settings.fleet().features(), settings.seed());
      Kinds.only(true, known, network).trips().forEach(trip -> arrivals[trip.destination()]++);
    }
    return IntStream.range(0, arrivals.length)
        .boxed()
        .sorted(Comparator.comparingInt(s -> -arrivals[s]))
        .mapToInt(Integer::intValue);
  }
}
