package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Measure;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.experiments.internal.study.Summary;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.settings.Cautions;
import org.bikesim.sim.internal.settings.SettingTable;
import org.jspecify.annotations.Nullable;

/** The documents that {@code --json} prints. Scripts rely on every name here. */
public final class ResultsJson {
  private static final List<Metric> PAIRED =
      List.of(Metric.LOST_PICKUPS, Metric.LOST_RETURNS, Metric.LOST_TOTAL, Metric.TRUCK_KM);

  private ResultsJson() {}

  public static ObjectNode of(Comparison comparison) {
    ObjectNode root = about(comparison.scenario()).put("seed", comparison.settings().seed());
    addSettings(root, comparison.settings(), comparison.cautions());
    root.put("verdict", Verdict.of(comparison).headline());
    comparison
        .bounds()
        .ifPresent(
            bounds -> root.set(BoundReport.BOUND, spread(comparison.baseline().summary(), bounds)));
    ArrayNode policies = root.putArray("policies");
    for (PolicyResults policy : comparison.policies()) {
      ObjectNode node = policies.addObject().put("name", policy.name());
      node.setAll(of(policy.summary()));
      if (comparison.prices().redefineLoss()) {
        node.set(Prices.COST, spread(policy.summary(), comparison.prices()));
      }
      comparison
          .bounds()
          .filter(bounds -> BoundReport.binds(policy.name()))
          .ifPresent(
              bounds -> node.set(BoundReport.GAIN, spread(policy.summary(), bounds.leftToGain())));
      node.put("learningMillis", policy.learningMillis());
    }
    ArrayNode differences = root.putArray("differences");
    List<PolicyResults> all = comparison.policies();
    for (int base = 0; base < all.size(); base++) {
      for (PolicyResults policy : all.subList(base + 1, all.size())) {
        differences.add(difference(policy, all.get(base), comparison.prices()));
      }
    }
    return root;
  }

  public static ObjectNode of(Simulation simulation, DayFigures day, Cautions cautions) {
    ObjectNode root = about(simulation.scenario()).put("policy", simulation.policyName());
    root.put("day", day.date().toString()).put("seed", simulation.settings().seed());
    addSettings(root, simulation.settings(), cautions);
    day.byKey(Prices.of(simulation.settings().policyOptions())).forEach(root::putPOJO);
    Summary summary = new Summary(List.of(day));
    root.put("serviceLevel", orNull(summary.serviceLevel().value()));
    root.set("decisionMillis", decisions(summary));
    return root;
  }

  private static void addSettings(ObjectNode root, Settings settings, Cautions cautions) {
    ArrayNode flags = root.putArray("flags");
    SettingTable.changed(settings)
        .forEach(setting -> flags.add(SettingTable.asFlag(setting, settings)));
    cautions.messages().forEach(root.putArray("warnings")::add);
    Prices prices = Prices.of(settings.policyOptions());
    if (prices.redefineLoss()) {
      root.putPOJO("prices", prices);
    }
  }

  /** Returns a document that so far holds the scenario's description. */
  public static ObjectNode about(Scenario scenario) {
    ObjectNode root = Json.object();
    root.putObject("scenario")
        .put("name", scenario.name())
        .put("synthetic", scenario.synthetic())
        .put("window", scenario.window().toString())
        .put("stations", scenario.network().size())
        .put("trainDays", scenario.trainingDays().size())
        .put("testDays", scenario.testDays().size())
        .put("trips", Words.trips(scenario));
    return root;
  }

  public static ObjectNode of(Summary summary) {
    ObjectNode node = Json.object();
    for (Metric metric : summary.metrics()) {
      node.set(metric.key(), spread(summary, metric));
    }
    node.put(Metric.SOLVER_FAILURES.key(), summary.count(Metric.SOLVER_FAILURES));
    node.set("serviceLevel", of(summary.serviceLevel()));
    node.set("decisionMillis", decisions(summary));
    return node;
  }

  public static ObjectNode spread(Summary summary, Measure measure) {
    return of(summary.mean(measure))
        .put("max", orNull(summary.max(measure)))
        .put("stdev", orNull(summary.stdev(measure)));
  }

  private static ObjectNode difference(
      PolicyResults policy, PolicyResults baseline, Prices prices) {
    Summary ours = policy.summary();
    Summary theirs = baseline.summary();
    ObjectNode node = Json.object().put("policy", policy.name()).put("baseline", baseline.name());
    for (Metric metric : PAIRED) {
      node.set(metric.key(), of(ours.minus(theirs, metric)));
    }
    if (ours.metrics().contains(Metric.MISSED_EBIKES)) {
      node.set(Metric.MISSED_EBIKES.key(), of(ours.minus(theirs, Metric.MISSED_EBIKES)));
    }
    node.set("relativeLostTotal", of(ours.relativeChange(theirs, Metric.LOST_TOTAL)));
    node.put("daysBetter", ours.daysBetterThan(theirs, Metric.LOST_TOTAL));
    if (prices.redefineLoss()) {
      node.set(Prices.COST, of(ours.minus(theirs, prices)));
      node.set("relativeCost", of(ours.relativeChange(theirs, prices)));
      node.put("daysCheaper", ours.daysBetterThan(theirs, prices));
    }
    return node;
  }

  private static ObjectNode of(Estimate estimate) {
    ObjectNode node = Json.object().put("mean", orNull(estimate.value()));
    if (estimate.hasInterval()) {
      node.putArray("ci95").add(estimate.low()).add(estimate.high());
    } else {
      node.putNull("ci95");
    }
    return node;
  }

  private static ObjectNode decisions(Summary summary) {
    return Json.object()
        .put("median", summary.medianDecisionMillis())
        .put("max", summary.maxDecisionMillis());
  }

  private static @Nullable Double orNull(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
