package org.bikesim.experiments.internal.serve;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bikesim.agents.internal.Rules;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.sim.BikeSim;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.AgentDay;
import org.bikesim.sim.internal.LearntPolicy;
import org.bikesim.sim.internal.settings.Compatibility;

/** Opens the days that a client asks for, and keeps what policies have learnt for them. */
final class Episodes {
  private final BikeSim first;
  private final boolean resumed;
  private final Map<String, LearntPolicy> learnt = new HashMap<>();
  private Simulation latest;
  private Settings learntUnder;

  /** Takes the day that the flags name, as it opens or as a checkpoint left it. */
  Episodes(RunningDay first, boolean resumed) {
    this.first = (BikeSim) ((AgentDay) first).run().model();
    this.resumed = resumed;
    latest = first.simulation();
    learntUnder = latest.settings();
  }

  /** Returns the simulation that the flags describe. */
  Simulation simulation() {
    return first.today().simulation();
  }

  boolean onArrival() {
    return ((AgentDay) first.today()).run().world().rules().crews() == Rules.Crews.ON_ARRIVAL;
  }

  BikeSim open(Request request) {
    if (!request.has("day") && !request.has("seed")) {
      return first.copy();
    }
    if (resumed) {
      throw new BadInputException("The checkpoint of --resume fixes \"day\" and \"seed\".");
    }
    LocalDate date = request.has("day") ? request.get("day").date() : first.today().day().date();
    Settings settings = simulation().settings();
    if (request.has("seed")) {
      settings = settings.withSeed(request.get("seed").longInteger());
    }
    Optional<Day> training = trainingDay(date);
    if (training.isPresent()) {
      // Only test days follow each other, and rolling advice would have learnt from test days.
      settings = settings.withCarryOver(false).withRollingLearning(false);
    }
    Day day = training.orElseGet(() -> ScenarioOptions.testDay(simulation().scenario(), date));
    latest = latest.withSettings(settings);
    BikeSim model = new BikeSim(latest, day);
    model.start();
    return model;
  }

  Optional<Day> trainingDay(LocalDate date) {
    return simulation().scenario().trainingDays().stream()
        .filter(day -> day.date().equals(date))
        .findFirst();
  }

  /** Returns a policy as it is under an episode's settings, if it can take such a decision. */
  LearntPolicy adviser(PolicyProvider provider, Settings settings, Snapshot now) {
    if (!settings.policyOptions().equals(learntUnder.policyOptions())
        || settings.rollingLearning() != learntUnder.rollingLearning()) {
      learnt.clear();
      learntUnder = settings;
    }
    Compatibility.check(simulation().scenario(), provider, settings);
    LearntPolicy policy =
        learnt.computeIfAbsent(
            provider.name(), name -> new LearntPolicy(simulation().scenario(), provider, settings));
    if (policy.crews() == Rules.Crews.RECORDED) {
      throw new BadInputException(
          "Policy operator plans nothing. Start with --policy operator to replay its moves.");
    }
    if (policy.crews() == Rules.Crews.BY_TICK && now.freeTruck().isPresent()) {
      throw new BadInputException(
          "Policy %s plans by ticks, and this decision is on arrival. Start with --dispatch tick."
              .formatted(provider.name()));
    }
    return policy;
  }
}
