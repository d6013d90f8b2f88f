package org.bikesim.console.internal.panels;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import org.bikesim.console.internal.map.Look;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.scenarios.Window;
import sim.portrayal.Inspector;

/** The inspector of whatever is selected: a station, a customer or a truck. */
@SuppressWarnings("serial")
public final class SubjectInspector extends Inspector {

  private static final int PERCENT = 100;

  private final Player player;
  private final HtmlPane reading;
  private final JComponent charts;
  private final StepChart stock;
  private final StepChart cdf = StepChart.overCounts("Demand chart");
  private Optional<Subject> shown = Optional.empty();

  public SubjectInspector(Player player) {
    this.player = player;
    reading = new HtmlPane("Inspector", player);
    stock = StepChart.overDay("Stock chart", player.recording().window());
    charts = StepChart.row(stock, cdf);
    charts.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, Look.GRID));
    setLayout(new BorderLayout());
    add(reading.component());
    add(charts, BorderLayout.SOUTH);
    Refresher.keepFresh(player, this, this::updateInspector);
  }

  @Override
  public void updateInspector() {
    Optional<Subject> selected = player.selected();
    charts.setVisible(selected.filter(s -> s.kind() == Subject.Kind.STATION).isPresent());
    reading.show(selected.map(this::inspect).orElseGet(this::welcome));
    if (!selected.equals(shown)) {
      shown = selected;
      reading.scrollToTop();
    }
  }

  private Html inspect(Subject subject) {
    return switch (subject.kind()) {
      case STATION -> inspectStation(subject.index());
      case CUSTOMER -> CustomerPage.of(subject.index(), player.recording(), player.minute());
      case TRUCK -> TruckPage.of(subject.index(), player.recording(), player.minute());
    };
  }

  private Html inspectStation(int station) {
    Recording recording = player.recording();
    Demand demand = Demand.around(player.minute(), station, recording.setup());
    int bikes = player.frame().bikes(station);
    stock.begin("Bikes at the station");
    stock.compare(player, "", Look.ACCENT, frame -> frame.bikes(station));
    stock.spanUpward(recording.network().station(station).capacity());

    Window window = recording.window();
    int most = Math.max(demand.most(), bikes) + 1;
    cdf.begin("Demand CDF, " + window.clock(demand.from()) + "–" + window.clock(demand.until()));
    cdf.line(
        "% of days covered; dashes: stock",
        Look.ACCENT,
        1.8,
        IntStream.rangeClosed(0, most).asDoubleStream().toArray(),
        IntStream.rangeClosed(0, most)
            .mapToDouble(n -> (double) PERCENT * demand.daysCoveredBy(n) / demand.pickups().size())
            .toArray());
    cdf.mark(bikes);
    cdf.spanAcross(most);
    cdf.spanUpward(PERCENT);
    return StationPage.of(station, recording, player.minute(), demand);
  }

  private Html welcome() {
    Html page = new Html(player.recording());
    page.title("Nothing is selected");
    page.paragraph("Click a station, a rider or a truck on the map to inspect it.");
    page.paragraph(
        "<b>Play</b> runs the day. <b>Next loss</b> goes to a lost customer and says why.");
    page.paragraph("Drag the map to move it, and scroll to zoom.");
    page.paragraph("The <b>Model</b> tab changes the day, the policy and the fleet.");
    return page;
  }
}
