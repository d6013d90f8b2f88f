package org.bikesim.optimizer;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A route for each truck, in the snapshot's order. An empty route leaves a truck where it is. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Plan implements Serializable {
  private static final long serialVersionUID = 1;
  private final List<List<Stop>> routes;
  private final @Nullable PlanReport report;

  private Plan(List<List<Stop>> routes, @Nullable PlanReport report) {
    this.routes = routes;
    this.report = report;
  }

  public static Plan of(List<List<Stop>> routes) {
    return new Plan(routes.stream().<List<Stop>>map(List::copyOf).toList(), null);
  }

  /** Returns the plan in which no truck moves. */
  public static Plan idle(Snapshot snapshot) {
    return of(Collections.nCopies(snapshot.trucks().size(), List.of()));
  }

  /** Returns the plan that gives the snapshot's free truck these stops. */
  public static Plan ofJob(Snapshot snapshot, List<Stop> stops) {
    List<List<Stop>> routes = new ArrayList<>(idle(snapshot).routes());
    routes.set(snapshot.freeTruck().orElseThrow(), stops);
    return of(routes);
  }

  /** Returns a copy that explains itself in the console and in results. */
  public Plan withReport(PlanReport report) {
    return new Plan(routes, report);
  }

  public List<List<Stop>> routes() {
    return routes;
  }

  public Optional<PlanReport> report() {
    return Optional.ofNullable(report);
  }

  @Override
  public String toString() {
    return routes.toString();
  }
}
