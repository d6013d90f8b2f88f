package org.bikesim.console.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.console.internal.Screen.act;
import static org.bikesim.console.internal.Screen.all;
import static org.bikesim.console.internal.Screen.ask;
import static org.bikesim.console.internal.Screen.await;
import static org.bikesim.console.internal.Screen.awaitMessage;
import static org.bikesim.console.internal.Screen.awaitText;
import static org.bikesim.console.internal.Screen.choose;
import static org.bikesim.console.internal.Screen.find;
import static org.bikesim.console.internal.Screen.pickFile;
import static org.bikesim.console.internal.Screen.press;
import static org.bikesim.console.internal.Screen.read;
import static org.bikesim.console.internal.Screen.type;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Training;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.TestNeeds;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.BikeSim;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Checkpoint;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sim.display.GUIState;

/** Drives the real windows. It needs a display, such as the one that xvfb-run gives. */
public class ConsoleTest {
  private static final Catalogue BUILT_IN = Catalogue.builtIn();
  private static final Scenario CITY =
      Scenarios.generate(12, 400, 6, Window.parse("07:30-09:00"), 1);
  private static final Day DAY = CITY.testDays().get(0);
  private static final Semaphore MAY_GO_ON = new Semaphore(0);

  private final PrintStream realErrors = System.err;
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  @TempDir Path folder;

  /** Learns, and makes its first plan, only when the test allows; then fails. */
  public static final class Ponderer implements PolicyProvider {
    @Override
    public String name() {
      return "ponderer";
    }

    @Override
    public Policy learn(Training training, PolicyOptions options) {
      MAY_GO_ON.acquireUninterruptibly();
      return now -> {
        if (now.minute() > 0) {
          throw new IllegalStateException("out of ideas");
        }
        MAY_GO_ON.acquireUninterruptibly();
        return Plan.idle(now);
      };
    }
  }

  @BeforeAll
  static void needsADisplay() {
    TestNeeds.require(!GraphicsEnvironment.isHeadless(), "there is no display; run under xvfb-run");
  }

  @BeforeEach
  void catchErrors() {
    System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
  }

  /** Swing prints whatever a button throws, and MASON prints its warnings. */
  @AfterEach
  void nothingWasThrownOrWarnedOf() {
    System.setErr(realErrors);
    assertThat(errors.toString(StandardCharsets.UTF_8))
        .doesNotContain("Exception", "WARNING", "\tat ");
  }

  private static Screen open(String policy) {
    return new Screen(new Setup(CITY, DAY, BUILT_IN.policy(policy), Settings.defaults()), BUILT_IN);
  }

  private static DayResult run(String policy, Settings settings, Day day) {
    return Simulation.of(CITY, BUILT_IN.policy(policy), settings).run(day);
  }

  private static void assertShows(DayResult result) {
    assertThat(result.lostTotal()).isPositive();
    assertThat(read("Customers")).isEqualTo(Wording.whole(result.customers()));
    assertThat(read("Lost pickups")).isEqualTo(Wording.whole(result.lostPickups()));
    assertThat(read("Lost returns")).isEqualTo(Wording.whole(result.lostReturns()));
    assertThat(read("Truck km")).isEqualTo(Wording.decimal(result.truckKm(), 1));
  }

  @Test
  void aUserStepsInspectsChangesThePolicyAndRestarts() {
    try (Screen screen = open("static")) {
      List<Rectangle> frames = ask(() -> all(JFrame.class).map(JFrame::getBounds).toList());
      assertThat(frames).hasSize(2);
      assertThat(frames.get(0).intersects(frames.get(1))).isFalse();

      press("+1 min");
      awaitText("Clock", "07:31");
      press("Next decision");
      awaitText("Decision", "static at 08:00");

      DayResult idle = run("static", Settings.defaults(), DAY);
      screen.clickMap(Subject.station(5));
      awaitText("Inspector", CITY.network().station(5).name());
      assertThat(read("Inspector")).contains("Stock " + Wording.count(idle.stock(5)[31], "bike"));
      screen.goToEnd();
      assertShows(idle);

      screen.showTab("Model");
      Day second = CITY.testDays().get(1);
      choose("Policy", "drrobust");
      choose("Day", Wording.date(second));
      choose("Behaviour", "wait=1,app=1");
      type("Trucks", "1");
      type("Seed", "7");
      press("Restart");
      awaitText("Clock", "07:30");
      press("Next decision");
      awaitText("Decision", "drrobust at 07:30");
      assertThat(read("Decision")).contains("Slack", "Bound", "Solve time", "Gain");
      screen.clickMap(Subject.truck(0));
      awaitText("Inspector", "Stops ahead");

      for (int minute = 2; minute <= CITY.window().minutes(); minute++) {
        press("+1 min");
        awaitText("Clock", CITY.window().clock(minute));
      }
      Settings changed =
          Settings.defaults()
              .withSeed(7)
              .withFleet(Fleet.defaults().withTrucks(1, 20))
              .withPopulation(BUILT_IN.population("wait=1,app=1"));
      assertShows(run("drrobust", changed, second));
    }
  }

  @Test
  void nextLossVisitsEveryLostCustomerAndSaysWhy() {
    List<Subject> lost = new ArrayList<>();
    Simulation.of(CITY, BUILT_IN.policy("static"), Settings.defaults())
        .run(
            DAY,
            event -> {
              if (Frame.isLoss(event)) {
                lost.add(Subject.customer(event.agent()));
              }
            });
    try (Screen screen = open("static")) {
      press("Next loss");
      awaitText("Inspector", "Customer " + (lost.get(0).index() + 1));
      assertThat(read("Inspector")).contains("lost : found no", "Why", "No truck was sent there.");
      for (Subject customer : lost.subList(1, lost.size())) {
        press("Next loss");
        await(customer.toString(), () -> screen.player().selected().equals(Optional.of(customer)));
      }
    }
  }

  @Test
  void keysStepTheDayFromEitherWindow() {
    try (Screen screen = open("static")) {
      Screen.pressKey(screen.console().map().insideDisplay, KeyEvent.VK_RIGHT);
      awaitText("Clock", "07:31");
      Component page = ask(() -> find(JEditorPane.class, "Inspector"));
      Screen.pressKey(page, KeyEvent.VK_RIGHT);
      awaitText("Clock", "07:32");
      Screen.pressKey(page, KeyEvent.VK_HOME);
      awaitText("Clock", "07:30");
    }
  }

  @Test
  void badValuesAreMarkedAndCannotBeApplied() {
    try (Screen screen = open("static")) {
      screen.showTab("Model");
      Map.of("Trucks", "-1", "Seed", "x", "Speed, km/h", "NaN", "Truck capacity", "20,8")
          .forEach(
              (field, text) -> {
                type(field, text);
                assertThat(read("Model message")).startsWith(field + ": ").doesNotContain("fault");
                assertThat(
                        ask(
                            () ->
                                find(JTextField.class, field)
                                    .getClientProperty(FlatClientProperties.OUTLINE)))
                    .isEqualTo(FlatClientProperties.OUTLINE_ERROR);
                assertThat(ask(() -> find(JButton.class, "Restart").isEnabled())).isFalse();
                press("Undo");
                assertThat(ask(() -> find(JButton.class, "Restart").isEnabled())).isTrue();
              });
    }
  }

  @Test
  void aCheckpointResumesToTheSameResultAndAForeignFileIsRefused() throws IOException {
    Path saved = folder.resolve("day.checkpoint");
    DayResult whole = run("online", Settings.defaults(), DAY);
    try (Screen screen = open("online")) {
      act(() -> screen.player().seek(40));
      awaitText("Clock", "08:10");
      pickFile("Save checkpoint…", saved);
      awaitText("Status", "Saved");
    }
    assertThat(Checkpoint.read(saved).resume(CITY, BUILT_IN, event -> {}).finish().losses())
        .isEqualTo(whole.losses());
    try (Screen screen = open("static")) {
      pickFile("Open checkpoint…", Files.writeString(folder.resolve("notes.txt"), "hello"));
      awaitMessage("notes.txt is not a bikesim checkpoint");
      pickFile("Open checkpoint…", saved);
      awaitText("Clock", "08:10");
      assertThat(ask(() -> find(JComboBox.class, "Policy").getSelectedItem())).isEqualTo("online");
      screen.goToEnd();
      assertShows(whole);
    }
  }

  @Test
  void aPluginIsOfferedAndCannotFreezeOrBreakTheWindow() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(PolicyProvider.class.getName()), Ponderer.class.getName());
    URL[] path = {folder.toUri().toURL()};
    Setup setup = new Setup(CITY, DAY, BUILT_IN.policy("static"), Settings.defaults());
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader());
        Screen screen = new Screen(setup, Catalogue.load(loader))) {
      choose("Policy", "ponderer");
      press("Restart");
      awaitText("Status", "ponderer is learning");
      screen.clickMap(Subject.station(2));
      awaitText("Inspector", CITY.network().station(2).name());
      MAY_GO_ON.release();
      press("Play");
      awaitText("Status", "Waiting for ponderer");
      MAY_GO_ON.release();
      awaitText("Status", "Policy ponderer failed at 08:00");

      choose("Policy", "static");
      press("Restart");
      screen.goToEnd();
      assertShows(run("static", Settings.defaults(), DAY));
    }
  }

  @Test
  void noButtonThrowsAndPicturesAreSaved() throws IOException {
    try (Screen screen = open("static")) {
      pickFile("Save PNG…", folder.resolve("map"));
      awaitText("Status", "Saved");
      assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getWidth())
          .isEqualTo(2 * ask(() -> screen.console().map().insideDisplay.getWidth()));
      pickFile("Save GIF…", folder.resolve("map.png/day.gif"));
      awaitMessage("map.png");

      List<AbstractButton> buttons =
          ask(() -> all(AbstractButton.class).filter(b -> !"Quit".equals(b.getName())).toList());
      assertThat(buttons).hasSizeGreaterThan(15);
      for (AbstractButton button : buttons) {
        SwingUtilities.invokeLater(() -> button.doClick(0));
        Screen.dismissDialogs();
      }
      act(() -> screen.console().map().popup.setVisible(false));
      press("Quit");
      assertThat(ask(() -> screen.console().isDisplayable())).isFalse();
    }
  }

  @Test
  void masonsOwnInspectorAndChartsFollowTheRealModelBothWays() {
    Scenario city = Scenarios.generate(12, 200, 4, org.bikesim.scenarios.Window.MORNING, 1);
    Catalogue catalogue = Catalogue.builtIn();
    try (Screen screen =
        new Screen(
            new Setup(
                city, city.testDays().get(0), catalogue.policy("online"), Settings.defaults()),
            catalogue)) {
      GUIState gui = screen.console().getSimulation();
      screen.showTab("Properties");
      Screen.await(
          "MASON's inspector",
          () -> Screen.all(sim.portrayal.SimpleInspector.class).findAny().isPresent());
      sim.util.media.chart.TimeSeriesAttributes lost =
          Screen.ask(
              () -> {
                var chart =
                    sim.display.ChartUtilities.buildTimeSeriesChartGenerator(gui, "Lost", "Minute");
                var series = sim.display.ChartUtilities.addSeries(chart, "Customers");
                sim.display.ChartUtilities.scheduleSeries(
                    gui, series, () -> ((BikeSim) gui.state).getCustomers());
                return series;
              });

      screen.goToEnd();
      assertThat(lost.getSeries().getMaxY()).isEqualTo(city.testDays().get(0).trips().size());
      Screen.act(() -> screen.player().seek(135));

      BikeSim model = (BikeSim) gui.state;
      assertThat(model.getClock()).isEqualTo("08:15");
      assertThat(model.getTruckKm())
          .isPositive()
          .isEqualTo(screen.player().frame().totals().truckKm());
      assertThat(model.stations())
          .allMatch(s -> s.getBikes() == screen.player().frame().bikes(s.getIndex()));
    }
  }
}
