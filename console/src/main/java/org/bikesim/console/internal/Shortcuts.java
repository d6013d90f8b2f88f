package org.bikesim.console.internal;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.util.Map;
import javax.swing.AbstractAction;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;

/** Single keys that work in either window, unless a text box or a list has the keyboard. */
final class Shortcuts {
  private Shortcuts() {}

  static void bind(JFrame frame, Map<String, Runnable> actions) {
    JRootPane root = frame.getRootPane();
    actions.forEach(
        (key, action) -> {
          root.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(KeyStroke.getKeyStroke(key), key);
          root.getActionMap().put(key, new UnlessTyping(action));
        });
  }

  @SuppressWarnings("serial")
  private static final class UnlessTyping extends AbstractAction {
    private final Runnable action;

    UnlessTyping(Runnable action) {
      this.action = action;
    }

    @Override
    public boolean accept(Object sender) {
      Component focus = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
      return !(focus instanceof JTextComponent text && text.isEditable())
          && !(focus instanceof JComboBox<?>);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      action.run();
    }
  }
}
