package org.bikesim.scenarios.internal.read;

import java.util.List;
import java.util.Objects;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.jspecify.annotations.Nullable;

/**
 * A row of a station list, as it stands.
 *
 * @param labels what it is called
 * @param place where it is, if the row says
 * @param docks how many bikes it takes
 * @param closed whether it is marked as out of service
 * @param line the row
 */
public record ListedStation(
    Labels labels, @Nullable Place place, Docks docks, boolean closed, Line line) {
  /**
   * The ways to refer to a station. Those that the row lacks are empty.
   *
   * @param id its id, or else its name
   * @param shortName the number on its sign
   * @param otherIds ids that it has in other systems
   * @param chosenId the id by which the user says that trips refer to it
   * @param name its name
   * @param otherNames its names in every language
   */
  public record Labels(
      String id,
      String shortName,
      List<String> otherIds,
      String chosenId,
      String name,
      List<String> otherNames) {}

  /**
   * What a row says of its docks.
   *
   * @param stated their total, or -1
   * @param derived their number as worked out from other counts, or -1
   * @param basis what those counts are, in words
   * @param virtual whether it is a marked area with no docks
   * @param valet whether staff take every bike that comes
   */
  public record Docks(int stated, int derived, String basis, boolean virtual, boolean valet) {}

  /** Returns a station that is known only by an id, a name and perhaps a place. */
  public static ListedStation of(String id, String name, @Nullable Place place, Line line) {
    Labels labels = new Labels(id, "", List.of(), "", name, List.of());
    return new ListedStation(labels, place, new Docks(-1, -1, "", false, false), false, line);
  }

  public String id() {
    return labels.id();
  }

  public String name() {
    return labels.name();
  }

  /** Returns its docks, or -1 if the row does not say. */
  public int capacity() {
    return docks.stated() >= 0 ? docks.stated() : docks.derived();
  }

  /** Returns the distance, or NaN if either place is unknown. */
  public double kmTo(@Nullable Place other) {
    return place == null || other == null ? Double.NaN : place.kmTo(other);
  }

  public boolean saysTheSameAs(ListedStation other) {
    return name().equals(other.name())
        && Objects.equals(place, other.place)
        && capacity() == other.capacity();
  }

  public ListedStation at(@Nullable Place newPlace) {
    return new ListedStation(labels, newPlace, docks, closed, line);
  }

  public ListedStation withDerivedCapacity(int capacity, String basis) {
    Docks derived = new Docks(docks.stated(), capacity, basis, docks.virtual(), docks.valet());
    return new ListedStation(labels, place, derived, closed, line);
  }
}
