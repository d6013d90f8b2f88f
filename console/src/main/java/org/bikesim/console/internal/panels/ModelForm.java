package org.bikesim.console.internal.panels;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.bikesim.console.internal.map.Look;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Cautions;
import org.bikesim.sim.internal.settings.Compatibility;
import org.jspecify.annotations.Nullable;
import sim.portrayal.Inspector;

/** The Model tab. Values are checked as they are typed, and take effect on a restart. */
@SuppressWarnings("serial")
public final class ModelForm extends Inspector {
  private static final int COLUMNS = 2;

  private record Line(
      FormField field, JComponent control, Supplier<String> text, Consumer<String> fill) {}

  private final Player player;
  private final List<Line> lines = new ArrayList<>();
  private final JTextArea message = Widgets.note("Model message");
  private final JButton restart =
      Widgets.button("Restart", "Run the day afresh with these values", this::restart);
  private @Nullable Recording shown;
  private boolean filling;

  public ModelForm(Player player, Catalogue catalogue) {
    this.player = player;
    JPanel grid = new JPanel(new GridBagLayout());
    int cells = 0;
    for (FormField field : FormFields.of(player.recording().setup().scenario(), catalogue)) {
      Line line = field.choices().isEmpty() ? textLine(field) : listLine(field);
      place(line, grid, cells);
      cells += field.isWide() ? COLUMNS : 1;
      lines.add(line);
    }
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(Widgets.padding(8, 8));
    top.add(grid, BorderLayout.NORTH);
    JScrollPane scroller = new JScrollPane(top);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.getVerticalScrollBar().setUnitIncrement(UIScale.scale(16));
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, UIScale.scale(6), 0));
    buttons.add(Widgets.button("Undo", "Go back to the values on show", this::updateInspector));
    buttons.add(restart);
    JPanel foot = new JPanel(new BorderLayout());
    foot.setBorder(Widgets.padding(6, 12));
    foot.add(message);
    foot.add(buttons, BorderLayout.EAST);
    setLayout(new BorderLayout());
    add(scroller);
    add(foot, BorderLayout.SOUTH);
    setVolatile(false);
    player.watch(
        () -> {
          if (!player.recording().equals(shown)) {
            updateInspector();
          }
        });
  }

  private void place(Line line, JPanel grid, int index) {
    JLabel label = new JLabel(line.field().label());
    label.setLabelFor(line.control());
    label.setToolTipText(line.field().hint());
    line.control().setToolTipText(line.field().hint());
    line.control().setName(line.field().label());
    // Long choices must not widen the form.
    line.control().setPreferredSize(new Dimension(0, line.control().getPreferredSize().height));
    GridBagConstraints cell = new GridBagConstraints();
    cell.insets = UIScale.scale(new Insets(2, 4, 2, 4));
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.gridy = index / COLUMNS;
    cell.gridx = 2 * (index % COLUMNS);
    grid.add(label, cell);
    cell.weightx = cell.gridx == 0 ? 1.3 : 1;
    cell.gridwidth = line.field().isWide() ? GridBagConstraints.REMAINDER : 1;
    cell.gridx++;
    grid.add(line.control(), cell);
  }

  private Line textLine(FormField field) {
    JTextField box = new JTextField();
    listenTo(box);
    return new Line(field, box, box::getText, box::setText);
  }

  private Line listLine(FormField field) {
    JComboBox<String> list = Widgets.choice(field.label(), field.choices());
    list.setEditable(field.free());
    if (field.free() && list.getEditor().getEditorComponent() instanceof JTextField box) {
      listenTo(box);
      return new Line(
          field,
          list,
          box::getText,
          text -> {
            list.setSelectedItem(text);
            box.setText(text);
          });
    }
    list.addActionListener(event -> choose(field, String.valueOf(list.getSelectedItem())));
    return new Line(
        field,
        list,
        () -> String.valueOf(list.getSelectedItem()),
        list.getModel()::setSelectedItem);
  }

  /** A choice such as the crew stands for values of other fields, and so fills them in. */
  private void choose(FormField field, String choice) {
    if (!filling) {
      Setup usual = running().withSettings(Settings.defaults());
      List<Setup> options =
          field.choices().stream().map(each -> field.read().apply(usual, each)).toList();
      Setup chosen = field.read().apply(usual, choice);
      for (Line line : lines) {
        if (!line.field().equals(field)
            && options.stream().map(line.field().show()).distinct().count() > 1) {
          line.fill().accept(line.field().show().apply(chosen));
        }
      }
    }
    check();
  }

  private void listenTo(JTextField box) {
    box.addCaretListener(event -> check());
    box.getDocument().addUndoableEditListener(event -> check());
    box.addActionListener(event -> restart());
  }

  /** Fills in the values of the day on show. */
  @Override
  public void updateInspector() {
    shown = player.recording();
    filling = true;
    lines.forEach(line -> line.fill().accept(line.field().show().apply(running())));
    filling = false;
    check();
  }

  private Setup running() {
    return player.recording().setup();
  }

  /** Marks every bad value, and returns the setup if there is none. */
  private Optional<Setup> check() {
    if (filling) {
      return Optional.empty();
    }
    Setup setup = running().withSettings(Settings.defaults());
    List<String> faults = new ArrayList<>();
    boolean changed = false;
    for (Line line : lines) {
      String text = line.text().get();
      changed |= !text.equals(line.field().show().apply(running()));
      String outline = null;
      try {
        setup = line.field().read().apply(setup, text);
      } catch (RuntimeException fault) {
        faults.add(line.field().label() + ": " + Wording.fault(fault));
        outline = FlatClientProperties.OUTLINE_ERROR;
      }
      line.control().putClientProperty(FlatClientProperties.OUTLINE, outline);
    }
    Optional<String> caution = Optional.empty();
    try {
      Compatibility.check(setup.scenario(), setup.policy(), setup.settings());
      caution =
          Cautions.of(setup.scenario(), List.of(setup.policy()), setup.settings())
              .messages()
              .stream()
              .findFirst();
    } catch (BadInputException refusal) {
      faults.add(Wording.fault(refusal));
    }
    restart.setEnabled(faults.isEmpty());
    message.setForeground(faults.isEmpty() ? Look.MUTED : Look.FAULT);
    String advice = changed ? "Restart to apply your changes." : "These are the values on show.";
    message.setText(
        faults.isEmpty() ? advice + caution.map(text -> " " + text).orElse("") : faults.get(0));
    return faults.isEmpty() ? Optional.of(setup) : Optional.empty();
  }

  private void restart() {
    check().ifPresent(setup -> player.load(Recording.of(setup), 0));
  }
}
