package org.bikesim.examples;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import sim.engine.SimState;
import sim.engine.Steppable;

/** A MASON model of your own, whose surveyor walks the city while bikesim's agents work in it. */
public final class HostModel extends SimState {
  private static final long serialVersionUID = 1;
  private static final int MINUTES_BETWEEN_SURVEYS = 60;
  private static final int BEFORE_BIKESIM = -1;

  private HostModel(long seed) {
    super(seed);
  }

  public static void main(String[] args) {
    Scenario city = args.length > 0 ? Scenarios.load(Path.of(args[0])) : Scenarios.builtIn();
    Simulation simulation = Simulation.of(city, new HalfFullPolicy(), Settings.defaults());
    DayResult result = runDay(simulation, System.out::println);
    System.out.println(result.lostTotal() + " of " + result.customers() + " customers lost");
  }

  /** Runs the first test day on a new model's schedule, and passes on each survey. */
  static DayResult runDay(Simulation simulation, Consumer<String> surveys) {
    Scenario city = simulation.scenario();
    HostModel host = new HostModel(1);
    host.start();
    RunningDay day = simulation.scheduleIn(host, city.testDays().get(0), event -> {});
    Steppable surveyor =
        state -> {
          int station = state.random.nextInt(city.network().size());
          surveys.accept(
              "%s %s has %d bikes"
                  .formatted(
                      city.window().clock(day.minute()),
                      city.network().station(station).name(),
                      day.bikes(station)));
        };
    host.schedule.scheduleRepeating(0, BEFORE_BIKESIM, surveyor, MINUTES_BETWEEN_SURVEYS);
    while (!day.isOver()) {
      host.schedule.step(host);
    }
    host.finish();
    return day.result();
  }
}
