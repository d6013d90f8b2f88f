package org.bikesim.console.internal;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.bikesim.console.internal.map.Backdrop;
import org.bikesim.console.internal.map.Camera;
import org.bikesim.console.internal.map.MapDisplay;
import org.bikesim.console.internal.map.MapImages;
import org.bikesim.console.internal.map.View;
import org.bikesim.console.internal.panels.StatusLine;
import org.bikesim.console.internal.panels.Widgets;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Checkpoint;
import org.bikesim.sim.RunningDay;

/** Asks for a file, then reads or writes it off the Swing thread. */
final class FileJobs {
  private static final int MESSAGE_COLUMNS = 42;

  private final Component owner;
  private final Player player;
  private final MapDisplay map;
  private final StatusLine status;
  private final Catalogue catalogue;
  private final Backdrop backdrop;
  private final AtomicInteger savesUnderWay = new AtomicInteger();
  private File folder = new File("").getAbsoluteFile();

  FileJobs(
      Component owner,
      Player player,
      MapDisplay map,
      StatusLine status,
      Catalogue catalogue,
      Backdrop backdrop) {
    this.owner = owner;
    this.player = player;
    this.map = map;
    this.status = status;
    this.catalogue = catalogue;
    this.backdrop = backdrop;
  }

  void savePng() {
    player.setPlaying(false);
    View view = map.view();
    MapImages images = new MapImages(backdrop, map.hiddenLayers());
    save("Save the map", "png", file -> images.writePng(view, file));
  }

  void saveGif() {
    player.setPlaying(false);
    Recording recording = player.recording();
    Camera camera = map.camera();
    MapImages images = new MapImages(backdrop, map.hiddenLayers());
    save(
        "Save the day as an animation",
        "gif",
        file -> {
          recording.awaitEnd();
          images.writeGif(
              recording,
              camera,
              file,
              percent ->
                  SwingUtilities.invokeLater(() -> status.tell(saving(file) + percent + "%")));
        });
  }

  void saveCheckpoint() {
    player.setPlaying(false);
    Recording recording = player.recording();
    int minute = player.minute();
    save("Save a checkpoint", "checkpoint", file -> recording.checkpoint(minute).write(file));
  }

  void openCheckpoint() {
    player.setPlaying(false);
    ask("Open a checkpoint", JFileChooser.OPEN_DIALOG, "").ifPresent(this::open);
  }

  private void open(Path file) {
    Scenario scenario = player.recording().setup().scenario();
    status.tell("Opening " + file.getFileName() + "…");
    inBackground(
        () -> {
          RunningDay resumed = Checkpoint.read(file).resume(scenario, catalogue, event -> {});
          Recording recording = Recording.resuming(resumed, catalogue);
          return () -> {
            player.load(recording, resumed.minute());
            status.tell("");
          };
        });
  }

  private void save(String title, String extension, Consumer<Path> write) {
    Setup setup = player.recording().setup();
    String time = player.recording().window().clock(player.minute()).replace(":", "");
    String name =
        setup.policy().name()
            + "-"
            + setup.day().date()
            + (extension.equals("gif") ? "" : "-" + time);
    ask(title, JFileChooser.SAVE_DIALOG, name + "." + extension)
        .map(
            file ->
                String.valueOf(file.getFileName()).contains(".")
                    ? file
                    : Path.of(file + "." + extension))
        .filter(file -> !Files.exists(file) || confirm(file + " exists. Replace it?"))
        .ifPresent(file -> save(file, write));
  }

  private void save(Path file, Consumer<Path> write) {
    status.tell(saving(file));
    savesUnderWay.incrementAndGet();
    inBackground(
        () -> {
          try {
            write.accept(file);
          } finally {
            savesUnderWay.decrementAndGet();
          }
          return () -> status.tell("Saved " + file + ".");
        });
  }

  private static String saving(Path file) {
    return "Saving " + file.getFileName() + "… ";
  }

  private Optional<Path> ask(String title, int dialogType, String suggestion) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogType(dialogType);
    chooser.setDialogTitle(title);
    if (!suggestion.isEmpty()) {
      chooser.setSelectedFile(new File(folder, suggestion));
    }
    if (chooser.showDialog(owner, null) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    folder = chooser.getCurrentDirectory();
    try {
      return Optional.of(chooser.getSelectedFile().toPath());
    } catch (InvalidPathException e) {
      refuse(new BadInputException("This system cannot use that name: " + e.getReason() + ".", e));
      return Optional.empty();
    }
  }

  boolean mayQuit() {
    return savesUnderWay.get() == 0 || confirm("A file is still being saved. Quit without it?");
  }

  private boolean confirm(String question) {
    return JOptionPane.showConfirmDialog(
            owner, message(question), "bikesim", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }

  /** Does a job, and then on the Swing thread whatever it returns. */
  private void inBackground(Supplier<Runnable> job) {
    Thread thread = new Thread(() -> SwingUtilities.invokeLater(job.get()), "bikesim-files");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (failed, fault) -> SwingUtilities.invokeLater(() -> refuse(fault)));
    thread.start();
  }

  private void refuse(Throwable fault) {
    status.tell("");
    JOptionPane.showMessageDialog(
        owner, message(Wording.fault(fault)), "bikesim", JOptionPane.ERROR_MESSAGE);
  }

  private static JTextArea message(String text) {
    JTextArea message = Widgets.note("Message");
    message.setText(text);
    message.setColumns(MESSAGE_COLUMNS);
    // Wrapped text knows its height only once it has a width.
    message.setSize(message.getPreferredSize().width, Short.MAX_VALUE);
    return message;
  }
}
