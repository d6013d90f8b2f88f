package org.bikesim.optimizer;

import java.io.Serializable;
import java.util.Map;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Window;

/**
 * How fast a fleet drives.
 *
 * @param byHour the factor on the speed in each span of the day
 * @param factor the one in force
 */
record Speed(double kmh, Map<Window, Double> byHour, double factor) implements Serializable {
  private static final int DAY = 24 * 60;

  Speed {
    Fleet.check("The truck speed, in km/h,", kmh, 1, 200);
    byHour = Map.copyOf(byHour);
    for (Window span : byHour.keySet()) {
      if (!(byHour.get(span) >= 0.1 && byHour.get(span) <= 3)) {
        throw new BadInputException(
            "The factor on speed in %s is %s; give 0.1 to 3, such as 0.7 for 30%% slower."
                .formatted(span, byHour.get(span)));
      }
      for (Window other : byHour.keySet()) {
        if (!other.equals(span) && covers(span, other.opensAt())) {
          throw new BadInputException("The spans " + span + " and " + other + " overlap.");
        }
      }
    }
  }

  private static boolean covers(Window span, int minuteOfDay) {
    return Math.floorMod(minuteOfDay - span.opensAt(), DAY) < span.minutes();
  }

  double factorAt(int minuteOfDay) {
    for (Map.Entry<Window, Double> span : byHour.entrySet()) {
      if (covers(span.getKey(), minuteOfDay)) {
        return span.getValue();
      }
    }
    return 1;
  }
}
