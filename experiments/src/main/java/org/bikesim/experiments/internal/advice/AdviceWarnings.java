package org.bikesim.experiments.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.internal.allocation.StationLosses;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;

/** What a reader must know before acting on advice. */
final class AdviceWarnings {
  private static final int FEW_DAYS = 5;
  private static final int DAY = 24 * 60;

  private AdviceWarnings() {}

  static List<String> of(
      AdviceRequest request,
      StationLosses losses,
      Appraisal today,
      Appraisal docks,
      Tonight tonight) {
    Scenario city = request.scenario();
    Network network = city.network();
    List<String> warnings = new ArrayList<>();
    if (city.window().minutes() < DAY) {
      warnings.add(
          "The scenario covers only %s. Advice for these hours can hurt the rest of the day, and the night's work is planned from the stock at %s. Import whole days (--window 03:00-03:00) before you commit."
              .formatted(city.window(), city.window().clock(city.window().minutes())));
    }
    if (overlap(request.nightHours(), city.window())) {
      warnings.add(
          "The night shift, %s, overlaps the scenario's hours. Its work is planned from the stock at %s, as if nobody rode meanwhile."
              .formatted(request.nightHours(), city.window().clock(city.window().minutes())));
    }
    if (city.trainingDays().size() < FEW_DAYS) {
      warnings.add(
          "The advice rests on only "
              + Words.count(city.trainingDays().size(), "training day")
              + ".");
    }
    if (today.days().size() < city.testDays().size()) {
      warnings.add(
          "To save time, proposals were judged on %d of the %d test days, evenly spread. compare judges the advised folders on all."
              .formatted(today.days().size(), city.testDays().size()));
    }
    long unknown =
        IntStream.range(0, network.size())
            .filter(s -> !losses.isKnown(s) && network.station(s).capacity() > 0)
            .count();
    if (unknown > 0) {
      warnings.add(
          "Docks and bikes stay as they are at %s with no training trips or with unlimited docks."
              .formatted(Words.count(unknown, "station")));
    }
    int moved =
        IntStream.range(0, network.size())
            .map(
                s ->
                    Math.max(
                        0,
                        docks.proposal().layout().docks().get(s) - network.station(s).capacity()))
            .sum();
    if (moved < request.moveDocks().orElse(0)) {
      warnings.add(
          "--move-docks allows %d, but within the limits only %d help on the training days."
              .formatted(request.moveDocks().orElseThrow(), moved));
    }
    if (tonight.bikesShort() > 0 && request.nightTrucks().isEmpty()) {
      warnings.add(
          "No truck can deliver %s within the night shift, so the advised stock is not reached in full. Lengthen --night-shift, or move --depot."
              .formatted(Words.count(tonight.bikesShort(), "bike")));
    }
    return warnings;
  }

  private static boolean overlap(Window one, Window other) {
    return Math.floorMod(other.opensAt() - one.opensAt(), DAY) < one.minutes()
        || Math.floorMod(one.opensAt() - other.opensAt(), DAY) < other.minutes();
  }
}
