package org.bikesim.scenarios;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a network knows of real streets. Immutable. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
final class Streets implements Serializable {
  static final Streets NONE = new Streets(Map.of(), null);

  private static final long serialVersionUID = 1;

  /** Whole numbers, as six matrices of doubles would fill the memory in a large city. */
  static final class Ways implements Serializable {
    private static final long serialVersionUID = 1;

    final int[][] metres;
    final int[][] seconds;

    Ways(int stations, int[][] metres, int[][] seconds) {
      this.metres = checkedCopy(stations, metres);
      this.seconds = checkedCopy(stations, seconds);
    }

    private static int[][] checkedCopy(int size, int[][] matrix) {
      if (matrix.length != size
          || Arrays.stream(matrix)
              .anyMatch(row -> row.length != size || Arrays.stream(row).anyMatch(v -> v < 0))) {
        throw new BadInputException(
            "A matrix of streets must be %d by %d, with numbers of 0 or more."
                .formatted(size, size));
      }
      int[][] copy = new int[size][];
      for (int from = 0; from < size; from++) {
        copy[from] = matrix[from].clone();
        copy[from][from] = 0;
      }
      return copy;
    }
  }

  private final Map<Travel, Ways> ways = new EnumMap<>(Travel.class);
  final @Nullable String backdrop;

  private Streets(Map<Travel, Ways> ways, @Nullable String backdrop) {
    this.ways.putAll(ways);
    this.backdrop = backdrop;
  }

  @Nullable Ways of(Travel by) {
    return ways.get(by);
  }

  Streets with(Travel by, @Nullable Ways changed) {
    Streets copy = new Streets(ways, backdrop);
    copy.ways.compute(by, (same, old) -> changed);
    return copy;
  }

  Streets withBackdrop(String geoJson) {
    return new Streets(ways, geoJson);
  }
}
