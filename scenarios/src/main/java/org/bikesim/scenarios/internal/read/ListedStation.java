package org.bikesim.scenarios.internal.read;

import java.util.List;
import java.util.Objects;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.jspecify.annotations.Nullable;

/**
 * A row of a station list, as it stands.
 *
 * @param id its id, or else its name; empty if it has neither
 * @param shortName the number on its sign, or empty
 * @param otherIds ids that it had in earlier systems
 * @param name its name, or empty
 * @param otherNames its names in every language
 * @param place where it is, if the row says
 * @param statedCapacity its docks, or -1 if the row gives no total
 * @param capacityByType its docks as itemised by vehicle type, or -1
 * @param closed whether it is marked as out of service
 * @param virtual whether it is a marked area with no docks
 * @param line the row
 */
public record ListedStation(
    String id,
    String shortName,
    List<String> otherIds,
    String name,
    List<String> otherNames,
    @Nullable Place place,
    int statedCapacity,
    int capacityByType,
    boolean closed,
    boolean virtual,
    Line line) {
  /** Returns a station that is known only by an id, a name and perhaps a place. */
  public static ListedStation of(String id, String name, @Nullable Place place, Line line) {
    return new ListedStation(id, "", List.of(), name, List.of(), place, -1, -1, false, false, line);
  }

  /** Returns its docks, or -1 if the row does not say. */
  public int capacity() {
    return statedCapacity >= 0 ? statedCapacity : capacityByType;
  }

  /** Returns the distance, or NaN if either place is unknown. */
  public double kmTo(@Nullable Place other) {
    return place == null || other == null ? Double.NaN : place.kmTo(other);
  }

  public boolean saysTheSameAs(ListedStation other) {
    return name.equals(other.name)
        && Objects.equals(place, other.place)
        && capacity() == other.capacity();
  }

  public ListedStation at(@Nullable Place newPlace) {
    return new ListedStation(
        id,
        shortName,
        otherIds,
        name,
        otherNames,
        newPlace,
        statedCapacity,
        capacityByType,
        closed,
        virtual,
        line);
  }
}
