package org.bikesim.experiments.internal.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.inject.Basis;
import org.bikesim.scenarios.internal.inject.Injection;
import org.bikesim.scenarios.internal.inject.InjectionReport;
import org.bikesim.scenarios.internal.inject.InjectionTotals;
import org.bikesim.scenarios.internal.inject.Method;

/** What an injection added and how far to trust it, for people and for scripts. */
public final class InjectionAccount {
  private static final int STATIONS_SHOWN = 10;

  /** The share beyond which a blind spot is warned of. */
  private static final double NOTABLE_SHARE = 0.1;

  private final Injection injection;
  private final Scenario scenario;
  private final InjectionReport report;
  private final InjectionTotals total;

  private final Optional<PooledFindings> findings;

  private record Row(String label, InjectionTotals tally) {}

  public InjectionAccount(Injection injection) {
    this.injection = injection;
    scenario = injection.scenario();
    report = injection.report();
    total = report.total();
    findings =
        injection.method() == Method.POOLED
            ? Optional.of(new PooledFindings(injection))
            : Optional.empty();
  }

  public ObjectNode json() {
    ObjectNode root = figures(Json.object(), total);
    root.put("method", injection.method().toString()).put("synthetic", scenario.synthetic());
    findings.ifPresent(found -> found.addTo(root));
    ArrayNode hours = root.putArray("hours");
    hours().forEach(row -> figures(hours.addObject().put("hour", row.label()), row.tally()));
    ArrayNode stations = root.putArray("stations");
    for (int s = 0; s < scenario.network().size(); s++) {
      Station station = scenario.network().station(s);
      figures(
          stations.addObject().put("id", station.id()).put("name", station.name()),
          report.ofStation(s));
    }
    warnings().forEach(root.putArray("warnings")::add);
    return root;
  }

  private static ObjectNode figures(ObjectNode node, InjectionTotals tally) {
    node.put("observedTrips", tally.observedTrips())
        .put("injectedTrips", tally.injectedTrips())
        .put("movedPickups", tally.movedPickups())
        .put("movedReturns", tally.movedReturns())
        .put("emptyMinutes", tally.emptyMinutes())
        .putObject("emptyMinutesFrom")
        .put("status", tally.emptyMinutes(Basis.STATUS))
        .put("bikeIds", tally.emptyMinutes(Basis.BIKE_IDS))
        .put("trips", tally.emptyMinutes(Basis.TRIPS));
    return node.put("unknownMinutes", tally.unknownMinutes())
        .put("unsupportedMinutes", tally.unsupportedMinutes());
  }

  public String text() {
    List<String> parts = new ArrayList<>();
    parts.add(
        "%s: added %s to %s (%s, %s a day) by the %s method.%n"
            .formatted(
                Words.name(scenario),
                Words.count(total.injectedTrips(), "unobserved customer"),
                Words.count(total.observedTrips(), "observed trip"),
                Words.signedPercent(total.injectedTrips() / (double) total.observedTrips()),
                Words.tenths(total.injectedTrips() / (double) Days.of(scenario).size()),
                injection.method()));
    findings.ifPresent(found -> parts.addAll(found.paragraphs()));
    parts.add(sources().text());
    parts.add(table("By hour, over all days", "Hour", hours()).text());
    List<Row> stations = stationsWithMostAdded();
    if (!stations.isEmpty()) {
      parts.add(table("Stations with the most added", "Station", stations).text());
    }
    parts.add(
        ("Where the data cannot tell%n"
                + "  Unknown: %s in a gap of the status history, or with the station perhaps out"
                + " of service.%n    Nobody was added in them.%n"
                + "  No rate: %s at a station and time with too few records of its own.%n")
            .formatted(
                Words.count(total.unknownMinutes(), "station-minute"),
                Words.count(total.unsupportedMinutes(), "empty minute")));
    return String.join(System.lineSeparator(), parts) + System.lineSeparator();
  }

  private Table sources() {
    return Table.of("How the empty time was known", List.of(Basis.values()))
        .label(
            "From",
            basis ->
                switch (basis) {
                  case STATUS -> "Status history";
                  case BIKE_IDS -> "A replay of trips with bike ids";
                  case TRIPS -> "A replay of trips alone";
                })
        .number("Empty minutes", basis -> whole(total.emptyMinutes(basis)))
        .build();
  }

  private List<Row> hours() {
    return IntStream.range(0, report.hours())
        .mapToObj(hour -> new Row(report.start(hour).toString(), report.ofHour(hour)))
        .toList();
  }

  private List<Row> stationsWithMostAdded() {
    return IntStream.range(0, scenario.network().size())
        .mapToObj(s -> new Row(Words.name(scenario.network().station(s)), report.ofStation(s)))
        .filter(row -> row.tally().injectedTrips() > 0)
        .sorted(Comparator.comparingLong(row -> -row.tally().injectedTrips()))
        .limit(STATIONS_SHOWN)
        .toList();
  }

  private static Table table(String caption, String heading, List<Row> rows) {
    return Table.of(caption, rows)
        .label(heading, Row::label)
        .number("Observed", row -> whole(row.tally().observedTrips()))
        .number("Added", row -> whole(row.tally().injectedTrips()))
        .number("Empty minutes", row -> whole(row.tally().emptyMinutes()))
        .number("No rate", row -> whole(row.tally().unsupportedMinutes()))
        .number("Unknown", row -> whole(row.tally().unknownMinutes()))
        .build();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (scenario.synthetic()) {
      warnings.add(
          "A generated city already holds every customer, served or not. Those added are counted twice;"
              + " injection is meant for an operator's records.");
    }
    if (report.replayedShare() > NOTABLE_SHARE) {
      warnings.add(
          Words.percent(report.replayedShare())
              + " of station-days have no status history. Their empty time is a rough estimate:"
              + " the total may be well off either way, and single stations and days more so."
              + " Import with --status if you can.");
    }
    double stationMinutes =
        (double) Days.of(scenario).size() * scenario.network().size() * scenario.window().minutes();
    if (total.unknownMinutes() > NOTABLE_SHARE * stationMinutes) {
      warnings.add(
          "The stock is unknown in %s of all station-minutes, and nobody was added in them."
              .formatted(Words.percent(total.unknownMinutes() / stationMinutes)));
    }
    if (total.unsupportedMinutes() > NOTABLE_SHARE * total.emptyMinutes()) {
      warnings.add(
          "For %s of the empty minutes the station's own records give little or no rate."
              .formatted(
                  Words.percent(total.unsupportedMinutes() / (double) total.emptyMinutes())));
    }
    return warnings;
  }

  private static String whole(long count) {
    return Words.whole((double) count);
  }
}
