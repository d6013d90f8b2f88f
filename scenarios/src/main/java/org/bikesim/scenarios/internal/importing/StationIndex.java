package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.cell.Cells;

/** Looks up the rows of a station list by each of their labels, as written or respelt. */
final class StationIndex {
  private static final Pattern PREFIX = Pattern.compile("^[^_:|–-]{1,40}[_:|–-] ?|^\\S{1,40} ");
  private static final Pattern ID_PREFIX = Pattern.compile("^\\D{1,60}");

  /** The labels of a list that other files may refer to. */
  enum JoinKey {
    CHOSEN_ID("id"),
    ID("id"),
    SHORT_NAME("short name"),
    OTHER_ID("legacy id"),
    /** 7 for BikePoints_7. */
    BARE_ID("id without its prefix"),
    NAME("name"),
    /** Mill Lane for YouBike2.0_Mill Lane or 011 - Mill Lane. */
    BARE_NAME("name without its prefix");

    final String inWords;

    JoinKey(String inWords) {
      this.inWords = inWords;
    }

    private String loosely(String value) {
      boolean name = this == NAME || this == BARE_NAME;
      return name ? Cells.fold(value.replace("&amp;", "&")) : Cells.idKey(value);
    }
  }

  private final List<ListedStation> list;
  private final UnaryOperator<String> bareId;
  private final UnaryOperator<String> bareName;
  private final Map<JoinKey, Map<String, List<Integer>>> exact = new EnumMap<>(JoinKey.class);
  private final Map<JoinKey, Map<String, List<Integer>>> loose = new EnumMap<>(JoinKey.class);

  StationIndex(List<ListedStation> list) {
    this.list = list;
    bareId = prefixRemover(list.stream().map(ListedStation::id).toList(), ID_PREFIX);
    bareName = namePrefixRemover(list.stream().map(ListedStation::name).toList());
    for (JoinKey key : JoinKey.values()) {
      exact.put(key, index(key, value -> value));
      Map<String, List<Integer>> respelt = index(key, value -> key.loosely(Cells.ungrouped(value)));
      respelt.putAll(index(key, key::loosely));
      loose.put(key, respelt);
    }
  }

  /** Returns what strips a name of the prefix that most of these share, or else of its own code. */
  static UnaryOperator<String> namePrefixRemover(Collection<String> names) {
    UnaryOperator<String> once = prefixRemover(names, PREFIX);
    List<String> stripped = names.stream().map(once).toList();
    UnaryOperator<String> twice = prefixRemover(stripped, PREFIX);
    boolean coded =
        2 * stripped.stream().filter(n -> !withoutCode(n).equals(n)).count() > names.size();
    return name -> coded ? withoutCode(once.apply(name)) : twice.apply(once.apply(name));
  }

  private static String withoutCode(String name) {
    return Mention.LABELS.stream()
        .filter(form -> name.length() < 200)
        .map(form -> form.matcher(name))
        .filter(Matcher::matches)
        .map(parts -> parts.group("name"))
        .findFirst()
        .orElse(name);
  }

  private static UnaryOperator<String> prefixRemover(Collection<String> labels, Pattern form) {
    String prefix =
        labels.stream()
            .map(form::matcher)
            .filter(Matcher::lookingAt)
            .collect(Collectors.groupingBy(Matcher::group, Collectors.counting()))
            .entrySet()
            .stream()
            .filter(count -> count.getValue() > 1 && 5 * count.getValue() >= 4L * labels.size())
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse("");
    return label -> label.startsWith(prefix) ? label.substring(prefix.length()) : label;
  }

  String bareName(int row) {
    return bareName.apply(list.get(row).name());
  }

  List<String> valuesOf(JoinKey key, int row) {
    ListedStation.Labels labels = list.get(row).labels();
    return switch (key) {
      case CHOSEN_ID -> List.of(labels.chosenId());
      case ID -> List.of(labels.id());
      case SHORT_NAME -> List.of(labels.shortName());
      case OTHER_ID -> labels.otherIds();
      case BARE_ID ->
          Stream.of(bareId.apply(labels.id())).filter(id -> !id.equals(labels.id())).toList();
      case NAME -> names(labels).toList();
      case BARE_NAME -> names(labels).map(bareName).distinct().toList();
    };
  }

  private static Stream<String> names(ListedStation.Labels labels) {
    return Stream.concat(Stream.of(labels.name()), labels.otherNames().stream()).distinct();
  }

  private Map<String, List<Integer>> index(JoinKey key, UnaryOperator<String> spelling) {
    Map<String, List<Integer>> index = new HashMap<>();
    for (int row = 0; row < list.size(); row++) {
      for (String value : valuesOf(key, row)) {
        if (!value.isEmpty()) {
          index.computeIfAbsent(spelling.apply(value), v -> new ArrayList<>()).add(row);
        }
      }
    }
    index.remove("");
    return index;
  }

  /** Returns the rows with this label as it is written, or else as it may have been respelt. */
  List<Integer> find(JoinKey key, String value) {
    List<Integer> found = Objects.requireNonNull(exact.get(key)).get(value);
    return found != null ? found : findLoosely(key, value);
  }

  List<Integer> findLoosely(JoinKey key, String value) {
    Map<String, List<Integer>> index = Objects.requireNonNull(loose.get(key));
    if (index.isEmpty() || value.isEmpty()) {
      return List.of();
    }
    List<Integer> found = index.get(key.loosely(value));
    return found != null
        ? found
        : index.getOrDefault(key.loosely(Cells.ungrouped(value)), List.of());
  }
}
