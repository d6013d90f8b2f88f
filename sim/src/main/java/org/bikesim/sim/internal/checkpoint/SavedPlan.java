package org.bikesim.sim.internal.checkpoint;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bikesim.agents.Decision;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.Stop;
import org.bikesim.sim.internal.Planner;
import org.jspecify.annotations.Nullable;

/** One decision in a checkpoint. Its services are none, or one for each stop. */
public record SavedPlan(
    int minute,
    double millis,
    List<List<SavedStop>> routes,
    List<List<Service>> services,
    @Nullable Report report) {
  /** A stop, by station index. */
  public record SavedStop(int station, int pickup, int drop) {}

  /** The policy's account of the plan. */
  public record Report(
      String objectiveName,
      double objective,
      @Nullable Double bound,
      boolean provenOptimal,
      int shortfall,
      List<List<Double>> stopGains,
      List<String> solverFailures) {
    public Report {
      stopGains = mapEach(stopGains, Double::doubleValue);
      solverFailures = List.copyOf(solverFailures);
    }

    static Report of(PlanReport report) {
      return new Report(
          report.objectiveName(),
          report.objective(),
          report.bound().stream().boxed().findAny().orElse(null),
          report.provenOptimal(),
          report.shortfall(),
          report.stopGains(),
          report.solverFailures());
    }

    PlanReport restore() {
      return new PlanReport(
          objectiveName,
          objective,
          bound == null ? OptionalDouble.empty() : OptionalDouble.of(bound),
          provenOptimal,
          shortfall,
          stopGains,
          solverFailures);
    }
  }

  public SavedPlan {
    routes = routes.stream().<List<SavedStop>>map(List::copyOf).toList();
    services = mapEach(Objects.requireNonNullElse(services, List.of()), Objects::requireNonNull);
  }

  static SavedPlan of(Decision decision) {
    return new SavedPlan(
        decision.minute(),
        decision.millis(),
        mapEach(decision.plan().routes(), s -> new SavedStop(s.station(), s.pickup(), s.drop())),
        IntStream.range(0, decision.plan().routes().size())
            .mapToObj(decision.plan()::services)
            .toList(),
        decision.plan().report().map(Report::of).orElse(null));
  }

  Planner.Recorded restore() {
    Plan plan = Plan.of(mapEach(routes, s -> new Stop(s.station(), s.pickup(), s.drop())));
    if (services.stream().anyMatch(route -> !route.isEmpty())) {
      plan = plan.withServices(services);
    }
    return new Planner.Recorded(
        minute, report == null ? plan : plan.withReport(report.restore()), millis);
  }

  private static <A, B> List<List<B>> mapEach(List<List<A>> lists, Function<A, B> mapper) {
    return lists.stream().map(list -> list.stream().map(mapper).toList()).toList();
  }
}
