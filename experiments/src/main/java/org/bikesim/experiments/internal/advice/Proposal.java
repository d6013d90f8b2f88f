package org.bikesim.experiments.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Network;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;

/**
 * A way to run the system.
 *
 * @param changes how it differs from today; their labels identify it
 * @param layout its docks and bikes
 * @param nightTrucks how many restore the opening stock, if not as many as it takes
 */
public record Proposal(
    List<Change> changes,
    DockLayout layout,
    Settings settings,
    PolicyProvider policy,
    OptionalInt nightTrucks) {
  private static final String STOCK = "open with the advised stock";

  /**
   * One lever's part in a proposal.
   *
   * @param label an order in lower case, such as "move 50 docks"
   * @param cost what it costs on a day, beyond the kilometres driven and the night's work
   */
  public record Change(String label, ToDoubleFunction<DayResult> cost) {}

  static Proposal today(Network network, Settings settings) {
    return new Proposal(
        List.of(),
        DockLayout.of(network),
        settings.withFleet(settings.fleet().withTrucks(List.of())),
        Catalogue.builtIn().policy("static"),
        OptionalInt.empty());
  }

  public String name() {
    String orders = changes.stream().map(Change::label).collect(Collectors.joining("; "));
    return orders.isEmpty()
        ? "Change nothing"
        : Character.toUpperCase(orders.charAt(0)) + orders.substring(1);
  }

  /** Adds a change to the list, and to the cost. The other methods make it happen. */
  Proposal plus(String label, ToDoubleFunction<DayResult> cost) {
    List<Change> longer = new ArrayList<>(changes);
    longer.add(new Change(label, cost));
    return new Proposal(longer, layout, settings, policy, nightTrucks);
  }

  Proposal withAdvisedStock() {
    return layout.advisedStock() ? this : plus(STOCK, day -> 0).with(layout.withAdvisedStock());
  }

  Proposal with(DockLayout other) {
    return new Proposal(changes, other, settings, policy, nightTrucks);
  }

  Proposal with(Settings otherSettings, PolicyProvider otherPolicy) {
    return new Proposal(changes, layout, otherSettings, otherPolicy, nightTrucks);
  }

  public Features features() {
    return settings.fleet().features();
  }

  Proposal with(Features other) {
    return with(settings.withFleet(settings.fleet().withFeatures(other)), policy);
  }

  Proposal withNightTrucks(int trucks) {
    List<Change> longer = plus("use " + Words.count(trucks, "night truck"), day -> 0).changes;
    return new Proposal(longer, layout, settings, policy, OptionalInt.of(trucks));
  }
}
