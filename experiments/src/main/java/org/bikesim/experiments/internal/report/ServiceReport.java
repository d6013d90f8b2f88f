package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.service.AreaService;
import org.bikesim.experiments.internal.service.ServiceContract;
import org.bikesim.experiments.internal.service.ServiceRecord;
import org.bikesim.experiments.internal.service.Zone;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.sim.internal.settings.Cautions;

/**
 * Service by cluster and by zone, for the terminal, a page, JSON and CSV.
 *
 * @param records what is compared; the first is the baseline
 */
public record ServiceReport(ServiceContract contract, List<ServiceRecord> records) {
  private static final int CITY = 0;

  private record Row(int area, ServiceRecord service) {}

  private List<Row> rows(int firstArea, int endArea) {
    return IntStream.range(firstArea, endArea)
        .boxed()
        .flatMap(area -> records.stream().map(service -> new Row(area, service)))
        .toList();
  }

  private Zone area(Row row) {
    return contract.areas().get(row.area());
  }

  private static double mean(Row row, ToIntFunction<AreaService> figure) {
    return row.service().mean(row.area(), figure).value();
  }

  private Estimate change(Row row, ToIntFunction<AreaService> figure) {
    return row.service().minus(records.get(0), row.area(), figure);
  }

  private String changeText(Row row, ToIntFunction<AreaService> figure) {
    return row.service().name().equals(records.get(0).name())
        ? ""
        : Words.withInterval(change(row, figure), Words::signed);
  }

  private Table clusters() {
    return Table.of(
            "Minutes a day in which a whole cluster is out, beyond %d in a row"
                .formatted(contract.graceMinutes()),
            rows(CITY, CITY + 1))
        .label("Under", row -> row.service().name())
        .number("Empty", row -> Words.tenths(mean(row, AreaService::clusterEmptyMinutes)))
        .number("Full", row -> Words.tenths(mean(row, AreaService::clusterFullMinutes)))
        .number("Change (95% interval)", row -> changeText(row, AreaService::outageMinutes))
        .build();
  }

  /** Returns the table of clusters and, if there are zones, theirs. */
  public List<Table> tables() {
    if (contract.areas().size() == 1) {
      return List.of(clusters());
    }
    return List.of(
        clusters(),
        Table.of("A mean test day in each zone", rows(CITY + 1, contract.areas().size()))
            .label("Zone", row -> area(row).name())
            .label("Under", row -> row.service().name())
            .number("Stations", row -> Words.whole(area(row).stations().size()))
            .number("Customers", row -> Words.tenths(mean(row, AreaService::customers)))
            .number("Lost", row -> Words.tenths(mean(row, AreaService::lost)))
            .number("Change (95% interval)", row -> changeText(row, AreaService::lost))
            .number("Cluster minutes", row -> Words.tenths(mean(row, AreaService::outageMinutes)))
            .build());
  }

  /** Names each area that is worse off than under the baseline, beyond chance. */
  public List<String> setbacks() {
    List<String> setbacks = new ArrayList<>();
    for (Row row : rows(CITY + 1, contract.areas().size())) {
      Estimate lost = change(row, AreaService::lost);
      Estimate minutes = change(row, AreaService::outageMinutes);
      if (lost.low() > 0 || minutes.low() > 0) {
        setbacks.add(
            "%s is worse off under \"%s\" than under \"%s\": %s a day."
                .formatted(
                    area(row).name(),
                    row.service().name(),
                    records.get(0).name(),
                    lost.low() > 0
                        ? Words.tenths(lost.value()) + " more customers lost"
                        : Words.tenths(minutes.value()) + " more minutes of cluster outage"));
      }
    }
    return setbacks;
  }

  public Page.Section section() {
    return new Page.Section(
        "Service by area",
        "Contracts often charge for the minutes in which a whole cluster of stations has no bike, or no free dock. A station's cluster is itself and those within %d m, or else its three nearest; this city has %s. %s"
            .formatted(
                contract.metres(),
                Words.count(contract.clusters(), "cluster"),
                contract.areas().size() == 1
                    ? "--zones FILE adds the service in each part of the city."
                    : "A loss counts in the zone of the station where it happens."),
        List.of(),
        tables());
  }

  private Map<String, Object> fields(Row row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Estimate change = change(row, AreaService::lost);
    fields.put("area", area(row).name());
    fields.put("under", row.service().name());
    fields.put("stations", area(row).stations().size());
    fields.put("customers", mean(row, AreaService::customers));
    fields.put("lostTotal", mean(row, AreaService::lost));
    fields.put("clusterEmptyMinutes", mean(row, AreaService::clusterEmptyMinutes));
    fields.put("clusterFullMinutes", mean(row, AreaService::clusterFullMinutes));
    NamedRows.put(fields, "lostChange", change);
    NamedRows.put(fields, "clusterMinutesChange", change(row, AreaService::outageMinutes));
    return fields;
  }

  /** Returns a row for each area and record: the whole city first. */
  public NamedRows rows() {
    return new NamedRows(rows(CITY, contract.areas().size()).stream().map(this::fields).toList());
  }

  /** Returns a page with this as its second section, and its setbacks beneath the verdict. */
  Page addTo(Page page) {
    List<Page.Section> sections = new ArrayList<>(page.sections());
    sections.add(1, section());
    Verdict verdict = page.verdict().heeding(new Cautions(setbacks(), false));
    return new Page(
        page.title(), page.scenario(), page.subtitle(), verdict, page.tiles(), sections);
  }

  /** Adds the field {@code service} to a document, and returns that. */
  public ObjectNode addTo(ObjectNode document) {
    ObjectNode json =
        document
            .putObject("service")
            .put("clusterMetres", contract.metres())
            .put("graceMinutes", contract.graceMinutes())
            .put("clusters", contract.clusters());
    json.set("areas", rows().json());
    setbacks().forEach(json.putArray("setbacks")::add);
    return document;
  }
}
