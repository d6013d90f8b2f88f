package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.Resources;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.output.AtomicOutput;

/**
 * A report as one HTML file that needs no network. Its words and tables need no script either.
 *
 * @param title what kind of study it is
 * @param scenario the city
 * @param subtitle the settings in brief
 * @param verdict the answer, which comes first
 * @param tiles the few figures to remember
 * @param sections the evidence
 */
public record Page(
    String title,
    Scenario scenario,
    String subtitle,
    Verdict verdict,
    List<Tile> tiles,
    List<Section> sections) {
  public static final String FILE = "report.html";
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  /** A figure in large type. */
  public record Tile(String label, String value, String note) {}

  /** A heading, a paragraph on how to read what follows, charts in a grid, and tables. */
  public record Section(String heading, String text, List<Chart> charts, List<Table> tables) {
    public String id() {
      return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }
  }

  public void writeIn(Path folder) {
    ObjectNode data = Json.object();
    data.putPOJO("stations", scenario.network().stations());
    data.set(
        "map", MapData.of(scenario, sections.stream().flatMap(s -> s.charts().stream()).toList()));
    data.set("sections", Json.MAPPER.valueToTree(sections.stream().map(Charts::of).toList()));
    Map<String, Object> values =
        Map.of(
            "city", Words.name(scenario),
            "size", Words.size(scenario),
            "synthetic", scenario.synthetic(),
            "version", Resources.version(),
            // Without "<" no station's name can end the script element.
            "data", data.toString().replace("<", "\\u003c"),
            "style", Resources.text(Page.class, "report.css"),
            "d3Licence", Resources.text(Page.class, D3 + "LICENSE"),
            "d3", Resources.text(Page.class, D3 + "dist/d3.min.js"),
            "script", script());
    StringReader template = new StringReader(Resources.text(Page.class, "report.mustache"));
    AtomicOutput.file(
        folder.resolve(FILE),
        writer ->
            new DefaultMustacheFactory()
                .compile(template, FILE)
                .execute(writer, new Object[] {this, values}));
  }

  private static String script() {
    return Stream.of("drawing.js", "charts.js", "maps.js", "report.js")
        .map(name -> Resources.text(Page.class, name))
        .collect(Collectors.joining("\n"));
  }

  private record Charts(String id, List<Chart> charts) {
    static Charts of(Section section) {
      return new Charts(section.id(), section.charts());
    }
  }
}
