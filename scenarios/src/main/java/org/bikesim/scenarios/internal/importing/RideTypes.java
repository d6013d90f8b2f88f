package org.bikesim.scenarios.internal.importing;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.TripRow;
import org.bikesim.scenarios.internal.read.cell.BikeType;
import org.bikesim.scenarios.internal.read.cell.Cells;

/** Tells the rides on e-bikes from the rest, and warns of those that it cannot tell. */
final class RideTypes {
  private static final int MOST_REMEMBERED = 1000;
  private static final int MOST_NAMED = 4;

  private final Map<String, BikeType> words = new HashMap<>();
  private final Map<String, BikeType> answers = new HashMap<>();
  private final Set<String> unfamiliar = new TreeSet<>();
  private long electric;
  private long notGiven;

  boolean isElectric(TripRow row) {
    String word = row.bikeType();
    BikeType type = word.isEmpty() ? BikeType.NOT_GIVEN : typeOf(word, row.typeIsAnswer());
    if (type == BikeType.UNFAMILIAR && unfamiliar.size() < MOST_NAMED) {
      unfamiliar.add('"' + Cells.shortened(word) + '"');
    }
    notGiven += type == BikeType.NOT_GIVEN ? 1 : 0;
    electric += type == BikeType.ELECTRIC ? 1 : 0;
    return type == BikeType.ELECTRIC;
  }

  private BikeType typeOf(String word, boolean isAnswer) {
    Map<String, BikeType> known = isAnswer ? answers : words;
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(word, isAnswer ? BikeType::ofAnswer : BikeType::of);
  }

  void warn(Reading reading) {
    if (!unfamiliar.isEmpty()) {
      reading.warn(
          "Under --ebikes, these types of bike will count as classic: %s."
              .formatted(String.join(", ", unfamiliar)));
    }
    if (electric > 0 && notGiven > 0) {
      reading.warn(
          String.format(
              Locale.ROOT,
              "Under --ebikes, the rides that give no type of bike (%,d) will count as classic.",
              notGiven));
    }
  }
}
