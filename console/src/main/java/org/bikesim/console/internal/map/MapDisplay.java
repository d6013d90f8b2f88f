package org.bikesim.console.internal.map;

import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.ScrollPaneConstants;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Subject;
import org.jspecify.annotations.Nullable;
import sim.display.Display2D;
import sim.display.GUIState;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;

/** The map as a MASON display: one portrayal for each layer, with zoom, pan and selection. */
@SuppressWarnings("serial")
public final class MapDisplay extends Display2D {
  private static final double LEAST_ZOOM = 0.5;
  private static final double MOST_ZOOM = 200;
  private static final double ZOOM_PER_NOTCH = 1.2;
  private static final double CLICK_SLACK_PIXELS = 4;

  private final Player player;
  private final CityLayout city;
  private final List<Layer> layers;
  private double zoom = 1;
  private double panX;
  private double panY;
  private @Nullable Point pointer;
  private @Nullable Point pressedAt;
  private boolean dragging;
  private @Nullable Subject shown;

  public MapDisplay(GUIState gui, Player player, Backdrop backdrop) {
    // A canvas smaller than its viewport is stretched to fill it, so the camera alone scrolls.
    super(1, 1, gui);
    this.player = player;
    this.city = new CityLayout(player.recording().setup().scenario());
    this.layers = Layer.all(backdrop);
    setClipping(false);
    setBackdrop(Look.LAND);
    display.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    display.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER);
    insideDisplay.setToolTipText(null);
    insideDisplay.addMouseWheelListener(
        wheel ->
            zoomAbout(
                wheel.getPoint(), Math.pow(ZOOM_PER_NOTCH, -wheel.getPreciseWheelRotation())));
    popup.removeAll();
    layers.forEach(layer -> attach(new Portrayal(layer), layer.name()));
    // MASON's movie and PDF buttons need libraries that bikesim does not ship.
    remove(header);
    player.watch(this::follow);
  }

  private final class Portrayal extends FieldPortrayal2D {
    private final Layer layer;

    Portrayal(Layer layer) {
      this.layer = layer;
    }

    @Override
    public void draw(Object object, Graphics2D graphics, DrawInfo2D info) {
      Look.smooth(graphics);
      layer.draw(graphics, view(marked()));
    }
  }

  public Camera camera() {
    return new Camera(city, insideDisplay.getWidth(), insideDisplay.getHeight(), zoom, panX, panY);
  }

  /** Returns what is on show, without the name under the pointer. */
  public View view() {
    return view(player.selected().stream().toList());
  }

  private View view(List<Subject> marked) {
    return new View(player.recording(), player.time(), camera(), marked);
  }

  private List<Subject> marked() {
    return Stream.concat(
            player.selected().stream(),
            Optional.ofNullable(pointer).flatMap(this::subjectAt).stream())
        .distinct()
        .toList();
  }

  /** Returns the names of the layers that the user has switched off. */
  public List<String> hiddenLayers() {
    return Arrays.stream(popup.getComponents())
        .filter(item -> item instanceof JCheckBoxMenuItem box && !box.isSelected())
        .map(item -> ((JMenuItem) item).getText())
        .toList();
  }

  /** Of the things in reach, the one whose middle is nearest wins, so small ones can be hit. */
  private Optional<Subject> subjectAt(Point point) {
    View view = view(List.of());
    List<String> hidden = hiddenLayers();
    return layers.stream()
        .filter(layer -> !hidden.contains(layer.name()))
        .flatMap(layer -> layer.targets(view))
        .filter(target -> target.centre().distance(point) <= target.radius() + CLICK_SLACK_PIXELS)
        .min(Comparator.comparingDouble(target -> target.centre().distance(point)))
        .map(Layer.Target::subject);
  }

  @Override
  public boolean handleMouseEvent(MouseEvent event) {
    Point point = event.getPoint();
    switch (event.getID()) {
      case MouseEvent.MOUSE_PRESSED -> {
        pressedAt = point;
        dragging = false;
      }
      case MouseEvent.MOUSE_DRAGGED -> drag(point);
      case MouseEvent.MOUSE_RELEASED -> {
        if (!dragging) {
          shown = subjectAt(point).orElse(null);
          player.select(shown);
        }
      }
      case MouseEvent.MOUSE_EXITED -> pointer = null;
      default -> {
        pointer = point;
        int cursor = subjectAt(point).isPresent() ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR;
        insideDisplay.setCursor(Cursor.getPredefinedCursor(cursor));
      }
    }
    return true;
  }

  private void drag(Point to) {
    Point from = pressedAt;
    if (from != null && (dragging || from.distance(to) > CLICK_SLACK_PIXELS)) {
      dragging = true;
      pointer = null;
      panX += to.x - from.x;
      panY += to.y - from.y;
      pressedAt = to;
    }
  }

  /** Brings a newly selected subject into view. */
  private void follow() {
    Subject selected = player.selected().orElse(null);
    if (selected != null && !selected.equals(shown)) {
      view().find(selected).filter(at -> !camera().showsWell(at)).ifPresent(this::centreOn);
    }
    shown = selected;
    repaint();
  }

  private void centreOn(Point2D.Double point) {
    panX += insideDisplay.getWidth() / 2.0 - point.x;
    panY += insideDisplay.getHeight() / 2.0 - point.y;
  }

  /** Zooms about the selection if that is in view, and else about the middle. */
  public void zoomBy(double factor) {
    Point2D.Double middle =
        new Point2D.Double(insideDisplay.getWidth() / 2.0, insideDisplay.getHeight() / 2.0);
    zoomAbout(
        player.selected().flatMap(view()::find).filter(camera()::shows).orElse(middle), factor);
  }

  private void zoomAbout(Point2D fixed, double factor) {
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    double x = fixed.getX() - insideDisplay.getWidth() / 2.0;
    double y = fixed.getY() - insideDisplay.getHeight() / 2.0;
    panX = x + (panX - x) * next / zoom;
    panY = y + (panY - y) * next / zoom;
    zoom = next;
    repaint();
  }

  public void showWholeCity() {
    zoom = 1;
    panX = 0;
    panY = 0;
    repaint();
  }

  /** Frees the hidden windows that every MASON display owns. */
  public void close() {
    skipFrame.dispose();
    optionPane.dispose();
  }
}
