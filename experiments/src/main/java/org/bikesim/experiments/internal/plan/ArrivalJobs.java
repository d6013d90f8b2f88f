package org.bikesim.experiments.internal.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bikesim.agents.internal.FaultBarrier;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.scenarios.Window;

/**
 * Dispatch on arrival for trucks that are all free: each is asked for in turn, as in the engine.
 */
public final class ArrivalJobs {
  private ArrivalJobs() {}

  /** Returns the next job of each truck that is on shift. Each knows the jobs before it. */
  public static Answer of(Question question, PolicyProvider provider, Policy learnt) {
    // A status says nothing of today's customers, and a date would pass that off as "none came".
    Snapshot now = untilShiftsEnd(question.snapshot(), question.training().get().window());
    Policy policy = FaultBarrier.policy(provider).ask("when starting", learnt::forNewDay);
    List<List<Stop>> jobs = new ArrayList<>(Collections.nCopies(now.trucks().size(), List.of()));
    List<String> failures = new ArrayList<>();
    long started = System.nanoTime();
    for (int truck = 0; truck < jobs.size(); truck++) {
      if (now.trucks().get(truck).readySeconds() == 0) {
        Snapshot turn = now.withFreeTruck(truck, jobs);
        Plan plan = Answer.legalPlan(turn, provider, () -> policy.plan(turn));
        jobs.set(truck, plan.routes().get(truck));
        plan.report().ifPresent(report -> failures.addAll(report.solverFailures()));
      }
    }
    Duration time = Duration.ofNanos(System.nanoTime() - started);
    return new Answer(question, provider.name(), jobs, Optional.empty(), failures, time);
  }

  private static Snapshot untilShiftsEnd(Snapshot tick, Window window) {
    Roster roster = new Roster(tick.fleet(), window);
    List<TruckState> trucks = new ArrayList<>();
    for (TruckState truck : tick.trucks()) {
      Roster.Shift shift = roster.shift(trucks.size(), tick.minute());
      trucks.add(
          new TruckState(
              truck.id(),
              truck.station(),
              truck.capacity(),
              truck.load(),
              60.0 * (shift.from() - tick.minute()),
              60.0 * Math.max(0, Math.min(shift.until(), window.minutes()) - shift.from())));
    }
    int[] bikes = IntStream.range(0, tick.network().size()).map(tick::bikes).toArray();
    return Snapshot.of(tick.network(), tick.fleet(), tick.minute(), bikes, trucks);
  }
}
