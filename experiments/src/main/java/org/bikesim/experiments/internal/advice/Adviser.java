package org.bikesim.experiments.internal.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.internal.allocation.DockLimits;
import org.bikesim.optimizer.internal.allocation.StationLosses;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.Days;

/** Tries each lever alone, with the advised stock, and with all before it that pay. */
public final class Adviser {
  private static final int STEPS_A_LEVER = 4;

  private final AdviceRequest request;
  private final Trials trials;
  private final OpeningStock openingStock;
  private final Lever movedDocks;
  private final List<Lever> levers;
  private final boolean limitsForceMoves;
  private final Map<String, Proposal> ranked = new LinkedHashMap<>();

  /** Learns from the training days, and refuses limits that cannot be met. */
  public Adviser(AdviceRequest request) {
    this.request = request;
    Scenario city = request.scenario();
    StationLosses losses = StationLosses.of(city.network(), city.window(), city.trainingDays());
    DockLimits limits = limits(losses);
    limitsForceMoves = limits.forcedMoves() > 0;
    trials = new Trials(request, losses);
    openingStock = new OpeningStock(trials);
    movedDocks = new Docks(trials, limits, false);
    // In the order in which they are combined: what lasts comes before what is paid by the hour.
    levers =
        new ArrayList<>(
            List.of(
                openingStock,
                movedDocks,
                new Docks(trials, limits, true),
                new BikeCount(trials),
                new Valets(trials, limits),
                new DayTrucks(trials)));
    if (request.tellsEbikes()) {
      // After the trucks, whose crews swap batteries too and whose shift the vans share.
      levers.addAll(List.of(new Chargers(trials), new SwapVans(trials)));
    }
  }

  private DockLimits limits(StationLosses losses) {
    Network network = request.scenario().network();
    List<int[]> docks =
        Days.of(request.scenario()).stream().map(day -> day.docks(network)).toList();
    DockLimits limits =
        new DockLimits(
            network,
            s ->
                losses.isKnown(s)
                    && docks.stream().allMatch(day -> day[s] == network.station(s).capacity()));
    request.dockLimits().ifPresent(file -> DockLimitsFile.apply(file, network, limits));
    int forced = Flags.naming("--dock-limits", limits::forcedMoves);
    if (forced > request.moveDocks().orElse(forced)) {
      throw new BadInputException(
          "--dock-limits takes %s to meet, but --move-docks allows %d. Raise it, or loosen the limits."
              .formatted(Words.count(forced, "moved dock"), request.moveDocks().orElseThrow()));
    }
    return limits;
  }

  /** Returns how often {@link #advise} reports progress. */
  public int steps() {
    return STEPS_A_LEVER * levers.size() + 1;
  }

  public Advice advise(Runnable stepDone) throws InterruptedException {
    Proposal dawn = trials.today.withAdvisedStock();
    List<Proposal> alone = new ArrayList<>(List.of(rank(trials.today)));
    Proposal combined = trials.today;
    List<Curve<Appraisal>> curves = new ArrayList<>();
    for (Lever lever : levers) {
      Optional<Proposal> single = lever.choose(trials.today);
      if (single.isPresent()) {
        alone.add(rank(single.get()));
      }
      stepDone.run();
      rank(lever.choose(dawn).orElse(dawn));
      stepDone.run();
      Proposal further = lever.choose(combined).orElse(combined);
      boolean required = limitsForceMoves && lever.equals(movedDocks);
      combined = required ? further : trials.worthMost(List.of(combined, further));
      stepDone.run();
      Curve<Proposal> curve = lever.curve();
      if (curve.steps().size() > 1) {
        curves.add(judge(curve));
      }
      stepDone.run();
    }
    rank(combined);
    Proposal best = limitsForceMoves ? combined : trials.worthMost(List.copyOf(ranked.values()));
    // Never the plan: most of its worth is night work that the base is only assumed to do.
    Optional<Proposal> shortNight = openingStock.withFewNightTrucks();
    if (shortNight.isPresent()) {
      rank(shortNight.get());
    }
    Appraisal today = trials.onTest(trials.today, true);
    List<Appraisal> ranking = new ArrayList<>();
    for (Proposal proposal : ranked.values()) {
      ranking.add(trials.onTest(proposal, true));
    }
    ranking.sort(Comparator.comparingDouble(each -> -each.netValue(today).value()));
    Appraisal docks = trials.onTest(movedDocks.choose(dawn).orElse(dawn), true);
    Tonight tonight = Tonight.plan(trials, trials.onTest(dawn, true));
    stepDone.run();
    return new Advice(
        request,
        trials.losses,
        today,
        trials.onTest(dawn, true),
        docks,
        trials.onTest(trials.worthMost(alone), true),
        trials.onTest(best, true),
        ranking,
        curves,
        tonight,
        AdviceWarnings.of(request, trials.losses, today, docks, tonight));
  }

  private Proposal rank(Proposal proposal) throws InterruptedException {
    trials.onTest(proposal, true);
    ranked.putIfAbsent(proposal.name(), proposal);
    return proposal;
  }

  private Curve<Appraisal> judge(Curve<Proposal> curve) throws InterruptedException {
    boolean withNights =
        curve.steps().values().stream().anyMatch(step -> step.nightTrucks().isPresent());
    NavigableMap<Integer, Appraisal> steps = new TreeMap<>();
    for (Map.Entry<Integer, Proposal> step : curve.steps().entrySet()) {
      steps.put(step.getKey(), trials.onTest(step.getValue(), withNights));
    }
    return new Curve<>(
        curve.heading(),
        curve.text() + (withNights ? "" : " These costs leave out the night's work."),
        curve.unit(),
        trials.onTest(curve.base(), withNights),
        steps);
  }
}
