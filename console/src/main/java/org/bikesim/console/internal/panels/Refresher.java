package org.bikesim.console.internal.panels;

import java.awt.event.HierarchyEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Subject;
import org.jspecify.annotations.Nullable;

/** Redraws a costly panel only when it is in view and out of date, and less often during play. */
final class Refresher {
  private static final long NANOS_APART_IN_PLAY = 250_000_000;

  private record Content(
      Recording recording, boolean learnt, int minute, Optional<Subject> selected) {}

  private final Player player;
  private final JComponent panel;
  private final Runnable redraw;
  private @Nullable Content drawn;
  private long drawnAt;

  private Refresher(Player player, JComponent panel, Runnable redraw) {
    this.player = player;
    this.panel = panel;
    this.redraw = redraw;
  }

  static void keepFresh(Player player, JComponent panel, Runnable redraw) {
    Refresher refresher = new Refresher(player, panel, redraw);
    player.watch(refresher::refresh);
    panel.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            SwingUtilities.invokeLater(refresher::refresh);
          }
        });
  }

  private void refresh() {
    Recording recording = player.recording();
    Content content =
        new Content(recording, recording.hasLearnt(), player.minute(), player.selected());
    boolean moving = player.isPlaying() || player.isWaiting();
    boolean tooSoon = moving && drawn != null && System.nanoTime() - drawnAt < NANOS_APART_IN_PLAY;
    if (panel.isShowing() && !content.equals(drawn) && !tooSoon) {
      redraw.run();
      drawn = content;
      drawnAt = System.nanoTime();
    }
  }
}
