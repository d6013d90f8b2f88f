package org.bikesim.scenarios.internal.generate;

import java.util.Locale;
import org.bikesim.scenarios.BadInputException;

/** How much made-up demand we agree to make. Checked before any is made. */
final class SizeLimits {
  static final int STATIONS = 5000;
  static final int TRIPS_PER_DAY = 1_000_000;
  static final int DAYS = 1000;

  private static final long TRIPS = 50_000_000;
  private static final int BYTES_PER_TRIP = 24;
  private static final int WORKING_BYTES_PER_TRIP_OF_A_DAY = 80;

  private SizeLimits() {}

  static void checkRange(String flag, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          String.format(Locale.ROOT, "%s is %d; give %d to %,d.", flag, value, least, most));
    }
  }

  static void checkTrips(long trips, int days, String remedy) {
    if (trips > TRIPS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "That is %,d trips in all, and the limit is %,d. %s.",
              trips,
              TRIPS,
              remedy));
    }
    long megabytes =
        (trips * BYTES_PER_TRIP + trips / days * WORKING_BYTES_PER_TRIP_OF_A_DAY) >> 20;
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    if (megabytes > heap) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%,d trips need about %,d MB, and Java has %,d MB. %s, or set JAVA_OPTS=-Xmx%dm.",
              trips,
              megabytes,
              heap,
              remedy,
              megabytes + megabytes / 4));
    }
  }
}
