package sim.display;

/**
 * Stands in for MASON's class of this name, which extends {@code java.applet.Applet}: Java 26 has
 * no such class, and MASON's console, displays and charts all ask whether they are in an applet.
 */
public final class SimApplet {
  static boolean isApplet;

  private SimApplet() {}

  public static boolean isApplet() {
    return isApplet;
  }
}
