package org.bikesim.experiments.internal.report.advice;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.advice.Advice;
import org.bikesim.experiments.internal.advice.Appraisal;
import org.bikesim.experiments.internal.advice.Curve;
import org.bikesim.experiments.internal.advice.Price;
import org.bikesim.experiments.internal.advice.PriceList;
import org.bikesim.experiments.internal.advice.Tonight;
import org.bikesim.experiments.internal.export.Itinerary;
import org.bikesim.experiments.internal.export.RouteFiles;
import org.bikesim.experiments.internal.report.NamedRows;
import org.bikesim.experiments.internal.report.Verdict;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.internal.night.NightRoute;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.streets.LatLon;

/** The JSON of {@code advise}, and the folder of its {@code --out}. */
public final class AdviceFiles {
  private static final int VERSION = 1;

  private final Advice advice;
  private final AdviceTables tables;
  private final Network network;

  public AdviceFiles(Advice advice) {
    this.advice = advice;
    tables = new AdviceTables(advice);
    network = advice.request().scenario().network();
  }

  public void writeIn(Path folder) throws IOException {
    Scenarios.save(advice.scenario(advice.dawn()), folder.resolve("dawn"));
    Scenarios.save(advice.scenario(advice.docks()), folder.resolve("docks"));
    Scenarios.save(advice.scenario(advice.best()), folder.resolve("plan"));
    ranking().writeCsv(folder.resolve("ranking.csv"));
    curves().writeCsv(folder.resolve("curves.csv"));
    stations().writeCsv(folder.resolve("stations.csv"));
    layouts().writeCsv(folder.resolve("layouts.csv"));
    night().writeCsv(folder.resolve("night.csv"));
    tables.service().rows().writeCsv(folder.resolve("service.csv"));
    Files.writeString(folder.resolve("advice.json"), Json.pretty(json()));
    RouteFiles routes = new RouteFiles(network, itineraries());
    List.of("night.geojson", "night.gpx").forEach(name -> routes.write(folder.resolve(name)));
    DriverSheets.writeIn(folder, advice, night());
    new AdvicePage(advice).page().writeIn(folder);
  }

  public ObjectNode json() {
    Verdict verdict = new AdviceVerdict(advice).verdict();
    ObjectNode json = Json.object().put("version", VERSION).put("headline", verdict.headline());
    verdict.reasons().forEach(json.putArray("reasons")::add);
    advice.warnings().forEach(json.putArray("warnings")::add);
    json.put("judgedDays", advice.today().days().size());
    List<String> roles = List.of("today", "dawn", "docks", "first", "plan");
    ArrayNode figures =
        ranking(
                List.of(
                    advice.today(), advice.dawn(), advice.docks(), advice.first(), advice.best()))
            .json();
    roles.forEach(role -> json.set(role, figures.get(roles.indexOf(role))));
    json.set("ranking", ranking().json());
    json.set("curves", curves().json());
    json.set("stations", stations().json());
    json.putObject("night")
        .put("bikesShort", advice.tonight().bikesShort())
        .set("stops", night().json());
    tables.service().addTo(json);
    PriceList prices = advice.request().prices();
    ObjectNode priced = json.putObject("prices").put("currency", prices.currency());
    advice.request().pricesUsed().forEach(price -> priced.put(price.key(), prices.get(price)));
    advice.request().pricesUsed().stream()
        .filter(prices::isExample)
        .map(Price::key)
        .forEach(json.putArray("examplePrices")::add);
    return json;
  }

  private Map<String, Object> figures(Appraisal appraisal, Appraisal base) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("proposal", appraisal.name());
    NamedRows.put(row, "lostTotal", appraisal.lost());
    NamedRows.put(row, "saved", appraisal.saved(base));
    if (advice.request().tellsEbikes()) {
      NamedRows.put(row, "missedEbikes", appraisal.missedEbikes());
      row.put("swapVans", appraisal.proposal().features().swapVans());
      row.put("charging", String.join(",", appraisal.proposal().features().charging()));
    }
    NamedRows.put(row, "extraCost", appraisal.extraCost(base));
    NamedRows.put(row, "netValue", appraisal.netValue(base));
    return row;
  }

  private NamedRows ranking() {
    return ranking(advice.ranking());
  }

  private NamedRows ranking(List<Appraisal> appraisals) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Appraisal appraisal : appraisals) {
      Map<String, Object> row = figures(appraisal, advice.today());
      row.put("nightTruckHours", appraisal.nightHours());
      row.put("nightKm", appraisal.aNight(NightRoute::km));
      row.put("nightBikes", appraisal.aNight(NightRoute::bikesMoved));
      row.put(
          "shifts",
          appraisal.proposal().settings().fleet().trucks().stream()
              .map(truck -> truck.shift().toString())
              .collect(Collectors.joining(",")));
      rows.add(row);
    }
    return new NamedRows(rows);
  }

  private NamedRows curves() {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Curve<Appraisal> curve : advice.curves()) {
      int plateau = Curve.plateau(curve);
      for (Map.Entry<Integer, Appraisal> step : curve.steps().entrySet()) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("curve", curve.unit());
        row.put("dose", step.getKey());
        row.putAll(figures(step.getValue(), curve.base()));
        row.put("stopsHelpingAt", plateau);
        rows.add(row);
      }
    }
    return new NamedRows(rows);
  }

  private Map<String, Object> place(int index) {
    Station station = network.station(index);
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("station", station.id());
    row.put("name", Words.name(station));
    row.put("lat", station.lat());
    row.put("lon", station.lon());
    return row;
  }

  private static void putLayout(
      Map<String, Object> row, String prefix, Appraisal appraisal, int station) {
    row.put(prefix + "Docks", appraisal.proposal().layout().docks().get(station));
    row.put(prefix + "Bikes", appraisal.bikes(station));
    row.put(prefix + "Lost", appraisal.lostAt(station));
  }

  private NamedRows stations() {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int station = 0; station < network.size(); station++) {
      Map<String, Object> row = place(station);
      putLayout(row, "today", advice.today(), station);
      putLayout(row, "dawn", advice.dawn(), station);
      putLayout(row, "moved", advice.docks(), station);
      putLayout(row, "plan", advice.best(), station);
      row.put("planValet", advice.best().proposal().layout().valets().contains(station));
      rows.add(row);
    }
    return new NamedRows(rows);
  }

  /** Returns every station under every ranked proposal. */
  private NamedRows layouts() {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Appraisal appraisal : advice.ranking()) {
      String name = appraisal.name();
      for (int station = 0; station < network.size(); station++) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("proposal", name));
        row.putAll(place(station));
        putLayout(row, "proposed", appraisal, station);
        row.put("valet", appraisal.proposal().layout().valets().contains(station));
        rows.add(row);
      }
    }
    return new NamedRows(rows);
  }

  private List<Itinerary> itineraries() {
    Tonight tonight = advice.tonight();
    LatLon depot = tonight.depot();
    List<Itinerary> itineraries = new ArrayList<>();
    for (NightRoute route : tonight.routes()) {
      List<Itinerary.Waypoint> way = new ArrayList<>();
      way.add(new Itinerary.Waypoint("", "Depot", depot, tonight.clock(0), 0, 0, 0));
      for (NightRoute.Halt stop : route.stops()) {
        Station station = network.station(stop.station());
        String time = tonight.clock(stop.arrival());
        way.add(Itinerary.Waypoint.at(station, time, stop.pickedUp(), stop.dropped(), stop.load()));
      }
      way.add(new Itinerary.Waypoint("", "Depot", depot, tonight.clock(route.seconds()), 0, 0, 0));
      itineraries.add(new Itinerary(String.valueOf(itineraries.size() + 1), route.km(), way));
    }
    return itineraries;
  }

  private NamedRows night() {
    Tonight tonight = advice.tonight();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int truck = 0; truck < tonight.routes().size(); truck++) {
      List<NightRoute.Halt> stops = tonight.routes().get(truck).stops();
      for (int i = 0; i < stops.size(); i++) {
        NightRoute.Halt stop = stops.get(i);
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("truck", truck + 1);
        row.put("stop", i + 1);
        row.put("arrive", tonight.clock(stop.arrival()));
        row.putAll(place(stop.station()));
        row.put("expect", tonight.expected(stop));
        row.put("pickUp", stop.pickedUp());
        row.put("drop", stop.dropped());
        row.put("onBoard", stop.load());
        rows.add(row);
      }
    }
    return new NamedRows(rows);
  }
}
