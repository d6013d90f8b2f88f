package org.bikesim.console.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JOptionPane;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.bikesim.console.internal.map.Backdrop;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.sim.Catalogue;

/** Works the console's real windows as a user would, from outside the Swing thread. */
final class Screen implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Player player;
  private final BikeConsole console;

  Screen(Setup setup, Catalogue catalogue) {
    player = new Player(Recording.of(setup));
    console = ask(() -> Desktop.build(player, catalogue, Backdrop.NONE, () -> {}));
    act(() -> console.open(0));
    await("the map", () -> console.map().insideDisplay.getWidth() > 100);
  }

  Player player() {
    return player;
  }

  BikeConsole console() {
    return console;
  }

  static <T> T ask(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError("The Swing thread froze or failed.", e);
    }
  }

  static void act(Runnable action) {
    ask(Executors.callable(action));
  }

  static void await(String what, Callable<Boolean> condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!ask(condition)) {
      assertThat(System.nanoTime() - deadline).as("waiting for " + what).isNegative();
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }

  /** Returns every part of this type in the open windows and their menus. */
  static <T> Stream<T> all(Class<T> type) {
    return Arrays.stream(Window.getWindows())
        .filter(Window::isShowing)
        .flatMap(Screen::parts)
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static Stream<Component> parts(Component whole) {
    Component[] children =
        whole instanceof JMenu menu
            ? menu.getMenuComponents()
            : whole instanceof Container container ? container.getComponents() : new Component[0];
    return Stream.concat(Stream.of(whole), Arrays.stream(children).flatMap(Screen::parts));
  }

  static <T extends Component> T find(Class<T> type, String name) {
    return all(type)
        .filter(part -> name.equals(part.getName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Nothing is named " + name));
  }

  /** Returns a part's text without its markup. Call it on the Swing thread. */
  static String textOf(String name) {
    JComponent part = find(JComponent.class, name);
    String text =
        part instanceof JLabel label ? label.getText() : ((JTextComponent) part).getText();
    return text.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ").replace("&amp;", "&").strip();
  }

  static String read(String name) {
    return ask(() -> textOf(name));
  }

  static void awaitText(String name, String wanted) {
    await(name + " to say " + wanted, () -> textOf(name).contains(wanted));
  }

  static void type(String name, String text) {
    act(() -> find(JTextField.class, name).setText(text));
  }

  static void choose(String name, String item) {
    act(() -> find(JComboBox.class, name).setSelectedItem(item));
  }

  /** Returns once the press is under way, since it may open a dialog that blocks. */
  static void press(String name) {
    AbstractButton button = ask(() -> find(AbstractButton.class, name));
    SwingUtilities.invokeLater(() -> button.doClick(0));
    act(() -> {});
  }

  /** Presses a key as if this part had the keyboard, which takes a window manager to arrange. */
  static void pressKey(Component focus, int key) {
    KeyEvent event = new KeyEvent(focus, KeyEvent.KEY_PRESSED, 0, 0, key, KeyEvent.CHAR_UNDEFINED);
    act(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(focus, event));
  }

  void showTab(String title) {
    act(() -> console.getTabPane().setSelectedIndex(console.getTabPane().indexOfTab(title)));
  }

  /** Sends the click to the window, which must find the map under it. */
  void clickMap(Subject subject) {
    act(
        () -> {
          Component canvas = console.map().insideDisplay;
          Window window = SwingUtilities.getWindowAncestor(canvas);
          Point2D place = console.map().view().find(subject).orElseThrow();
          Point at =
              SwingUtilities.convertPoint(canvas, (int) place.getX(), (int) place.getY(), window);
          for (int id : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
            int held = id == MouseEvent.MOUSE_PRESSED ? InputEvent.BUTTON1_DOWN_MASK : 0;
            window.dispatchEvent(
                new MouseEvent(window, id, 0, held, at.x, at.y, 1, false, MouseEvent.BUTTON1));
          }
        });
  }

  /** Picks a file in the dialog that a menu item or a button opens. */
  static void pickFile(String opener, Path file) {
    press(opener);
    await("a file dialog", () -> all(JFileChooser.class).findAny().isPresent());
    act(
        () -> {
          JFileChooser chooser = all(JFileChooser.class).findAny().orElseThrow();
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
  }

  static void awaitMessage(String wanted) {
    await("a message", () -> all(JOptionPane.class).findAny().isPresent());
    assertThat(read("Message")).contains(wanted);
    dismissDialogs();
  }

  static void dismissDialogs() {
    act(() -> all(JDialog.class).toList().forEach(JDialog::dispose));
  }

  void goToEnd() {
    act(() -> find(JSlider.class, "Timeline").setValue(Integer.MAX_VALUE));
    await("the end of the day", player::isOver);
  }

  @Override
  public void close() {
    act(
        () -> {
          console.doClose();
          all(Window.class).toList().forEach(Window::dispose);
        });
  }
}
