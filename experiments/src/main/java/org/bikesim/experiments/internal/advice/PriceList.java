package org.bikesim.experiments.internal.advice;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.bikesim.experiments.internal.Spelling;
import org.bikesim.optimizer.internal.problem.Fields;
import org.bikesim.optimizer.internal.problem.JsonFile;
import org.bikesim.scenarios.BadInputException;

/** The user's prices, and examples for the rest. */
public record PriceList(String currency, Map<Price, Double> given) {
  public static final PriceList EXAMPLES = new PriceList("$", Map.of());
  private static final int VERSION = 1;
  private static final int MOST = 1_000_000_000;
  private static final int LONGEST_CURRENCY = 8;

  public static PriceList read(Path file) {
    return JsonFile.read(file, "JSON file of prices", PriceList::of);
  }

  private static PriceList of(Fields root) {
    if (!root.node().isObject()) {
      throw root.wrong("prices by name, as in {\"crewHour\": 40}");
    }
    root.checkVersion(VERSION);
    List<String> keys = new ArrayList<>(List.of("version", "currency"));
    Map<Price, Double> given = new EnumMap<>(Price.class);
    for (Price price : Price.values()) {
      keys.add(price.key());
      if (root.node().has(price.key())) {
        given.put(price, root.get(price.key()).number(price == Price.WRITE_OFF_DAYS ? 1 : 0, MOST));
      }
    }
    for (Map.Entry<String, JsonNode> field : root.node().properties()) {
      if (!keys.contains(field.getKey())) {
        throw new BadInputException(
            "There is no price \"%s\". %s"
                .formatted(field.getKey(), Spelling.advice(field.getKey(), keys)));
      }
    }
    String currency = root.has("currency") ? root.get("currency").text() : EXAMPLES.currency;
    if (!currency.matches("[\\p{L}\\p{Sc}.]{1," + LONGEST_CURRENCY + "}")) {
      throw root.get("currency").wrong("a sign or a code, such as \"$\" or \"NOK\"");
    }
    return new PriceList(currency, given);
  }

  public double get(Price price) {
    return given.getOrDefault(price, price.example);
  }

  /** Returns a day's share of a one-off price. */
  double aDay(Price price) {
    return get(price) / get(Price.WRITE_OFF_DAYS);
  }

  double ofCustomers(int lost, int missedEbikes) {
    return lost * get(Price.LOST_RIDE) + missedEbikes * get(Price.MISSED_EBIKE);
  }

  double ofDriving(double hours, double km) {
    return hours * get(Price.CREW_HOUR) + km * get(Price.KM);
  }

  public boolean isExample(Price price) {
    return !given.containsKey(price);
  }
}
