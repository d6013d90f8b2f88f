package org.bikesim.experiments.internal.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.bikesim.experiments.internal.Json;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.ClockHours;
import org.bikesim.scenarios.internal.audit.Audit;
import org.bikesim.scenarios.internal.audit.AuditedDay;
import org.bikesim.scenarios.internal.audit.CrewPace;
import org.bikesim.scenarios.internal.audit.ForecastScore;
import org.bikesim.scenarios.internal.audit.ForecastTrial;
import org.bikesim.scenarios.internal.audit.OperatorVisit;
import org.bikesim.scenarios.internal.audit.TrackedDay;
import org.bikesim.scenarios.internal.inject.TurnedAway;

/** An audit for scripts. What the data cannot tell is null. */
public final class AuditJson {
  private AuditJson() {}

  public static ObjectNode of(Audit audit) {
    Scenario scenario = audit.scenario();
    List<AuditedDay> days = audit.days();
    ObjectNode root = Json.object();
    root.putObject("scenario")
        .put("name", scenario.name())
        .put("synthetic", scenario.synthetic())
        .put("stations", scenario.network().size())
        .put("trainDays", scenario.trainingDays().size())
        .put("testDays", scenario.testDays().size());
    root.put("daysWithStatus", days.size());
    mean(root, "emptyMinutes", days, day -> day.empty().total());
    mean(root, "fullMinutes", days, day -> day.full().total());
    mean(root, "outOfServiceMinutes", days, AuditedDay::minutesOutOfService);
    mean(root, "unknownMinutes", days, AuditedDay::minutesUnread);
    mean(root, "metEmptyStation", audit.atEmpty(), TurnedAway::total);
    mean(root, "lostPickups", audit.atEmpty(), day -> day.total() - day.wentOn());
    mean(root, "metFullStation", audit.atFull(), TurnedAway::total);
    mean(root, "visits", days, day -> day.visits().size());
    mean(root, "bikesMoved", days, day -> OperatorVisit.bikesMoved(day.visits()));
    mean(root, "smallChanges", days, AuditedDay::smallChanges);
    mean(root, "hoursAtDocks", days, new AuditTables(audit)::hoursAtDocks);
    addCrew(root.putObject("crew"), audit.crew().orElse(CrewPace.UNKNOWN));
    ObjectNode ids = root.putObject("bikeIds");
    mean(ids, "bikesRelocated", audit.trackedDays(), TrackedDay::brought);
    mean(ids, "bikesDated", audit.trackedDays(), TrackedDay::dated);
    ArrayNode trials = root.putArray("forecasts");
    audit.trials().forEach(trial -> addTrial(trials.addObject(), trial));
    PooledFindings.addHoldOut(root, audit.holdOut());
    addHours(root.putArray("hours"), audit);
    addStations(root.putArray("stations"), audit);
    AuditFindings.limits(audit).forEach(root.putArray("cannotTell")::add);
    return root;
  }

  private static void addCrew(ObjectNode node, CrewPace crew) {
    put(node, "handlingSeconds", crew.handlingSeconds());
    put(node, "stopSeconds", crew.stopSeconds());
    put(node, "truckKmh", crew.truckKmh());
    node.put("flags", AuditFindings.flags(crew));
  }

  private static void addTrial(ObjectNode node, ForecastTrial trial) {
    node.put("event", trial.event().name().toLowerCase(Locale.ROOT))
        .put("onlyIfWorking", trial.onlyIfWorking())
        .put("stationHours", trial.model().forecasts())
        .put("happened", trial.model().happened());
    ObjectNode brier = node.putObject("brier");
    put(brier, "model", trial.model().brier());
    put(brier, "persistence", trial.persistence().brier());
    put(brier, "frequency", trial.frequency().brier());
    List<ForecastScore.Bin> bins = trial.model().reliability();
    node.set("reliability", Json.MAPPER.valueToTree(bins));
  }

  private static void addHours(ArrayNode hours, Audit audit) {
    AuditTables tables = new AuditTables(audit);
    for (int h = 0; h < ClockHours.count(audit.scenario().window()); h++) {
      int hour = h;
      ObjectNode node = hours.addObject().put("hour", tables.clock(hour));
      put(node, "emptyMinutes", Audit.mean(audit.days(), day -> day.empty().inHour(hour)));
      put(node, "fullMinutes", Audit.mean(audit.days(), day -> day.full().inHour(hour)));
      put(node, "metEmptyStation", Audit.mean(audit.atEmpty(), day -> day.inHour(hour)));
      put(node, "visits", Audit.mean(audit.days(), day -> tables.visitsIn(day, hour).size()));
    }
  }

  private static void addStations(ArrayNode stations, Audit audit) {
    for (Station station : audit.scenario().network().stations()) {
      int s = stations.size();
      ObjectNode node = stations.addObject().put("id", station.id()).put("name", station.name());
      boolean read = audit.days().stream().anyMatch(day -> day.hasHistory(s));
      List<AuditedDay> days = read ? audit.days() : List.of();
      put(node, "emptyMinutes", Audit.mean(days, day -> day.empty().atStation(s)));
      put(node, "fullMinutes", Audit.mean(days, day -> day.full().atStation(s)));
      put(
          node,
          "metEmptyStation",
          read ? Audit.mean(audit.atEmpty(), d -> d.atStation(s)) : Double.NaN);
      put(node, "visits", Audit.mean(days, day -> AuditTables.visitsAt(day, s).size()));
    }
  }

  private static <T> void mean(
      ObjectNode parent, String name, List<T> days, ToDoubleFunction<T> figure) {
    put(parent.putObject(name), "mean", Audit.mean(days, figure));
  }

  private static void put(ObjectNode node, String name, double value) {
    if (Double.isNaN(value)) {
      node.putNull(name);
    } else {
      node.put(name, value);
    }
  }
}
