package org.bikesim.experiments.internal.report.audit;

import static org.bikesim.experiments.internal.report.Words.percent;
import static org.bikesim.experiments.internal.report.Words.whole;
import static org.bikesim.scenarios.internal.audit.Audit.mean;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bikesim.experiments.internal.report.Verdict;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.internal.audit.Audit;
import org.bikesim.scenarios.internal.audit.AuditedDay;
import org.bikesim.scenarios.internal.audit.CrewPace;
import org.bikesim.scenarios.internal.audit.ForecastTrial;
import org.bikesim.scenarios.internal.audit.OperatorVisit;
import org.bikesim.scenarios.internal.audit.TrackedDay;
import org.bikesim.scenarios.internal.inject.TurnedAway;

/** An audit in sentences: what happened, and what the data cannot tell. */
public final class AuditFindings {
  private static final String RECORD =
      "Build a history with \"bikesim record URL\" from the operator's GBFS feed, and import it"
          + " with --status.";

  private AuditFindings() {}

  /** Returns the whole audit for the terminal. */
  public static String text(Audit audit) {
    String line = System.lineSeparator();
    List<String> parts = new ArrayList<>();
    parts.add(Words.name(audit.scenario()) + ": " + Words.size(audit.scenario()) + line);
    parts.add(verdict(audit).text() + line);
    new AuditTables(audit).all().forEach(table -> parts.add(table.text()));
    parts.add(
        "What the data cannot tell" + line + "  - " + String.join(line + "  - ", limits(audit)));
    return String.join(line, parts);
  }

  static Verdict verdict(Audit audit) {
    List<AuditedDay> days = audit.days();
    List<String> reasons = new ArrayList<>();
    if (days.isEmpty()) {
      bikeIds(audit, reasons);
      reasons.add(
          audit.scenario().synthetic() ? "A generated city has no real past to audit." : RECORD);
      return new Verdict("With no status history, empty and full time is unknown.", reasons);
    }
    reasons.add(
        "About %s customers a day met an empty station, of whom %s were lost and the others walked on. About %s riders met a full one."
            .formatted(
                whole(mean(audit.atEmpty(), TurnedAway::total)),
                whole(mean(audit.atEmpty(), day -> day.total() - day.wentOn())),
                whole(mean(audit.atFull(), TurnedAway::total))));
    reasons.add(
        "The operator made %s visits a day and dropped %s bikes."
            .formatted(
                whole(mean(days, day -> day.visits().size())),
                whole(mean(days, day -> OperatorVisit.bikesMoved(day.visits())))));
    bikeIds(audit, reasons);
    audit.crew().ifPresent(crew -> reasons.add("Its crews' pace, for compare: " + flags(crew)));
    audit.trials().stream().findFirst().map(AuditFindings::outcome).ifPresent(reasons::add);
    return new Verdict(
        "Stations stood empty for %s minutes a day, and full for %s."
            .formatted(
                whole(mean(days, day -> day.empty().total())),
                whole(mean(days, day -> day.full().total()))),
        reasons);
  }

  private static void bikeIds(Audit audit, List<String> reasons) {
    if (!audit.trackedDays().isEmpty()) {
      reasons.add(
          "By bike ids, %s rides a day start on a bike that was moved there, at any hour."
              .formatted(whole(mean(audit.trackedDays(), TrackedDay::brought))));
    }
  }

  private static String outcome(ForecastTrial trial) {
    return "The model foresees an empty or full hour %s: Brier score %s, against %s for persistence and %s for the station's own frequency."
        .formatted(
            trial.modelWins() ? "better than both baselines" : "no better than a baseline",
            AuditTables.brier(trial.model()),
            AuditTables.brier(trial.persistence()),
            AuditTables.brier(trial.frequency()));
  }

  /** Returns the flags for the parts of a pace that are known. */
  static String flags(CrewPace crew) {
    return (flag("--truck-kmh %.1f ", crew.truckKmh())
            + flag("--stop-seconds %.0f ", crew.stopSeconds())
            + flag("--handling-seconds %.0f", crew.handlingSeconds()))
        .strip();
  }

  private static String flag(String pattern, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, pattern, value);
  }

  static List<String> limits(Audit audit) {
    List<String> limits = new ArrayList<>();
    if (audit.days().isEmpty()) {
      limits.add(
          "When stations were empty or full, the operator's visits and pace, and how well the model predicts: all need a status history.");
      limits.add("Who was lost. bikesim inject gives a rough estimate from the trips.");
      limits.add(
          audit.trackedDays().isEmpty()
              ? "Any of the operator's work: the trips have no bike ids."
              : "Why a bike moved: ids count repairs, new bikes and those unused for a week with the rest.");
      return limits;
    }
    limits.add(
        "Customers who met an empty or full station left no record. Their number is estimated from each station's other minutes, and those whom poor service keeps away are not in it.");
    limits.add(
        "Who made small changes: %s more bikes a day appear outside visits of %d or more, from repairs, staff rides and clocks that disagree."
            .formatted(
                whole(mean(audit.days(), AuditedDay::smallChanges)), OperatorVisit.FEWEST_BIKES));
    limits.add(
        "How many trucks there were, how far they drove, and what they did outside the window.");
    addGaps(audit, limits);
    addPace(audit, limits);
    if (audit.trials().isEmpty()) {
      limits.add(
          "How well the model predicts: that needs whole hours of status history on training days and on test days.");
    }
    return limits;
  }

  private static void addGaps(Audit audit, List<String> limits) {
    List<AuditedDay> days = audit.days();
    int missing = audit.scenario().testDays().size() - days.size();
    if (missing > 0) {
      limits.add(
          "The means leave out " + Words.count(missing, "test day") + " without a status history.");
    }
    double unread = mean(days, AuditedDay::minutesUnread);
    double closed = mean(days, AuditedDay::minutesOutOfService);
    double all = unread + mean(days, AuditedDay::minutesRead);
    if (unread + closed > 0) {
      limits.add(
          "The history lacks %s of station-minutes, and %s were out of service. Neither counts as empty or full."
              .formatted(percent(unread / all), percent(closed / all)));
    }
    if (days.stream().anyMatch(AuditedDay::assumesDocks)) {
      limits.add(
          "Free docks are not in this scenario, so a station is assumed full when its bikes reach its capacity; broken docks go unseen. If the status files give free docks, import them again.");
    }
  }

  private static void addPace(Audit audit, List<String> limits) {
    if (audit.readingMinutes() > CrewPace.COARSEST_READINGS) {
      limits.add(
          "Readings are about %d minutes apart: too far to time the crews, and visits in between merge. bikesim record can read the feed every minute."
              .formatted(audit.readingMinutes()));
    } else if (audit.crew().isEmpty()) {
      limits.add("The crews' pace: there are too few visits to time.");
    } else if (Double.isNaN(audit.crew().get().truckKmh())) {
      limits.add(
          "The trucks' speed, and the time to park: too few bike ids link a pickup to a drop.");
    }
  }
}
