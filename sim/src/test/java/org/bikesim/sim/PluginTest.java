package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.sim.Towns.IDLE;
import static org.bikesim.sim.Towns.firstRoute;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.plugin;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Choice;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.Population;
import org.bikesim.agents.Situation;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.Towns.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Public, as {@link java.util.ServiceLoader} needs of the plugins nested here. */
public class PluginTest {
  private static final Scenario TOWN = hour(street(5, 5), ints(0, 2), new Trip(3, 0, 1, 5));

  @TempDir Path folder;

  /** A behaviour that loads. */
  public static class Stroller implements Behaviour {
    @Override
    public String name() {
      return "stroller";
    }

    @Override
    public Choice atEmptyStation(Situation situation) {
      return Choice.goTo(1);
    }
  }

  /** A behaviour whose name is taken. */
  public static final class Impostor extends Stroller {
    @Override
    public String name() {
      return "wait";
    }
  }

  private Catalogue listing(String className) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Behaviour.class.getName()), className);
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      return Catalogue.load(loader);
    }
  }

  @Test
  void aListedBehaviourIsFoundAndFollowed() throws IOException {
    Population strollers = listing(Stroller.class.getName()).population("stroller");
    Run day = run(TOWN, IDLE, Settings.defaults().withPopulation(strollers));
    assertThat(day.minutesOf(Kind.PICKUP)).containsExactly(15);
  }

  @Test
  void aPluginThatCannotBeUsedIsNamed() {
    for (String name : List.of(Impostor.class.getName(), "com.example.Missing")) {
      assertThatThrownBy(() -> listing(name))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(name);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anIllegalPlanNamesThePolicyAndTheConstraint(Engine engine) {
    Settings settings =
        Settings.defaults().withEngine(engine).withFleet(Fleet.defaults().withTrucks(1, 20));
    assertThatThrownBy(() -> run(TOWN, firstRoute(new Stop(1, 3, 0)), settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Policy mine", "06:00 on 2024-05-07", "(8)", "station S1");
  }

  @Test
  void aPolicyThatThrowsOrSaysNothingIsNamed() {
    Policy broken =
        now -> {
          throw new NoClassDefFoundError("com/example/Gone");
        };
    assertThatThrownBy(() -> run(TOWN, plugin(broken), Settings.defaults()))
        .hasMessageContainingAll("Policy mine failed at 06:00", "com/example/Gone");
    assertThatThrownBy(() -> run(TOWN, plugin(now -> null), Settings.defaults()))
        .hasMessageContaining("Policy mine returned null");
    assertThatThrownBy(() -> run(TOWN, plugin(null), Settings.defaults()))
        .hasMessageContaining("Policy mine returned null while learning");
  }

  @ParameterizedTest
  @CsvSource({"0, already stand", "2, does not exist", "-1, IllegalArgumentException"})
  void anImpossibleChoiceNamesTheBehaviour(int station, String reason) {
    Behaviour astray =
        new Stroller() {
          @Override
          public Choice atEmptyStation(Situation situation) {
            return Choice.goTo(station);
          }
        };
    Settings settings = Settings.defaults().withPopulation(Population.of(astray));
    assertThatThrownBy(() -> run(TOWN, IDLE, settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Behaviour stroller", "06:03", reason);
  }
}
