package org.bikesim.experiments.internal.sweep;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.SettingTable;

/**
 * One combination of a study's settings.
 *
 * @param values each setting's value, in the study's order
 */
public record Cell(Map<String, String> values) {
  public static final String POLICY = "policy";
  public static final String DEMAND = "demand";
  public static final String TRUCKS = "trucks";
  public static final String KM_PRICE = "km-price";
  public static final String SWAP_VANS = "swap-vans";
  public static final String CHARGING = "charging";
  public static final String REWARD_BUDGET = "reward-budget";

  Cell with(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(values);
    more.put(key, value);
    return new Cell(more);
  }

  /** Returns a copy with only the settings that pass the test. */
  public Cell keeping(Predicate<String> test) {
    Map<String, String> kept = new LinkedHashMap<>(values);
    kept.keySet().removeIf(test.negate());
    return new Cell(kept);
  }

  public String get(String key) {
    return Objects.requireNonNull(values.get(key), key);
  }

  public double number(String key) {
    return Double.parseDouble(get(key));
  }

  public String policy() {
    return get(POLICY);
  }

  public boolean carriesOver() {
    return Boolean.parseBoolean(values.get("carry-over"));
  }

  /** Returns its prices as given, even if they are not the verdict's. */
  public Prices prices() {
    return new Prices(
        numberOr("return-weight", 1), numberOr("bike-price", 0), numberOr(KM_PRICE, 0));
  }

  private double numberOr(String key, double usual) {
    return values.containsKey(key) ? number(key) : usual;
  }

  double demand() {
    return numberOr(DEMAND, 1);
  }

  Settings settings(long seed, Catalogue catalogue) {
    Cell flags = keeping(key -> !key.equals(POLICY) && !key.equals(DEMAND));
    return SettingTable.read(flags.values, seed, catalogue);
  }

  /** Returns words such as "lookahead, trucks 2". */
  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(e -> e.getKey().equals(POLICY) ? e.getValue() : e.getKey() + " " + e.getValue())
        .collect(Collectors.joining(", "));
  }
}
