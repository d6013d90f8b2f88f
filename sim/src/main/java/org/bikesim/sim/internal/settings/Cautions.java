package org.bikesim.sim.internal.settings;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bikesim.agents.internal.FaultBarrier;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.NamedPolicy;
import org.bikesim.optimizer.internal.NamedPolicy.Use;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Settings;

/**
 * What a reader must know before trusting results under some settings. Each names the flags.
 *
 * @param cannotWork whether no truck can move a single bike
 */
public record Cautions(List<String> messages, boolean cannotWork) {
  public static Cautions of(Scenario scenario, List<PolicyProvider> policies, Settings settings) {
    List<String> messages = new ArrayList<>(ofPolicies(policies, settings).messages());
    messages.addAll(FeatureSettings.cautions(settings));
    Fleet fleet = settings.fleet();
    if (fleet.trucks().isEmpty() || !anyUses(policies, Use.TRUCKS)) {
      return new Cautions(messages, false);
    }
    if (scenario.network().hasRoadMinutes() && fleet.truckKmh() != Fleet.defaults().truckKmh()) {
      messages.add(
          "--truck-kmh has no effect between stations, since the scenario has driving times.");
    }
    boolean ticks =
        fleet.dispatch() == Dispatch.TICK
            || policies.stream()
                .anyMatch(
                    policy ->
                        NamedPolicy.uses(policy, Use.TRUCKS)
                            && !NamedPolicy.uses(policy, Use.ARRIVAL));
    if (!ticks && fleet.stops() != Fleet.defaults().stops()) {
      messages.add("--stops has no effect on a policy that decides on arrival.");
    }
    // A job on arrival may be of any length.
    FleetReach reach =
        new FleetReach(
            scenario,
            ticks ? fleet : fleet.withTickMinutes(scenario.window().minutes()),
            settings.carryOver());
    Optional<String> obstacle = reach.obstacle();
    messages.addAll(obstacle.map(List::of).orElseGet(reach::limits));
    return new Cautions(messages, obstacle.isPresent());
  }

  private static boolean anyUses(List<PolicyProvider> policies, Use use) {
    return policies.stream().anyMatch(policy -> NamedPolicy.uses(policy, use));
  }

  /** Names the settings that none of these policies heeds. */
  public static Cautions ofPolicies(List<PolicyProvider> policies, Settings settings) {
    String names = policies.stream().map(PolicyProvider::name).collect(joining(" or "));
    List<String> messages = new ArrayList<>();
    for (Setting setting : SettingTable.changed(settings)) {
      Use use = setting.use();
      if (use != null
          && !anyUses(policies, use)
          && !FeatureSettings.guidesVans(setting, settings)) {
        messages.add(setting.flag() + " has no effect on " + names + ".");
      }
    }
    Map<String, String> declared = new TreeMap<>();
    policies.forEach(
        policy ->
            declared.putAll(
                FaultBarrier.policy(policy).ask("when asked its parameters", policy::parameters)));
    String known =
        declared.entrySet().stream()
            .map(each -> " " + each.getKey() + ": " + each.getValue())
            .collect(joining());
    for (String parameter : settings.policyOptions().parameters().keySet()) {
      if (!declared.containsKey(parameter)) {
        messages.add("--parameters: %s has no effect on %s.%s".formatted(parameter, names, known));
      }
    }
    return new Cautions(messages, false);
  }
}
