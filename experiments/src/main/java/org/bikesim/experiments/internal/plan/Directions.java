package org.bikesim.experiments.internal.plan;

import static org.bikesim.experiments.internal.report.Words.count;
import static org.bikesim.experiments.internal.report.Words.tenths;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.satisficing.Score;
import org.bikesim.scenarios.Station;

/** A plan in plain words: each driver's stops, then how good the plan is. */
public final class Directions {
  private final Answer answer;
  private final Snapshot snapshot;
  private final List<String> lines = new ArrayList<>();

  private Directions(Answer answer) {
    this.answer = answer;
    this.snapshot = answer.question().snapshot();
  }

  public static List<String> of(Answer answer) {
    Directions text = new Directions(answer);
    String span = answer.onArrival() ? ", next jobs" : answer.question().tickEnd();
    text.lines.add(answer.question().title() + span + ", policy " + answer.policy());
    text.lines.add("");
    if (answer.routes().isEmpty()) {
      text.lines.addAll(List.of("There are no trucks.", ""));
    }
    for (int truck = 0; truck < answer.routes().size(); truck++) {
      text.addRoute(truck);
      text.lines.add("");
    }
    answer
        .quality()
        .ifPresentOrElse(
            text::addQuality,
            () ->
                text.lines.add("Plan again whenever a truck is free, or has waited five minutes."));
    // Names come from users' files, and must not steer the terminal.
    return text.lines.stream().map(line -> line.replaceAll("\\p{Cc}", " ")).toList();
  }

  private void addRoute(int index) {
    TruckState truck = snapshot.trucks().get(index);
    List<Stop> route = answer.routes().get(index);
    boolean works = answer.onArrival() ? truck.readySeconds() == 0 : truck.availableSeconds() > 0;
    String idle = works ? "stays" : "is off shift";
    lines.add(
        "Truck %s %s at %s with %s on board."
            .formatted(
                truck.id(),
                route.isEmpty() ? idle : "starts",
                place(truck.station()),
                count(truck.load(), "bike")));
    List<RouteLeg> legs = RouteLeg.of(snapshot, index, route);
    for (int i = 0; i < legs.size(); i++) {
      RouteLeg leg = legs.get(i);
      String work = work(leg, answer.onArrival() && i == legs.size() - 1);
      String where =
          leg.from() == leg.stop().station()
              ? "Here,"
              : "Drive " + tenths(leg.km()) + " km to " + place(leg.stop().station()) + " and";
      lines.add("  " + where + " " + work + " (" + clock(leg.arrivalSeconds()) + ").");
    }
    if (!route.isEmpty()) {
      double end = truck.readySeconds() + snapshot.routeSeconds(index, route);
      lines.add("  Finish at " + clock(end) + ".");
    }
  }

  private static String work(RouteLeg leg, boolean endsJob) {
    List<String> steps = new ArrayList<>();
    if (leg.stop().drop() > 0) {
      steps.add("drop " + count(leg.stop().drop(), "bike"));
    }
    if (leg.stop().pickup() > 0) {
      steps.add("pick up " + count(leg.stop().pickup(), "bike"));
    }
    return steps.isEmpty()
        ? endsJob ? "settle the number of bikes there" : "move no bikes"
        : String.join(", ", steps) + ", leaving " + leg.load() + " on board";
  }

  private String place(int index) {
    Station station = snapshot.network().station(index);
    return station.name().isBlank() || station.name().equals(station.id())
        ? "station " + station.id()
        : station.name() + " [" + station.id() + "]";
  }

  private String clock(double seconds) {
    return answer.question().clock().apply((int) Math.round(seconds / 60));
  }

  private void addQuality(Answer.Quality quality) {
    Score idle = Score.of(snapshot, answer.question().demand(), List.of());
    lines.add(
        "Log-likelihood of meeting every pickup: %s (without trucks: %s)."
            .formatted(number(quality.score().logLikelihood()), number(idle.logLikelihood())));
    lines.add(
        "Shortfall against the least demand ever seen: %s (without trucks: %s)."
            .formatted(
                count(quality.score().shortfall(), "bike"), count(idle.shortfall(), "bike")));
    PlanReport report = quality.report();
    String verdict = "";
    if (report.provenOptimal()) {
      verdict = ", proven optimal";
    } else if (report.bound().isPresent()) {
      verdict = ", not proven optimal; no plan exceeds " + number(report.bound().getAsDouble());
    }
    lines.add(
        "Objective (%s): %s%s."
            .formatted(report.objectiveName(), number(report.objective()), verdict));
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.4f", value).replaceFirst("^-(?=0\\.0+$)", "");
  }
}
