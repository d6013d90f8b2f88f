package org.bikesim.experiments.internal.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.bikesim.experiments.internal.Json;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.Station;

/** What {@code plan --json} prints. Scripts rely on its names. */
public final class AnswerJson {
  private AnswerJson() {}

  public static ObjectNode of(Answer answer) {
    ObjectNode json = Json.object().put("policy", answer.policy());
    ArrayNode trucks = json.putArray("trucks");
    for (int index = 0; index < answer.routes().size(); index++) {
      trucks.add(truck(answer.question().snapshot(), index, answer.routes().get(index)));
    }
    answer.quality().ifPresent(quality -> add(json, quality));
    json.put("decisionMillis", answer.time().toNanos() / 1e6);
    answer.solverFailures().forEach(json.putArray("solverFailures")::add);
    return answer.onArrival() ? json.put("dispatch", "arrival") : json;
  }

  private static void add(ObjectNode json, Answer.Quality quality) {
    PlanReport report = quality.report();
    json.put("shortfall", quality.score().shortfall())
        .put("logLikelihood", quality.score().logLikelihood())
        .put("relaxedLogLikelihood", quality.score().relaxedLogLikelihood())
        .put("objectiveName", report.objectiveName())
        .put("objective", report.objective())
        .putNull("bound");
    report.bound().ifPresent(bound -> json.put("bound", bound));
    json.put("provenOptimal", report.provenOptimal());
  }

  private static ObjectNode truck(Snapshot snapshot, int index, List<Stop> route) {
    ObjectNode truck = Json.object().put("id", snapshot.trucks().get(index).id());
    ArrayNode stops = truck.putArray("stops");
    List<RouteLeg> legs = RouteLeg.of(snapshot, index, route);
    for (RouteLeg leg : legs) {
      Station station = snapshot.network().station(leg.stop().station());
      stops
          .addObject()
          .put("station", station.id())
          .put("name", station.name())
          .put("pickup", leg.stop().pickup())
          .put("drop", leg.stop().drop())
          .put("arrivalSeconds", leg.arrivalSeconds());
    }
    return truck
        .put("km", legs.stream().mapToDouble(RouteLeg::km).sum())
        .put("seconds", snapshot.routeSeconds(index, route));
  }
}
