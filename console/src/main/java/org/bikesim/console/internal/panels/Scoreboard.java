package org.bikesim.console.internal.panels;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.List;
import java.util.function.Function;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.bikesim.console.internal.map.Look;
import org.bikesim.console.internal.replay.Frame;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Wording;

/** The day's figures and charts so far, beside those of the same day without trucks. */
public final class Scoreboard {

  private static final int LEAST_SPAN = 10;

  private final Player player;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JPanel figures = new JPanel(new GridBagLayout());
  private final StepChart losses;
  private final StepChart stations;

  public Scoreboard(Player player) {
    this.player = player;
    losses = StepChart.overDay("Losses chart", player.recording().window());
    stations = StepChart.overDay("Stations chart", player.recording().window());
    figures.setBackground(Color.WHITE);
    figures.setBorder(Widgets.padding(6, 12));
    addFigure("Customers", false, totals -> Wording.whole(totals.customers()));
    addFigure("Lost pickups", true, totals -> Wording.whole(totals.losses().pickups()));
    addFigure("Lost returns", true, totals -> Wording.whole(totals.losses().returns()));
    addFigure("Truck km", false, totals -> Wording.decimal(totals.truckKm(), 1));
    JComponent charts = StepChart.row(losses, stations);
    panel.add(figures, BorderLayout.NORTH);
    panel.add(charts);
    Refresher.keepFresh(player, charts, this::redraw);
  }

  public JComponent component() {
    return panel;
  }

  private void addFigure(String name, boolean compared, Function<Frame.Totals, String> figure) {
    JLabel value = new JLabel(" ");
    value.setName(name);
    value.putClientProperty(FlatClientProperties.STYLE_CLASS, "h2");
    JLabel other = muted(" ");
    Box cell = Box.createVerticalBox();
    List.of(muted(name), value, other).forEach(cell::add);
    // Widths follow the weights alone, so that the columns stand still as the figures grow.
    cell.setPreferredSize(new Dimension(0, cell.getPreferredSize().height));
    GridBagConstraints column = new GridBagConstraints();
    column.fill = GridBagConstraints.HORIZONTAL;
    column.weightx = compared ? 3 : 2;
    figures.add(cell, column);
    player.watch(
        () -> {
          value.setText(figure.apply(player.frame().totals()));
          Frame without = player.recording().withoutTrucks().frame(player.minute());
          other.setText(compared ? figure.apply(without.totals()) + " without trucks" : " ");
        });
  }

  private static JLabel muted(String text) {
    JLabel label = new JLabel(text);
    label.putClientProperty(FlatClientProperties.STYLE_CLASS, "medium");
    label.setForeground(Look.MUTED);
    return label;
  }

  private void redraw() {
    losses.begin("Customers lost");
    losses.compare(player, "", Look.ACCENT, frame -> frame.totals().losses().total());
    losses.spanUpward(LEAST_SPAN);
    stations.begin("Stations (pale: without trucks)");
    stations.compare(player, "empty", Look.EMPTY, Frame::emptyStations);
    stations.compare(player, "full", Look.FULL, Frame::fullStations);
    stations.spanUpward(LEAST_SPAN);
  }
}
