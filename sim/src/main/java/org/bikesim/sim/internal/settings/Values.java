package org.bikesim.sim.internal.settings;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;

/** Reads the kinds of value that settings take, and refuses the rest as bad input. */
public final class Values {
  private Values() {}

  static int whole(String text) {
    return parse(text, "a whole number, or is too large", Integer::valueOf);
  }

  public static long large(String text) {
    return parse(text, "a whole number, or is too large", Long::valueOf);
  }

  static double number(String text) {
    return parse(text, "a number such as 2.5", digits -> new BigDecimal(digits).doubleValue());
  }

  private static <T> T parse(String text, String wanted, Function<String, T> parser) {
    try {
      return parser.apply(text.strip());
    } catch (NumberFormatException e) {
      throw new BadInputException("\"" + text + "\" is not " + wanted + ".", e);
    }
  }

  static boolean truth(String text) {
    return oneOf(text, List.of("true", "false")).equals("true");
  }

  static String oneOf(String text, Collection<String> choices) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (!choices.contains(word)) {
      throw new BadInputException(
          "\"" + text + "\" is not one of " + String.join(", ", choices) + ".");
    }
    return word;
  }

  static <E extends Enum<E>> E choice(String text, Class<E> type) {
    List<String> names = names(type);
    return type.getEnumConstants()[names.indexOf(oneOf(text, names))];
  }

  static <E extends Enum<E>> List<String> names(Class<E> type) {
    return Stream.of(type.getEnumConstants()).map(Values::name).toList();
  }

  static String name(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  static List<String> items(String list) {
    return Stream.of(list.split(",", -1)).map(String::strip).toList();
  }

  /** Reads a list that has one item for all trucks, or one for each. */
  static <T> List<T> forEachTruck(String list, int trucks, Function<String, T> read) {
    List<T> items = items(list).stream().map(read).toList();
    if (items.size() != 1 && items.size() != trucks) {
      throw new BadInputException(
          "It lists %d values for %d trucks. Give one for all, or one for each."
              .formatted(items.size(), trucks));
    }
    return IntStream.range(0, trucks).mapToObj(truck -> items.get(truck % items.size())).toList();
  }

  /** Spells what {@link #forEachTruck} reads. */
  static String joined(List<?> ofEachTruck) {
    List<String> items = ofEachTruck.stream().map(Object::toString).toList();
    return Set.copyOf(items).size() == 1 ? items.get(0) : String.join(",", items);
  }
}
