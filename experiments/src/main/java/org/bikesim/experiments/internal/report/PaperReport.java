package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.report.Page.Section;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.PolicyResults;

/** The DrROBUST paper's Table 2 and Figure 1, from one comparison for each number of stops. */
public final class PaperReport {
  private final List<Comparison> comparisons;

  public PaperReport(List<Comparison> comparisons) {
    this.comparisons = List.copyOf(comparisons);
  }

  /** Returns the name of the folder that holds a comparison's own files. */
  public static String folder(Comparison comparison) {
    return "stops-" + comparison.settings().fleet().stops();
  }

  private static String stops(Comparison comparison) {
    return "R = " + comparison.settings().fleet().stops();
  }

  public List<Table> tableTwo() {
    return comparisons.stream()
        .map(
            c ->
                new ComparisonTables(c)
                    .spread("Table 2, " + stops(c) + ": customers lost on a test day"))
        .toList();
  }

  /** Returns where each line of Figure 1 ends. */
  public Table runtimes() {
    List<PolicyResults> policies = comparisons.get(0).policies();
    Table.Builder<Integer> table =
        Table.of(
                "Figure 1: seconds spent deciding by the end of a mean test day",
                IntStream.range(0, policies.size()).boxed().toList())
            .label("Policy", i -> policies.get(i).name());
    for (Comparison comparison : comparisons) {
      table.number(
          stops(comparison),
          i -> {
            double[] seconds = comparison.policies().get(i).cumulativeDecisionSeconds();
            return String.format(Locale.ROOT, "%.3f", seconds[seconds.length - 1]);
          });
      table.number(
          "learning",
          i ->
              String.format(
                  Locale.ROOT, "%.3f", comparison.policies().get(i).learningMillis() / 1000));
    }
    return table.build();
  }

  public Verdict verdict() {
    Comparison first = comparisons.get(0);
    List<String> orders = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      String order =
          comparison.ranked().stream()
              .map(policy -> policy.name() + " " + Words.tenths(policy.mean(comparison.prices())))
              .collect(Collectors.joining(", "));
      String least = comparison.prices().redefineLoss() ? "least cost" : "fewest lost";
      orders.add("From %s to most at %s: %s.".formatted(least, stops(comparison), order));
    }
    return new Verdict("At " + stops(first) + ", " + Verdict.of(first).headline(), orders);
  }

  public ObjectNode json() {
    ObjectNode root = ResultsJson.about(comparisons.get(0).scenario());
    ArrayNode list = root.putArray("comparisons");
    for (Comparison comparison : comparisons) {
      list.addObject()
          .put("stops", comparison.settings().fleet().stops())
          .setAll(ResultsJson.of(comparison));
    }
    return root;
  }

  public Page page() {
    Comparison first = comparisons.get(0);
    List<Section> sections =
        List.of(
            new Section(
                "Table 2",
                "The study of Ghosh, Koh and Jaillet (IJCAI 2019) on this scenario. R is the most"
                    + " stops that a truck makes in a tick. online, offline and robust are rebuilt"
                    + " from the paper's summaries of them. Whiskers are 95% confidence intervals.",
                charts(c -> new ComparisonCharts(c).losses("Customers lost, " + stops(c))),
                tableTwo()),
            new Section(
                "Figure 1",
                "Wall-clock time on the machine that ran the study. Learning happens once, before"
                    + " the first day, and is not in the lines. The folders "
                    + comparisons.stream()
                        .map(PaperReport::folder)
                        .collect(Collectors.joining(" and "))
                    + " hold each comparison's full report, tables and manifest.",
                charts(c -> new ComparisonCharts(c).runtime("Cumulative runtime, " + stops(c))),
                List.of(runtimes())));
    String settings =
        comparisons.stream()
            .map(c -> Words.settings(c.settings()))
            .collect(Collectors.joining(". "));
    return new Page(
        "The DrROBUST study", first.scenario(), settings, verdict(), List.of(), sections);
  }

  private List<Chart> charts(Function<Comparison, Chart> chart) {
    return comparisons.stream().map(chart).toList();
  }
}
