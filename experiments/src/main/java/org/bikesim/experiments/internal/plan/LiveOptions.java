package org.bikesim.experiments.internal.plan;

import static org.bikesim.experiments.internal.options.Flags.naming;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.options.SettingsOptions;
import org.bikesim.experiments.internal.options.TimeOfDay;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.importing.CurrentStock;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.internal.settings.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a real system as it stands now. */
public final class LiveOptions {
  @Mixin private ScenarioOptions city = new ScenarioOptions();
  @Mixin private SettingsOptions limits = new SettingsOptions(Setting.Group.FLEET);

  @Option(
      names = "--status",
      paramLabel = "FILE|URL",
      order = 2,
      description = "The bikes that there are now: a GBFS station_status, or a live gbfs.json.")
  private @Nullable String status;

  @Option(
      names = {"--at", "--time"},
      paramLabel = "HH:MM",
      order = 3,
      description = "The local time of day now.")
  private @Nullable String clock;

  @Option(
      names = "--truck",
      paramLabel = "STATION[:LOAD]",
      order = 4,
      description = "A truck's station, by id or name, and its bikes. Repeat it for each truck.")
  private List<String> positions = new ArrayList<>();

  /** Returns the status file, if one was given. */
  public Optional<Path> statusFile() {
    return Optional.ofNullable(status).flatMap(StatusSource::file);
  }

  /**
   * Reads the scenario and the status.
   *
   * @param counted whether {@code --trucks} was given
   */
  public Question question(boolean counted, Consumer<String> messages)
      throws IOException, InterruptedException {
    String source = status;
    String time = clock;
    if (source == null || time == null || positions.isEmpty()) {
      throw new BadInputException(
          (source == null ? "--status" : time == null ? "--at" : "--truck")
              + " is missing. Give a problem file, or the system as it stands, as in: bikesim plan"
              + " --scenario DIR --status station_status.json --at 08:00 --truck STATION:LOAD");
    }
    Fleet fleet = fleet(counted);
    Scenario scenario = city.scenario();
    Window window = scenario.window();
    int minute = minuteOf(time, window);
    CurrentStock stock = StatusSource.read(source, scenario.network(), messages);
    Closures closures = new Closures(scenario, stock, minute);
    Training training = Training.of(closures.scenario(), fleet);
    Roster roster = new Roster(fleet, window);
    List<TruckState> trucks = new ArrayList<>();
    for (String position : positions) {
      trucks.add(
          naming(
              "--truck " + position,
              () -> truck(position, scenario.network(), roster, trucks.size(), minute)));
    }
    int end = Math.min(window.minutes(), minute + fleet.tickMinutes());
    return new Question(
        Words.name(scenario) + ", " + window.clock(minute),
        " to " + window.clock(end),
        Snapshot.of(training.network(), fleet.at(window, minute), minute, closures.bikes(), trucks),
        DrRobust.learn(training.pickups(minute, end)),
        () -> training,
        later -> window.clock(minute + later));
  }

  private Fleet fleet(boolean counted) {
    Fleet fleet = limits.settings(1, Catalogue.builtIn()).fleet();
    int described = fleet.trucks().size();
    if (described == positions.size()) {
      return fleet;
    }
    if (counted || fleet.trucks().stream().distinct().count() > 1) {
      throw new BadInputException(
          "--trucks, --truck-capacity or --shifts describes %s, but --truck places %d. Give one"
                  .formatted(Words.count(described, "truck"), positions.size())
              + " --truck for each.");
    }
    return naming(
        "--truck",
        () -> fleet.withTrucks(Collections.nCopies(positions.size(), fleet.trucks().get(0))));
  }

  private static int minuteOf(String clock, Window window) {
    return TimeOfDay.minute(clock, window, 0, window.minutes() - 1)
        .orElseThrow(
            () ->
                new BadInputException(
                    "--at is \"%s\"; give a time from %s to %s, for which the scenario has demand."
                        .formatted(clock, window.clock(0), window.clock(window.minutes() - 1))));
  }

  private static TruckState truck(
      String position, Network network, Roster roster, int index, int minute) {
    // Ids may hold colons themselves, as in YOS:Station:12.
    int colon = position.lastIndexOf(':');
    boolean loaded = colon >= 0 && matches(position, network).isEmpty();
    String place = loaded ? position.substring(0, colon) : position;
    List<Integer> stations = matches(place, network);
    if (stations.size() != 1) {
      throw new BadInputException(
          "%s \"%s\". Give the id of one, as in %s:5 for a truck with 5 bikes."
              .formatted(
                  stations.isEmpty() ? "There is no station" : "Several stations are named",
                  place,
                  network.station(stations.isEmpty() ? 0 : stations.get(0)).id()));
    }
    String load = loaded ? position.substring(colon + 1).strip() : "0";
    if (!load.matches("\\d{1,9}")) {
      throw new BadInputException("\"" + load + "\" is not a whole number of bikes.");
    }
    return roster.state(index, minute, stations.get(0), Integer.parseInt(load), 0);
  }

  private static List<Integer> matches(String place, Network network) {
    int byId = network.indexOf(place.strip());
    return byId >= 0
        ? List.of(byId)
        : IntStream.range(0, network.size())
            .filter(
                s -> !place.isBlank() && network.station(s).name().equalsIgnoreCase(place.strip()))
            .boxed()
            .toList();
  }
}
