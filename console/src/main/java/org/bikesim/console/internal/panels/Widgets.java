package org.bikesim.console.internal.panels;

import com.formdev.flatlaf.util.UIScale;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.border.Border;
import javax.swing.text.DefaultCaret;

/** Swing parts that several panels use. */
public final class Widgets {
  private Widgets() {}

  public static Border padding(int vertical, int horizontal) {
    int down = UIScale.scale(vertical);
    int across = UIScale.scale(horizontal);
    return BorderFactory.createEmptyBorder(down, across, down, across);
  }

  /** Returns text that wraps and, unlike a label's, is never read as HTML. */
  public static JTextArea note(String name) {
    JTextArea note = new JTextArea();
    note.setName(name);
    note.setEditable(false);
    note.setFocusable(false);
    note.setOpaque(false);
    note.setLineWrap(true);
    note.setWrapStyleWord(true);
    note.setBorder(BorderFactory.createEmptyBorder());
    ((DefaultCaret) note.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    return note;
  }

  /** Returns a list whose items are never read as HTML. */
  public static JComboBox<String> choice(String name, List<String> items) {
    JComboBox<String> choice = new JComboBox<>(items.toArray(String[]::new));
    DefaultListCellRenderer plain = new DefaultListCellRenderer();
    plain.putClientProperty("html.disable", true);
    choice.setRenderer(plain);
    choice.setName(name);
    choice.setMaximumRowCount(20);
    return choice;
  }

  /** Stops a part from using the keys that step through the day. */
  public static void passOnSteppingKeys(JComponent part) {
    for (int focus :
        List.of(JComponent.WHEN_FOCUSED, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)) {
      for (String key : List.of("LEFT", "RIGHT", "HOME")) {
        part.getInputMap(focus).put(KeyStroke.getKeyStroke(key), "none");
      }
    }
  }

  /** Returns a button that leaves the keyboard's focus where it is. */
  public static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setName(text);
    button.setToolTipText(tip);
    button.setRequestFocusEnabled(false);
    button.addActionListener(event -> action.run());
    return button;
  }
}
