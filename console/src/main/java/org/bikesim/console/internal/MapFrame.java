package org.bikesim.console.internal;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JToolBar;
import javax.swing.SwingUtilities;
import org.bikesim.console.internal.map.MapDisplay;
import org.bikesim.console.internal.panels.Widgets;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.scenarios.Network;

/** The window that holds the map and its tools. */
final class MapFrame {
  private static final double ZOOM_STEP = 1.6;

  private MapFrame() {}

  static JFrame of(MapDisplay map, Player player, FileJobs files) {
    JToolBar tools = new JToolBar();
    tools.setBorder(Widgets.padding(4, 6));
    tools.add(Widgets.button("Zoom in", "Or scroll on the map (+)", () -> zoomIn(map)));
    tools.add(Widgets.button("Zoom out", "Or scroll on the map (−)", () -> zoomOut(map)));
    tools.add(Widgets.button("Whole city", "Fit every station (0)", map::showWholeCity));
    JButton layers = Widgets.button("Layers", "Show and hide parts of the map", () -> {});
    layers.addActionListener(event -> map.popup.show(layers, 0, layers.getHeight()));
    tools.add(layers);
    tools.addSeparator();
    tools.add(Widgets.button("Save PNG…", "Save the map as it is now", files::savePng));
    tools.add(Widgets.button("Save GIF…", "Save the whole day as an animation", files::saveGif));
    tools.add(Box.createHorizontalGlue());
    tools.add(finder(player, map));
    Widgets.passOnSteppingKeys(map.display);
    JFrame frame =
        new JFrame("bikesim map: " + Wording.city(player.recording().setup().scenario()));
    frame.add(tools, BorderLayout.NORTH);
    frame.add(map);
    return frame;
  }

  static void zoomIn(MapDisplay map) {
    map.zoomBy(ZOOM_STEP);
  }

  static void zoomOut(MapDisplay map) {
    map.zoomBy(1 / ZOOM_STEP);
  }

  private static JComponent finder(Player player, MapDisplay map) {
    Network network = player.recording().network();
    List<Subject> stations =
        IntStream.range(0, network.size())
            .mapToObj(Subject::station)
            .sorted(
                Comparator.comparing(s -> Wording.name(s, network), String.CASE_INSENSITIVE_ORDER))
            .toList();
    List<String> names = new ArrayList<>(List.of("Find a station"));
    // Ids tell apart stations of one name, which a list would otherwise take for the same item.
    stations.forEach(
        s -> names.add(Wording.name(s, network) + " (" + network.station(s.index()).id() + ")"));
    JComboBox<String> finder = Widgets.choice("Find a station", names);
    finder.setPrototypeDisplayValue("Find a station by name");
    finder.setMaximumSize(finder.getPreferredSize());
    finder.setToolTipText("Open the list and type the start of a name");
    finder.addActionListener(
        event -> {
          if (finder.getSelectedIndex() > 0) {
            player.select(stations.get(finder.getSelectedIndex() - 1));
          }
          // The list closes after this event, unless the user is still typing a name.
          SwingUtilities.invokeLater(
              () -> {
                if (!finder.isPopupVisible()) {
                  map.insideDisplay.requestFocusInWindow();
                }
              });
        });
    player.watch(
        () -> {
          int index = finder.getSelectedIndex();
          if (index > 0 && !player.selected().equals(Optional.of(stations.get(index - 1)))) {
            finder.setSelectedIndex(0);
          }
        });
    return finder;
  }
}
