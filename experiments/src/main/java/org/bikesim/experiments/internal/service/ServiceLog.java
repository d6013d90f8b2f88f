package org.bikesim.experiments.internal.service;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.DayResult;

/** Measures the service of each policy's days as they end, on any thread. */
public final class ServiceLog implements BiConsumer<String, DayResult> {
  private final ServiceContract contract;
  private final Scenario scenario;
  private final Map<String, Map<LocalDate, List<AreaService>>> days = new ConcurrentHashMap<>();

  public ServiceLog(ServiceContract contract, Scenario scenario) {
    this.contract = contract;
    this.scenario = scenario;
  }

  public ServiceContract contract() {
    return contract;
  }

  @Override
  public void accept(String policy, DayResult result) {
    int[] docks = ScenarioOptions.testDay(scenario, result.date()).docks(scenario.network());
    daysOf(policy).put(result.date(), contract.measure(result, docks));
  }

  private Map<LocalDate, List<AreaService>> daysOf(String policy) {
    return days.computeIfAbsent(policy, name -> Collections.synchronizedMap(new TreeMap<>()));
  }

  /** Returns the records of a finished comparison, in the order of its policies. */
  public List<ServiceRecord> records(Comparison comparison) {
    boolean inARow = comparison.settings().carryOver();
    return comparison.policies().stream()
        .map(
            each ->
                new ServiceRecord(each.name(), List.copyOf(daysOf(each.name()).values()), inARow))
        .toList();
  }
}
