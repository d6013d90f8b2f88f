package org.bikesim.experiments.internal.advice;

import java.util.List;
import org.bikesim.optimizer.internal.allocation.StationLosses;
import org.bikesim.scenarios.Scenario;

/**
 * What {@code advise} found. Every appraisal is on test days; every choice was made without them.
 *
 * @param today the base of the ranking
 * @param dawn the advised opening stock
 * @param docks that with the moved docks
 * @param first the single lever that was worth most on training days, or {@code today}
 * @param best the proposal that was worth most on training days, or {@code today}
 * @param ranking from the highest net value down, {@code today} included
 */
public record Advice(
    AdviceRequest request,
    StationLosses losses,
    Appraisal today,
    Appraisal dawn,
    Appraisal docks,
    Appraisal first,
    Appraisal best,
    List<Appraisal> ranking,
    List<Curve<Appraisal>> curves,
    Tonight tonight,
    List<String> warnings) {
  /** Returns a proposal's docks and opening stock as a scenario of its own. */
  public Scenario scenario(Appraisal appraisal) {
    return appraisal.proposal().layout().apply(request.scenario(), losses);
  }
}
