package org.bikesim.console.internal;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CountDownLatch;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.bikesim.console.internal.map.Backdrop;
import org.bikesim.console.internal.map.Look;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.sim.Catalogue;
import sim.display.Console;

/** Opens the console on the user's screen. */
public final class Desktop {
  /** Held, since a logger forgets its level when it is collected. */
  private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

  private Desktop() {}

  /** Refuses, as bad input, a machine on which no window can open. */
  public static void requireDisplay() {
    String reason;
    try {
      if (!GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance()) {
        return;
      }
      reason = "there is none, or this Java is a headless edition";
    } catch (AWTError | LinkageError e) {
      reason = "it cannot be reached (" + e.getMessage() + ")";
    }
    throw new BadInputException(
        "The console needs a display, and "
            + reason
            + ". Use 'bikesim run' for a day's figures, or 'bikesim gui --gif day.gif' to film it.");
  }

  /** Shows a day from a minute, and returns when the user has closed the console. */
  public static void show(Recording recording, int minute, Catalogue catalogue, Backdrop backdrop)
      throws InterruptedException {
    CountDownLatch closed = new CountDownLatch(1);
    try {
      SwingUtilities.invokeAndWait(
          () -> build(new Player(recording), catalogue, backdrop, closed::countDown).open(minute));
    } catch (InvocationTargetException e) {
      throw new IllegalStateException("The console could not be opened.", e);
    }
    closed.await();
  }

  /** Builds the windows; call it on the Swing thread. */
  static BikeConsole build(Player player, Catalogue catalogue, Backdrop backdrop, Runnable closed) {
    // MASON reads Java's preferences, whose first use prints a notice.
    PREFERENCES_LOG.setLevel(Level.OFF);
    FlatLaf.setPreferredFontFamily(Look.fontFamily());
    FlatLightLaf.setup();
    skipDemoList();
    return new BikeConsole(player, catalogue, backdrop, closed);
  }

  /** MASON loads all its demos for a menu that we lack, and warns that the 3D ones need Java3D. */
  private static void skipDemoList() {
    try {
      Field loaded = Console.class.getDeclaredField("classListLoaded");
      loaded.setAccessible(true);
      loaded.setBoolean(null, true);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This is not the MASON that bikesim was built with.", e);
    }
  }
}
