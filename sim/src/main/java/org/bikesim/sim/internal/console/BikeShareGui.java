package org.bikesim.sim.internal.console;

import org.bikesim.sim.Catalogue;
import org.bikesim.sim.internal.console.panels.ModelForm;
import org.bikesim.sim.internal.console.replay.Player;
import sim.display.GUIState;
import sim.engine.SimState;
import sim.portrayal.Inspector;

/**
 * The model as MASON's console sees it. The day itself runs ahead in a model of its own, on another
 * thread, and a step shows its next minute: so a solve cannot hold up a window.
 */
public final class BikeShareGui extends GUIState {
  private final Player player;
  private final ModelForm form;

  BikeShareGui(Player player, Catalogue catalogue) {
    super(new SimState(player.recording().setup().settings().seed()));
    this.player = player;
    this.form = new ModelForm(player, catalogue);
  }

  /** MASON finds the title by this name. */
  public static String getName() {
    return "bikesim console";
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
