package org.bikesim.console.internal.panels;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import org.bikesim.agents.Decision;
import org.bikesim.console.internal.replay.Player;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;

/** The latest plan, and the policy's account of it. */
public final class DecisionPanel {
  private static final int PLACES = 3;

  private final Player player;
  private final HtmlPane reading;

  public DecisionPanel(Player player) {
    this.player = player;
    reading = new HtmlPane("Decision", player);
    Refresher.keepFresh(player, reading.component(), this::redraw);
  }

  public JComponent component() {
    return reading.component();
  }

  private void redraw() {
    Html page = new Html(player.recording());
    player
        .frame()
        .latestDecision()
        .ifPresentOrElse(
            decision -> describe(decision, page),
            () -> {
              page.title("No decision yet");
              page.paragraph("<b>Next decision</b> goes on to the first.");
            });
    reading.show(page);
  }

  private void describe(Decision decision, Html page) {
    PolicyProvider policy = player.recording().setup().policy();
    page.title(Html.text(policy.name()) + " at " + page.clock(decision.minute()));
    if (decision.snapshot().freeTruck().isPresent()) {
      describeJobs(decision.minute(), page);
      return;
    }
    List<List<String>> facts = new ArrayList<>();
    decision.plan().report().ifPresent(report -> facts.addAll(account(report)));
    facts.add(List.of("Solve time", Wording.decimal(decision.millis(), 1) + " ms"));
    page.table(facts);
    page.heading("Routes");
    if (decision.plan().routes().stream().allMatch(List::isEmpty)) {
      page.paragraph("No truck moves.");
    } else {
      page.table(routes(decision, page));
    }
  }

  /** On arrival, several trucks may have been given a job in the one minute. */
  private void describeJobs(int minute, Html page) {
    for (Decision job : player.frame().decisions()) {
      if (job.minute() == minute) {
        int truck = job.snapshot().freeTruck().orElseThrow();
        TruckState state = job.snapshot().trucks().get(truck);
        page.heading(page.link(Subject.truck(truck)) + " was free");
        page.paragraph(
            "At %s with %s; decided in %s ms."
                .formatted(
                    page.station(state.station()),
                    Wording.count(state.load(), "bike"),
                    Wording.decimal(job.millis(), 1)));
        if (job.plan().routes().get(truck).isEmpty()) {
          page.paragraph("It waits five minutes.");
        } else {
          page.table(routes(job, page));
        }
      }
    }
  }

  private static List<List<String>> account(PlanReport report) {
    List<List<String>> facts = new ArrayList<>();
    String objective = Wording.decimal(report.objective(), PLACES);
    facts.add(List.of("Objective", objective + " (" + Html.text(report.objectiveName()) + ")"));
    String bound =
        report.bound().isPresent()
            ? "no plan exceeds " + Wording.decimal(report.bound().getAsDouble(), PLACES)
            : "none known";
    facts.add(List.of("Bound", bound + (report.provenOptimal() ? "; this one is optimal" : "")));
    String lacking = Wording.count(report.shortfall(), "bike") + " short of the least demand seen";
    facts.add(List.of("Slack", report.shortfall() == 0 ? "0" : lacking));
    report.solverFailures().forEach(why -> facts.add(List.of("Solver failed", Html.text(why))));
    return facts;
  }

  private static List<List<String>> routes(Decision decision, Html page) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", muted("Station"), muted("Had"), muted("Work"), muted("Gain")));
    for (int truck = 0; truck < decision.plan().routes().size(); truck++) {
      List<Stop> route = decision.plan().routes().get(truck);
      String name = page.link(Subject.truck(truck));
      if (route.isEmpty() && decision.snapshot().freeTruck().isEmpty()) {
        rows.add(List.of(name, muted("stays where it is")));
      }
      for (int i = 0; i < route.size(); i++) {
        int station = route.get(i).station();
        int docks = decision.snapshot().network().station(station).capacity();
        rows.add(
            List.of(
                i == 0 ? name : "",
                page.station(station),
                decision.snapshot().bikes(station) + "/" + docks,
                Wording.work(route.get(i), decision.snapshot().fleet()).replace(" ", "&nbsp;"),
                gain(decision.plan(), truck, i)));
      }
    }
    return rows;
  }

  /** A plugin's gains may be missing, or laid out unlike its routes. */
  private static String gain(Plan plan, int truck, int stop) {
    List<List<Double>> gains = plan.report().map(PlanReport::stopGains).orElse(List.of());
    if (truck >= gains.size() || stop >= gains.get(truck).size()) {
      return "–";
    }
    String gain = Wording.decimal(gains.get(truck).get(stop), PLACES);
    return gain.startsWith("-") ? gain : "+" + gain;
  }

  private static String muted(String text) {
    return "<span class='muted'>" + text + "</span>";
  }
}
