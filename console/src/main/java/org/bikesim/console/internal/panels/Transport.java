package org.bikesim.console.internal.panels;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.bikesim.console.internal.replay.Player;

/** The buttons and the timeline that move through the day. */
public final class Transport {
  private static final List<Integer> MINUTES_PER_SECOND = List.of(1, 2, 5, 10, 20, 60);

  private final Player player;
  private final JPanel panel = new JPanel(new BorderLayout(UIScale.scale(6), UIScale.scale(4)));
  private final JSlider timeline;
  private final JLabel clock = new JLabel();
  private final JButton play;
  private boolean following;

  public Transport(Player player, Runnable nextDecision) {
    this.player = player;
    play =
        Widgets.button(
            "Play", "Play or pause (Space)", () -> player.setPlaying(!player.isPlaying()));
    play.putClientProperty(
        FlatClientProperties.STYLE,
        "background: #0072B2; foreground: #FFFFFF; hoverBackground: #0B62A0;"
            + " pressedBackground: #0B3D75; focusedBackground: #0072B2; font: bold");
    JPanel buttons = new JPanel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.weightx = 1;
    for (JButton button :
        List.of(
            play,
            Widgets.button("−1 min", "One minute back (Left)", () -> player.step(-1)),
            Widgets.button("+1 min", "One minute on (Right)", () -> player.step(1)),
            Widgets.button("Next decision", "On to the next plan (D)", nextDecision),
            Widgets.button("Next loss", "On to the next lost customer (L)", player::nextLoss))) {
      button.setMargin(new Insets(3, 6, 3, 6));
      buttons.add(button, cell);
      cell.insets = new Insets(0, UIScale.scale(4), 0, 0);
    }
    timeline = new JSlider(0, player.recording().window().minutes(), 0);
    timeline.setName("Timeline");
    timeline.setToolTipText("Drag to any time of the day");
    timeline.addChangeListener(
        event -> {
          if (!following) {
            player.seek(timeline.getValue());
          }
        });
    clock.setName("Clock");
    clock.putClientProperty(FlatClientProperties.STYLE_CLASS, "h3");
    clock.setText("00:00 ");
    clock.setPreferredSize(clock.getPreferredSize());
    panel.setBorder(Widgets.padding(8, 12));
    panel.add(buttons, BorderLayout.NORTH);
    panel.add(clock, BorderLayout.WEST);
    panel.add(timeline);
    panel.add(speeds(), BorderLayout.EAST);
    player.watch(this::follow);
  }

  private JComponent speeds() {
    JComboBox<String> speeds =
        Widgets.choice("Speed", MINUTES_PER_SECOND.stream().map(n -> n + " min/s").toList());
    speeds.setToolTipText("Simulated minutes for each second of play");
    speeds.setRequestFocusEnabled(false);
    speeds.setSelectedIndex(MINUTES_PER_SECOND.indexOf((int) player.speed()));
    speeds.addActionListener(
        event -> player.setSpeed(MINUTES_PER_SECOND.get(speeds.getSelectedIndex())));
    return speeds;
  }

  private void follow() {
    play.setText(player.isPlaying() ? "Pause" : player.isOver() ? "Replay" : "Play");
    clock.setText(player.recording().window().clock(player.minute()));
    if (!timeline.getValueIsAdjusting()) {
      following = true;
      timeline.setValue(player.minute());
      following = false;
    }
  }

  public JComponent component() {
    return panel;
  }

  /** Gives the keyboard to the timeline, where the shortcuts work. */
  public void focus() {
    timeline.requestFocusInWindow();
  }
}
