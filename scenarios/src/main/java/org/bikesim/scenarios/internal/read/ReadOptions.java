package org.bikesim.scenarios.internal.read;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Map;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about their files, where the files do not say it themselves.
 *
 * @param zone the city's time zone; without it times stay as written
 * @param assumeUtc whether times with no offset are UTC
 * @param dateOrder the order in dates such as 01/02/2024
 * @param encoding the encoding of files with no byte-order mark
 * @param columns for a role, the heading or the position (from 1) of its column
 * @param filter the trips to leave out
 * @param seed spreads starts that are rounded
 */
public record ReadOptions(
    @Nullable ZoneId zone,
    boolean assumeUtc,
    @Nullable DateOrder dateOrder,
    @Nullable Charset encoding,
    Map<String, String> columns,
    TripFilter filter,
    long seed) {
  public static final ReadOptions NONE = new ReadOptions(null, false, null, null, Map.of());

  /** Keeps every trip, and takes the default seed. */
  public ReadOptions(
      @Nullable ZoneId zone,
      boolean assumeUtc,
      @Nullable DateOrder dateOrder,
      @Nullable Charset encoding,
      Map<String, String> columns) {
    this(zone, assumeUtc, dateOrder, encoding, columns, TripFilter.NONE, 1);
  }

  public ReadOptions withZone(ZoneId newZone) {
    return new ReadOptions(newZone, assumeUtc, dateOrder, encoding, columns, filter, seed);
  }

  public ReadOptions {
    columns = Map.copyOf(columns);
    if (assumeUtc && zone == null) {
      throw new BadInputException("--assume-utc needs --zone, the city's own time zone.");
    }
  }
}
