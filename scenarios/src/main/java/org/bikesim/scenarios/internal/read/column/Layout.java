package org.bikesim.scenarios.internal.read.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a table plays which role. */
public final class Layout {
  private final Kind kind;
  private final List<Column> columns;
  private final Map<Role, Column> roles = new EnumMap<>(Role.class);
  private final List<String> missing = new ArrayList<>();
  private @Nullable DurationUnit durationUnit;
  private boolean inferred;

  Layout(Kind kind, List<Column> columns) {
    this.kind = kind;
    this.columns = columns;
  }

  public Kind kind() {
    return kind;
  }

  public List<Column> columns() {
    return columns;
  }

  public @Nullable Column column(Role role) {
    return roles.get(role);
  }

  public boolean has(Role role) {
    return roles.containsKey(role);
  }

  /** Returns whether the role has a column, and its heading has this meaning. */
  public boolean says(Role role, Meaning meaning) {
    Column column = roles.get(role);
    return column != null && column.says(meaning);
  }

  /** Returns what the table lacks to be of its kind, in words; nothing if it can be read. */
  public List<String> missing() {
    return missing;
  }

  /** Returns each role's heading. */
  public Map<String, String> headings() {
    Map<String, String> headings = new LinkedHashMap<>();
    roles.forEach((role, column) -> headings.put(role.toString(), column.heading().text()));
    return headings;
  }

  /** Returns the unit of the duration column, if it holds bare numbers and that is known. */
  public @Nullable DurationUnit durationUnit() {
    return durationUnit;
  }

  void setDurationUnit(@Nullable DurationUnit unit) {
    durationUnit = unit;
  }

  /** Returns whether values, more than headings, decided the roles. */
  public boolean isInferred() {
    return inferred;
  }

  public void markInferred() {
    inferred = true;
  }

  /** Returns whether it has a trip's time and station, whatever else it lacks. */
  public boolean resemblesTrips() {
    return (has(Role.START) || has(Role.END))
        && Stream.of(Role.FROM, Role.FROM_NAME, Role.TO, Role.TO_NAME).anyMatch(this::has);
  }

  void assign(Role role, Column column) {
    roles.put(role, column);
  }

  void pick(Role role, Predicate<Column> suits) {
    pick(role, suits, column -> 0);
  }

  /** Gives a vacant role the free column that suits it best; among equals, the leftmost. */
  void pick(Role role, Predicate<Column> suits, ToIntFunction<Column> merit) {
    if (has(role)) {
      return;
    }
    List<Column> suited =
        columns.stream()
            .filter(column -> !roles.containsValue(column) && suits.test(column))
            .sorted(
                Comparator.comparingInt(
                    c ->
                        (c.sample().isEmpty() ? 100 : 0)
                            + 3 * c.heading().unknownWords()
                            - merit.applyAsInt(c)))
            .toList();
    if (suited.isEmpty()) {
      return;
    }
    Column best = suited.get(0);
    assign(role, best);
    for (Column other : suited) {
      if (other.heading().text().equalsIgnoreCase(best.heading().text())
          && !other.sample().isEmpty()
          && !other.sample().equals(best.sample())) {
        missing.add(
            "single column for %s (columns %d and %d are both \"%s\")"
                .formatted(role, best.index() + 1, other.index() + 1, best.heading().text()));
      }
    }
  }

  void require(boolean present, String what) {
    if (!present) {
      missing.add(what);
    }
  }
}
