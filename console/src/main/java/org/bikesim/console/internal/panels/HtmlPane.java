package org.bikesim.console.internal.panels;

import java.awt.Color;
import java.awt.Point;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.DefaultCaret;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import org.bikesim.console.internal.replay.Player;

/** A scrolling page of text whose links move the player. */
final class HtmlPane {
  private static final String STYLE =
      """
      h1 { font-size: 120%; font-weight: bold; margin: 0 0 3px 0 }
      h2 { font-size: 100%; font-weight: bold; margin: 8px 0 2px 0 }
      p { margin: 0 0 4px 0 }
      td { padding: 1px 9px 1px 0 }
      a { color: #0072B2; text-decoration: none }
      .muted { color: #66707B }
      """;

  private final JEditorPane pane = new JEditorPane();
  private final JScrollPane scroller = new JScrollPane(pane);
  private String shown = "";

  HtmlPane(String name, Player player) {
    pane.setEditorKit(new HTMLEditorKit());
    ((HTMLDocument) pane.getDocument()).getStyleSheet().addRule(STYLE);
    pane.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    pane.setName(name);
    pane.setEditable(false);
    pane.setBackground(Color.WHITE);
    pane.setBorder(Widgets.padding(10, 12));
    pane.setCaretColor(Color.WHITE);
    ((DefaultCaret) pane.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    pane.addHyperlinkListener(
        link -> {
          if (HyperlinkEvent.EventType.ACTIVATED.equals(link.getEventType())) {
            Html.follow(link.getDescription(), player);
          }
        });
    List.of(pane, scroller).forEach(Widgets::passOnSteppingKeys);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
  }

  JComponent component() {
    return scroller;
  }

  void show(Html page) {
    String html = page.toString();
    if (!html.equals(shown)) {
      shown = html;
      pane.setText(html);
    }
  }

  void scrollToTop() {
    scroller.getViewport().setViewPosition(new Point());
  }
}
