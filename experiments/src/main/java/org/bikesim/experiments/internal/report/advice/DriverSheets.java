package org.bikesim.experiments.internal.report.advice;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.experiments.internal.Resources;
import org.bikesim.experiments.internal.advice.Advice;
import org.bikesim.experiments.internal.advice.Tonight;
import org.bikesim.experiments.internal.report.NamedRows;
import org.bikesim.experiments.internal.report.Page;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.internal.DepotRoads;
import org.bikesim.optimizer.internal.night.NightRoute;
import org.bikesim.optimizer.internal.night.NightShift;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.output.AtomicOutput;

/** A page to print for each night driver. */
final class DriverSheets {
  static final String FILE = "sheets.html";

  private DriverSheets() {}

  /** Says what the routes start from, and how far they get. */
  static String premise(Advice advice) {
    Tonight tonight = advice.tonight();
    NightShift shift = tonight.shift();
    Station near =
        shift.network().station(DepotRoads.nearestStation(shift.network(), shift.depot()));
    return "%s Trucks of %s work %s, and start and end empty at %s %s. %s"
        .formatted(
            tonight
                .simulatedDay()
                .map(
                    date ->
                        "An example, from the simulated close of "
                            + date
                            + "; --evening FILE plans from a real one.")
                .orElse("Planned from the stock in your status file."),
            Words.count(shift.capacity(), "bike"),
            shift.hours(),
            shift.fleet().depot().isPresent() ? "the depot near" : "the most central station,",
            Words.name(near),
            tonight.bikesShort() == 0
                ? "They reach the advised stock."
                : "They do what saves most, and leave stations "
                    + Words.count(tonight.bikesShort(), "bike")
                    + " short.");
  }

  static void writeIn(Path folder, Advice advice, NamedRows stops) {
    Tonight tonight = advice.tonight();
    List<Map<String, Object>> sheets = new ArrayList<>();
    for (NightRoute route : tonight.routes()) {
      Integer truck = sheets.size() + 1;
      sheets.add(
          Map.of(
              "number", truck,
              "summary",
                  "Leave at %s, back at %s. %s, %s, %s km."
                      .formatted(
                          tonight.clock(0),
                          tonight.clock(route.seconds()),
                          Words.count(route.stops().size(), "stop"),
                          Words.count(route.bikesMoved(), "bike"),
                          Words.tenths(route.km())),
              "stops",
                  stops.rows().stream()
                      .filter(stop -> truck.equals(stop.get("truck")))
                      .map(DriverSheets::withoutZero)
                      .toList()));
    }
    Map<String, Object> values =
        Map.of(
            "city", Words.name(advice.request().scenario()),
            "premise", premise(advice),
            "trucks", sheets.size(),
            "sheets", sheets);
    StringReader template = new StringReader(Resources.text(Page.class, "sheets.mustache"));
    AtomicOutput.file(
        folder.resolve(FILE),
        writer -> new DefaultMustacheFactory().compile(template, FILE).execute(writer, values));
  }

  /** A driver should see one number at a stop. */
  private static Map<String, Object> withoutZero(Map<String, Object> stop) {
    Map<String, Object> shown = new HashMap<>(stop);
    List.of("pickUp", "drop").forEach(key -> shown.replace(key, 0, ""));
    return shown;
  }
}
