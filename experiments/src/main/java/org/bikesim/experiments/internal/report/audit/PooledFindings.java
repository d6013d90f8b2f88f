package org.bikesim.experiments.internal.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.internal.inject.DiversionShare;
import org.bikesim.scenarios.internal.inject.HoldOut;
import org.bikesim.scenarios.internal.inject.Injection;
import org.bikesim.scenarios.internal.inject.InjectionTotals;
import org.bikesim.scenarios.internal.inject.PlausibleRange;

/** What the pooled method finds beside its count: a range, a self-test, and who went next door. */
final class PooledFindings {
  private final Injection injection;
  private final InjectionTotals total;
  private final PlausibleRange range;
  private final HoldOut holdOut;

  PooledFindings(Injection injection) {
    this.injection = injection;
    total = injection.report().total();
    range = injection.range();
    holdOut = injection.holdOut();
  }

  void addTo(ObjectNode root) {
    root.putObject("injectedRange").put("low", range.low()).put("high", range.high());
    root.put("behaviour", behaviour());
    addShare(root.putObject("walkedOn"), injection.walkers());
    injection.ridersOn().ifPresent(share -> addShare(root.putObject("rodeOn"), share));
    addHoldOut(root, holdOut);
  }

  static void addHoldOut(ObjectNode root, HoldOut holdOut) {
    if (holdOut.hidden() > 0) {
      root.putObject("holdOut")
          .put("minutes", holdOut.minutes())
          .put("hiddenPickups", holdOut.hidden())
          .put("recoveredPickups", holdOut.recovered());
    }
  }

  private static void addShare(ObjectNode node, DiversionShare share) {
    node.put("willing", share.willing())
        .put("rangeMetres", share.rangeMetres())
        .put("surge", share.surge());
    ArrayNode bands = node.putArray("byDistance");
    for (DiversionShare.Band band : share.bands()) {
      bands
          .addObject()
          .put("upToMetres", Math.round(1000 * band.upToKm()))
          .put("customers", band.customers())
          .put("share", band.share());
    }
  }

  /** Returns the value of {@code --behaviour} under which as many walk on as the records show. */
  private String behaviour() {
    DiversionShare walkers = injection.walkers();
    long percent = Math.round(100 * walkers.willing());
    if (percent == 0) {
      return "impatient";
    }
    String app = "app:" + walkers.rangeMetres();
    return percent == 100
        ? app
        : String.format(
            Locale.ROOT, "impatient=%.2f,%s=%.2f", 1 - percent / 100.0, app, percent / 100.0);
  }

  List<String> paragraphs() {
    List<String> parts = new ArrayList<>();
    String check =
        holdOut.hidden() == 0
            ? ""
            : "A test of the rates: of %s hidden in periods like the empty spells, they recover %s (%s).%n"
                .formatted(
                    Words.count(holdOut.hidden(), "real pickup"),
                    Words.whole(holdOut.recovered()),
                    Words.signedPercent(holdOut.error()));
    parts.add(
        "The true number is plausibly %s to %s.%n%s"
            .formatted(
                Words.whole((double) range.low()), Words.whole((double) range.high()), check));
    parts.add(
        ("Next door%n  %s walked on from an empty station: moved back to it, not added again.%n"
                + "  The records support: --behaviour %s%n%s")
            .formatted(
                Words.count(total.movedPickups(), "recorded customer"), behaviour(), ridersOn()));
    if (injection.report().replayedShare() < 0.5) {
      addBands(parts, "Walked on, by distance to the nearest bike", injection.walkers());
      injection
          .ridersOn()
          .ifPresent(share -> addBands(parts, "Rode on, by distance to the nearest dock", share));
    }
    return parts;
  }

  private String ridersOn() {
    return injection.ridersOn().isEmpty()
        ? ("  Without a status history the walkers are partly assumed, and riders who met a full"
                + " station are not moved.%n")
            .formatted()
        : ("  %s rode on from a full station: moved back to it.%n"
                + "    The others it turned away waited (dock-wait) or rode further; the records"
                + " cannot tell which.%n")
            .formatted(Words.count(total.movedReturns(), "recorded rider"));
  }

  private static void addBands(List<String> parts, String caption, DiversionShare share) {
    if (!share.bands().isEmpty()) {
      parts.add(
          Table.of(caption + " (measured, so noisy where they are few)", share.bands())
              .number("Up to", band -> Words.whole(1000 * band.upToKm()) + " m")
              .number("Turned away", band -> Words.whole(band.customers()))
              .number("Seen next door", band -> Words.percent(band.share()))
              .build()
              .text());
    }
  }
}
