package org.bikesim.experiments.internal.report.advice;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.advice.Advice;
import org.bikesim.experiments.internal.advice.Appraisal;
import org.bikesim.experiments.internal.advice.Curve;
import org.bikesim.experiments.internal.advice.DockLayout;
import org.bikesim.experiments.internal.advice.Price;
import org.bikesim.experiments.internal.advice.PriceList;
import org.bikesim.experiments.internal.advice.Proposal;
import org.bikesim.experiments.internal.advice.Tonight;
import org.bikesim.experiments.internal.report.ServiceReport;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.internal.night.NightRoute;
import org.bikesim.scenarios.Network;

/** The tables of advice, for the terminal and the page. */
public final class AdviceTables {
  private final Advice advice;
  private final PriceList prices;
  private final Appraisal today;

  public AdviceTables(Advice advice) {
    this.advice = advice;
    prices = advice.request().prices();
    today = advice.today();
  }

  /** Returns a sum in whole units of the user's currency. */
  String money(double amount) {
    long whole = Math.round(amount);
    String currency = prices.currency();
    boolean sign =
        Character.getType(currency.charAt(currency.length() - 1)) == Character.CURRENCY_SYMBOL;
    return (whole < 0 ? "-" : "")
        + currency
        + (sign ? "" : " ")
        + Words.whole((double) Math.abs(whole));
  }

  String atWhosePrices() {
    return prices.given().isEmpty()
        ? "at example prices"
        : advice.request().pricesUsed().stream().anyMatch(prices::isExample)
            ? "at your prices and some examples"
            : "at your prices";
  }

  public Table ranking() {
    return figures(
        Table.of("A mean test day, by net value " + atWhosePrices(), advice.ranking())
            .label("Proposal", Appraisal::name),
        Function.identity(),
        today);
  }

  Table curve(Curve<Appraisal> curve) {
    Table.Builder<Map.Entry<Integer, Appraisal>> table =
        Table.of("Against: " + curve.base().name(), List.copyOf(curve.steps().entrySet()))
            .number(capitalised(curve.unit()), step -> Words.whole(step.getKey()))
            .label("Change", step -> addedTo(curve.base(), step.getValue()));
    return figures(table, Map.Entry::getValue, curve.base());
  }

  /** Returns the changes that one proposal has and another lacks. */
  static String addedTo(Appraisal base, Appraisal other) {
    List<String> had = base.proposal().changes().stream().map(Proposal.Change::label).toList();
    return other.proposal().changes().stream()
        .map(Proposal.Change::label)
        .filter(label -> !had.contains(label))
        .collect(Collectors.joining("; "));
  }

  static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private <T> Table figures(
      Table.Builder<T> table, Function<T, Appraisal> appraisal, Appraisal base) {
    Function<Function<Appraisal, String>, Function<T, String>> unlessBase =
        cell -> appraisal.andThen(each -> each.name().equals(base.name()) ? "" : cell.apply(each));
    if (advice.request().tellsEbikes()) {
      table.number(
          "Missed e-bikes", appraisal.andThen(each -> Words.tenths(each.missedEbikes().value())));
    }
    return table
        .number("Lost", appraisal.andThen(each -> Words.tenths(each.lost().value())))
        .number(
            "Saved (95% interval)",
            unlessBase.apply(each -> Words.withInterval(each.saved(base), Words::tenths)))
        .number("Extra cost", unlessBase.apply(each -> money(each.extraCost(base).value())))
        .number(
            "Net value (95% interval)",
            unlessBase.apply(each -> Words.withInterval(each.netValue(base), this::money)))
        .build();
  }

  /** Returns today and the proposals that the report speaks of. */
  List<Appraisal> featured() {
    return Stream.of(today, advice.dawn(), advice.docks(), advice.first(), advice.best())
        .distinct()
        .toList();
  }

  public ServiceReport service() {
    return new ServiceReport(
        advice.request().contract(), featured().stream().map(Appraisal::service).toList());
  }

  Table nights() {
    return Table.of("Restoring the opening stock on a mean night, by a quick search", featured())
        .label("Proposal", Appraisal::name)
        .number("Bikes moved", each -> Words.whole(each.aNight(NightRoute::bikesMoved)))
        .number("Truck-hours", each -> Words.tenths(each.nightHours()))
        .number("Km", each -> Words.whole(each.aNight(NightRoute::km)))
        .number("Most trucks", each -> Words.whole(each.mostNightTrucks()))
        .build();
  }

  Table tonight() {
    Tonight tonight = advice.tonight();
    List<NightRoute> routes = tonight.routes();
    return Table.of("The routes on the drivers' sheets", routes)
        .number("Truck", route -> Words.whole(routes.indexOf(route) + 1))
        .number("Stops", route -> Words.whole(route.stops().size()))
        .number("Bikes moved", route -> Words.whole(route.bikesMoved()))
        .number("Km", route -> Words.tenths(route.km()))
        .number("Hours", route -> Words.tenths(route.seconds() / 3600))
        .number("Back at", route -> tonight.clock(route.seconds()))
        .build();
  }

  Table stations() {
    Network network = advice.request().scenario().network();
    Appraisal best = advice.best();
    List<Integer> worstFirst =
        IntStream.range(0, network.size())
            .boxed()
            .sorted(Comparator.comparingDouble(s -> -today.lostAt(s)))
            .toList();
    return Table.of(
            "Bikes at the opening / docks, from the station that loses most today", worstFirst)
        .label("Station", s -> Words.name(network.station(s)))
        .label("Id", s -> network.station(s).id())
        .number("Today", s -> stock(today, s))
        .number("Advised stock", s -> stock(advice.dawn(), s))
        .number("With moved docks", s -> stock(advice.docks(), s))
        .number("Full plan", s -> stock(best, s))
        .number("Lost today", s -> Words.tenths(today.lostAt(s)))
        .number("Lost, full plan", s -> Words.tenths(best.lostAt(s)))
        .build();
  }

  private static String stock(Appraisal appraisal, int station) {
    DockLayout layout = appraisal.proposal().layout();
    return (layout.valets().contains(station) ? "valet, " : "")
        + appraisal.bikes(station)
        + " / "
        + layout.docks().get(station);
  }

  Table prices() {
    return Table.of("Prices, in " + prices.currency(), advice.request().pricesUsed())
        .label("What", Price::meaning)
        .label("Key", Price::key)
        .number(
            "Value",
            price -> BigDecimal.valueOf(prices.get(price)).stripTrailingZeros().toPlainString())
        .label("Source", price -> prices.isExample(price) ? "An example" : "Your file")
        .build();
  }
}
