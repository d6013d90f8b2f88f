package org.bikesim.console.internal.panels;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.sim.BikeSim;
import org.jspecify.annotations.Nullable;
import sim.display.GUIState;
import sim.portrayal.Inspector;
import sim.portrayal.SimpleInspector;

/** MASON's own inspector, with its charts, of the selected agent or else of the model. */
public final class PropertiesPanel {
  private final Player player;
  private final GUIState gui;
  private final JScrollPane scroller = new JScrollPane();
  private @Nullable Object inspected;

  public PropertiesPanel(Player player, GUIState gui) {
    this.player = player;
    this.gui = gui;
    scroller.setName("Properties");
    scroller.setBorder(Widgets.padding(6, 12));
    Refresher.keepFresh(player, scroller, this::redraw);
  }

  public JComponent component() {
    return scroller;
  }

  private void redraw() {
    BikeSim model = (BikeSim) gui.state;
    Object subject = player.selected().flatMap(selected -> agent(model, selected)).orElse(model);
    if (!subject.equals(inspected)) {
      inspected = subject;
      scroller.setViewportView(
          new SimpleInspector(
              subject, gui, subject.equals(model) ? "The model" : subject.toString()));
    }
    ((Inspector) scroller.getViewport().getView()).updateInspector();
  }

  /** Returns nothing for a customer who has left, or has yet to come. */
  private static Optional<Object> agent(BikeSim model, Subject subject) {
    return switch (subject.kind()) {
      case STATION -> Optional.of(model.stations().get(subject.index()));
      case TRUCK -> Optional.of(model.trucks().get(subject.index()));
      case CUSTOMER ->
          model.customers().stream()
              .filter(customer -> customer.getIndex() == subject.index())
              .findAny()
              .map(Object.class::cast);
    };
  }
}
