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
  private final List<List<Service>> services;
  private final @Nullable PlanReport report;

  private Plan(List<List<Stop>> routes, List<List<Service>> services, @Nullable PlanReport report) {
    this.services = services;
    this.routes = routes;
    this.report = report;
  }

  public static Plan of(List<List<Stop>> routes) {
    return new Plan(routes.stream().<List<Stop>>map(List::copyOf).toList(), List.of(), null);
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
    return new Plan(routes, services, report);
  }

  /**
   * Returns a copy with a service for each stop of each route. Without one, crews choose the kinds.
   */
  public Plan withServices(List<List<Service>> services) {
    if (!services.stream()
        .map(List::size)
        .toList()
        .equals(routes.stream().map(List::size).toList())) {
      throw new IllegalArgumentException("give one service for each stop of each route");
    }
    return new Plan(routes, services.stream().<List<Service>>map(List::copyOf).toList(), report);
  }

  /** Returns the service at each of a truck's stops; none if the plan gives only totals. */
  public List<Service> services(int truck) {
    return services.isEmpty() ? List.of() : services.get(truck);
  }

  public List<List<Stop>> routes() {
    return routes;
  }

  public Optional<PlanReport> report() {
    return Optional.ofNullable(report);
  }

  @Override
  public String toString() {
    return services.isEmpty() ? routes.toString() : routes + " " + services;
  }
}
