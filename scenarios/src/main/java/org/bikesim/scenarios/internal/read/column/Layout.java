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
  private final List<String> doubts = new ArrayList<>();
  private List<Column> otherIds = List.of();
  private int forgivable;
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

  public String missingInWords() {
    return String.join(" and no ", missing);
  }

  public boolean isWhole() {
    return missing.isEmpty();
  }

  /** Returns whether it lacks only what a table of its kind can do without at need. */
  public boolean isSparse() {
    return forgivable > 0 && missing.size() == forgivable;
  }

  /** Returns how many roles have a column. */
  public int merit() {
    return roles.size();
  }

  /** Returns the choices that the user should hear of, each as the end of a sentence. */
  public List<String> doubts() {
    return doubts;
  }

  /** Returns the columns of station ids that have no role. */
  public List<Column> otherIds() {
    return otherIds;
  }

  void keepOtherIds(Predicate<Column> suits) {
    otherIds = columns.stream().filter(c -> !roles.containsValue(c) && suits.test(c)).toList();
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

  void reassign(Role from, Role to) {
    roles.put(to, roles.remove(from));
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

  void requireUnless(boolean present, String what, boolean mayDoWithout) {
    require(present, what);
    forgivable += !present && mayDoWithout ? 1 : 0;
  }

  void require(boolean present, String what) {
    if (!present) {
      missing.add(what);
    }
  }
}
