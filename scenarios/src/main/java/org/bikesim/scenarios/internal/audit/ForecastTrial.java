package org.bikesim.scenarios.internal.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The model's forecasts of test hours, beside two that need no model.
 *
 * @param event what was forecast
 * @param onlyIfWorking whether hours that began empty or full, which are easy, were left out
 * @param model the birth-death process at the training days' rates
 * @param persistence a station stays as it is
 * @param frequency how often it happened at that station and hour on training days
 */
public record ForecastTrial(
    Stockout event,
    boolean onlyIfWorking,
    ForecastScore model,
    ForecastScore persistence,
    ForecastScore frequency) {
  private record Slot(int station, int hour) {
    static Slot of(StationHour at) {
      return new Slot(at.station(), at.hour());
    }
  }

  static ForecastTrial run(
      Stockout event,
      boolean onlyIfWorking,
      StockoutModel model,
      List<StationHour> training,
      List<StationHour> test) {
    ForecastTrial trial =
        new ForecastTrial(
            event, onlyIfWorking, new ForecastScore(), new ForecastScore(), new ForecastScore());
    Map<Slot, int[]> seenAndHappened = new HashMap<>();
    List<StationHour> lessons = training.stream().filter(trial::counts).toList();
    for (StationHour at : lessons) {
      int[] counts = seenAndHappened.computeIfAbsent(Slot.of(at), slot -> new int[2]);
      counts[0]++;
      counts[1] += event.cameIn(at) ? 1 : 0;
    }
    double inCity = lessons.stream().filter(event::cameIn).count() / Math.max(1.0, lessons.size());
    for (StationHour at : test.stream().filter(trial::counts).toList()) {
      boolean came = event.cameIn(at);
      int[] counts = seenAndHappened.getOrDefault(Slot.of(at), new int[2]);
      trial.model.add(model.chance(at, event), came);
      trial.persistence.add(event.began(at) ? 1 : 0, came);
      // One more day, like the city's, keeps a few training days from claiming certainty.
      trial.frequency.add((counts[1] + inCity) / (counts[0] + 1), came);
    }
    return trial;
  }

  private boolean counts(StationHour at) {
    return !(onlyIfWorking && event.began(at));
  }

  public boolean modelWins() {
    return model.brier() < Math.min(persistence.brier(), frequency.brier());
  }
}
