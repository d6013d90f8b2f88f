package org.bikesim.console.internal.panels;

import java.util.List;
import org.bikesim.agents.internal.Vehicle;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.console.internal.replay.Wording;

/** Builds a page for a {@link HtmlPane}. Text is escaped, and subjects and times become links. */
final class Html {
  private static final String MINUTE = "MINUTE";

  private final Recording recording;
  private final StringBuilder page = new StringBuilder();

  Html(Recording recording) {
    this.recording = recording;
  }

  static String text(String plain) {
    return plain.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  String link(Subject subject) {
    String name = text(Wording.name(subject, recording.network()));
    return "<a href='" + subject.kind() + ":" + subject.index() + "'>" + name + "</a>";
  }

  String station(int station) {
    return station == Vehicle.DEPOT ? "the depot" : link(Subject.station(station));
  }

  String clock(int minute) {
    return recording.window().clock(minute);
  }

  /** Returns a time that leads to the end of that minute, when what happened in it shows. */
  String time(int minute) {
    return "<a href='" + MINUTE + ":" + (minute + 1) + "'>" + clock(minute) + "</a>";
  }

  static void follow(String link, Player player) {
    String kind = link.substring(0, link.indexOf(':'));
    int number = Integer.parseInt(link.substring(kind.length() + 1));
    if (kind.equals(MINUTE)) {
      player.setPlaying(false);
      player.seek(number);
    } else {
      player.select(new Subject(Subject.Kind.valueOf(kind), number));
    }
  }

  void title(Subject subject) {
    title(text(Wording.name(subject, recording.network())));
  }

  void title(String html) {
    page.append("<h1>").append(html).append("</h1>");
  }

  void heading(String html) {
    page.append("<h2>").append(html).append("</h2>");
  }

  void paragraph(String html) {
    page.append("<p>").append(html).append("</p>");
  }

  /** Adds a table. Its first column is muted and never wraps. */
  void table(List<List<String>> rows) {
    page.append("<table cellspacing='0'>");
    for (List<String> row : rows) {
      page.append("<tr><td class='muted' valign='top' nowrap>").append(row.get(0)).append("</td>");
      row.stream()
          .skip(1)
          .forEach(cell -> page.append("<td valign='top'>").append(cell).append("</td>"));
      page.append("</tr>");
    }
    page.append("</table>");
  }

  @Override
  public String toString() {
    return "<html><body>" + page + "</body></html>";
  }
}
