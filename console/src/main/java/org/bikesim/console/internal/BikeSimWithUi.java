package org.bikesim.console.internal;

import org.bikesim.console.internal.panels.ModelForm;
import org.bikesim.console.internal.replay.Film;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.sim.BikeSim;
import org.bikesim.sim.Catalogue;
import sim.display.GUIState;
import sim.portrayal.Inspector;

/**
 * The model as MASON's console sees it: a {@link BikeSim} at the minute on show. The day is filmed
 * ahead on another thread and this model repeats its decisions, so a solve cannot hold up a window.
 * Going back loads a copy from the film.
 */
public final class BikeSimWithUi extends GUIState {
  private final Player player;
  private final ModelForm form;
  private Film film;

  BikeSimWithUi(Player player, Catalogue catalogue) {
    super(player.recording().film().modelAt(0));
    this.player = player;
    this.film = player.recording().film();
    this.form = new ModelForm(player, catalogue);
    player.watch(this::follow);
  }

  /** MASON finds the title by this name. */
  public static String getName() {
    return "bikesim console";
  }

  private int minute() {
    return ((BikeSim) state).today().minute();
  }

  private void follow() {
    if (!player.recording().film().equals(film) || player.minute() < minute()) {
      film = player.recording().film();
      // MASON's charts of the old model's agents end here.
      resetQueues();
      load(film.modelAt(player.minute()));
    }
    while (minute() < player.minute()) {
      super.step();
    }
  }

  @Override
  public Object getSimulationInspectedObject() {
    return state;
  }

  @Override
  public Inspector getInspector() {
    return form;
  }

  @Override
  public boolean step() {
    player.step(1);
    return !player.isOver();
  }

  @Override
  public void quit() {
    player.close();
  }
}
