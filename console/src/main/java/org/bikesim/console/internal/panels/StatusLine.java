package org.bikesim.console.internal.panels;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.bikesim.console.internal.map.Look;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Wording;

/** Says what the model or a file job is doing, or what went wrong. */
public final class StatusLine {
  private static final int LONGEST = 600;

  private final Player player;
  private final JTextArea line = Widgets.note("Status");
  private String news = "";
  private int newsMinute;

  public StatusLine(Player player) {
    this.player = player;
    line.setBorder(Widgets.padding(5, 12));
    player.watch(this::redraw);
  }

  public JComponent component() {
    return line;
  }

  /** Shows news until the clock moves on. */
  public void tell(String text) {
    news = text;
    newsMinute = player.minute();
    redraw();
  }

  private void redraw() {
    if (player.minute() != newsMinute && !player.isPlaying()) {
      news = "";
    }
    Optional<String> failure = player.failure().map(Wording::fault);
    String text = failure.orElseGet(() -> news.isEmpty() ? progress() : news);
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    line.setForeground(failure.isPresent() ? Look.FAULT : Look.MUTED);
    if (!shown.equals(line.getText())) {
      line.setText(shown);
    }
  }

  private String progress() {
    Recording recording = player.recording();
    String policy = recording.setup().policy().name();
    if (!recording.hasLearnt()) {
      int days = recording.setup().scenario().trainingDays().size();
      String then =
          recording.setup().settings().carryOver() ? ", and running any earlier test days…" : "…";
      return policy + " is learning from " + Wording.count(days, "training day") + then;
    }
    if (player.isWaiting()) {
      return "Waiting for " + policy + " to decide…";
    }
    if (player.isOver()) {
      return "The day is over. Replay it, or try other values on the Model tab.";
    }
    return "Keys: Space plays, Left and Right step, D next decision, L next loss.";
  }
}
