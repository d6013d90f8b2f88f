package org.bikesim.console.internal;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import org.bikesim.console.internal.map.Backdrop;
import org.bikesim.console.internal.map.MapDisplay;
import org.bikesim.console.internal.panels.DecisionPanel;
import org.bikesim.console.internal.panels.PropertiesPanel;
import org.bikesim.console.internal.panels.Scoreboard;
import org.bikesim.console.internal.panels.StatusLine;
import org.bikesim.console.internal.panels.SubjectInspector;
import org.bikesim.console.internal.panels.Transport;
import org.bikesim.console.internal.panels.Widgets;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.sim.Catalogue;
import org.jspecify.annotations.Nullable;
import sim.display.Console;

/** MASON's console, with controls in the terms of a bike-share day, and the map beside it. */
@SuppressWarnings("serial")
final class BikeConsole extends Console {
  private static final int FRAME_MILLIS = 25;
  private static final int CONSOLE_WIDTH = 540;
  private static final Dimension LARGEST = new Dimension(1700, 1050);

  private final Player player;
  private final MapDisplay map;
  private final JFrame mapFrame;
  private final FileJobs files;
  private final Transport transport;
  private final JComponent inspector;
  private final JComponent decisions;
  private final Timer frames;
  private final Runnable closed;
  private @Nullable Recording recording;
  private Optional<Subject> selected = Optional.empty();

  BikeConsole(Player player, Catalogue catalogue, Backdrop backdrop, Runnable closed) {
    super(new BikeSimWithUi(player, catalogue));
    this.player = player;
    this.closed = closed;
    StatusLine status = new StatusLine(player);
    map = new MapDisplay(getSimulation(), player, backdrop);
    files = new FileJobs(this, player, map, status, catalogue, backdrop);
    mapFrame = MapFrame.of(map, player, files);
    inspector = new SubjectInspector(player);
    decisions = new DecisionPanel(player).component();
    frames = new Timer(FRAME_MILLIS, event -> player.glide());
    transport = new Transport(player, this::nextDecision);
    registerFrame(mapFrame);
    mapFrame.setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
    mapFrame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            doClose();
          }
        });
    furnish(status);
    setJMenuBar(menus());
    List.of(this, mapFrame).forEach(frame -> Shortcuts.bind(frame, shortcuts()));
    player.watch(this::follow);
  }

  /** MASON's own tabs go: they set a stepping thread and a seed that this model does not use. */
  private void furnish(StatusLine status) {
    JTabbedPane tabs = getTabPane();
    tabs.removeAll();
    tabs.setRequestFocusEnabled(false);
    tabs.addTab("Inspector", inspector);
    tabs.addTab("Decision", decisions);
    tabs.addTab("Properties", new PropertiesPanel(player, getSimulation()).component());
    tabs.addTab("Model", getModelInspector());
    for (int tab = 0; tab < tabs.getTabCount(); tab++) {
      tabs.setMnemonicAt(tab, tabs.getTitleAt(tab).charAt(0));
    }
    Widgets.passOnSteppingKeys(tabs);
    JPanel middle = new JPanel(new BorderLayout());
    middle.add(new Scoreboard(player).component(), BorderLayout.NORTH);
    middle.add(tabs);
    getContentPane().removeAll();
    add(transport.component(), BorderLayout.NORTH);
    add(middle);
    add(status.component(), BorderLayout.SOUTH);
  }

  private JMenuBar menus() {
    JMenu file = new JMenu("File");
    file.setMnemonic(KeyEvent.VK_F);
    addItem(file, "Open checkpoint…", KeyEvent.VK_O, this::doOpen);
    addItem(file, "Save checkpoint…", KeyEvent.VK_S, this::doSaveAs);
    file.addSeparator();
    addItem(file, "Save map as PNG…", KeyEvent.VK_P, files::savePng);
    addItem(file, "Save day as GIF…", KeyEvent.VK_G, files::saveGif);
    file.addSeparator();
    file.add("About MASON").addActionListener(event -> doAbout());
    addItem(file, "Quit", KeyEvent.VK_Q, this::doClose);
    JMenuBar bar = new JMenuBar();
    bar.add(file);
    return bar;
  }

  private void addItem(JMenu menu, String text, int key, Runnable action) {
    KeyStroke stroke = KeyStroke.getKeyStroke(key, getToolkit().getMenuShortcutKeyMaskEx());
    JMenuItem item = menu.add(text);
    item.setName(text);
    item.setAccelerator(stroke);
    item.addActionListener(event -> action.run());
    Shortcuts.bind(mapFrame, Map.of(stroke.toString(), action));
  }

  private Map<String, Runnable> shortcuts() {
    return Map.of(
        "SPACE", this::pressPause,
        "LEFT", () -> player.step(-1),
        "RIGHT", getSimulation()::step,
        "HOME", this::pressStop,
        "D", this::nextDecision,
        "L", player::nextLoss,
        "typed +", () -> MapFrame.zoomIn(map),
        "typed =", () -> MapFrame.zoomIn(map),
        "typed -", () -> MapFrame.zoomOut(map),
        "typed 0", map::showWholeCity);
  }

  private void nextDecision() {
    player.nextDecision();
    getTabPane().setSelectedComponent(decisions);
  }

  private void follow() {
    if (!player.recording().equals(recording)) {
      recording = player.recording();
      transport.focus();
    }
    if (player.selected().isPresent() && !player.selected().equals(selected)) {
      getTabPane().setSelectedComponent(inspector);
    }
    selected = player.selected();
  }

  /** Shows the map and the console side by side, and starts the day. */
  void open(int minute) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int width = Math.min(screen.width, UIScale.scale(LARGEST.width));
    int height = Math.min(screen.height, UIScale.scale(LARGEST.height));
    int left = screen.x + (screen.width - width) / 2;
    int top = screen.y + (screen.height - height) / 2;
    int mapWidth = width - Math.min(width / 2, UIScale.scale(CONSOLE_WIDTH));
    mapFrame.setBounds(left, top, mapWidth, height);
    setBounds(left + mapWidth, top, width - mapWidth, height);
    player.load(player.recording(), minute);
    mapFrame.setVisible(true);
    setVisible(true);
    transport.focus();
    map.insideDisplay.requestFocusInWindow();
    frames.start();
  }

  MapDisplay map() {
    return map;
  }

  @Override
  public int getPlayState() {
    return player.isPlaying() ? PS_PLAYING : PS_PAUSED;
  }

  @Override
  public synchronized void pressPlay() {
    player.setPlaying(true);
  }

  @Override
  public synchronized void pressPause() {
    player.setPlaying(!player.isPlaying());
  }

  @Override
  public synchronized void pressStop() {
    player.setPlaying(false);
    player.seek(0);
  }

  /** MASON's own checkpoints are serialised Java objects, which are not safe to open. */
  @Override
  public void doOpen() {
    files.openCheckpoint();
  }

  @Override
  public void doSave() {
    files.saveCheckpoint();
  }

  @Override
  public void doSaveAs() {
    files.saveCheckpoint();
  }

  /** Unlike MASON's, this leaves it to the caller to end the process. */
  @Override
  public void doClose() {
    if (!files.mayQuit()) {
      return;
    }
    frames.stop();
    getSimulation().quit();
    map.close();
    mapFrame.dispose();
    dispose();
    allControllers.remove(this);
    closed.run();
  }
}
