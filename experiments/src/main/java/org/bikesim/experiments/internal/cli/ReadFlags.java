package org.bikesim.experiments.internal.cli;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.ReadOptions;
import org.bikesim.scenarios.internal.read.TripFilter;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user says about input files that do not say it themselves. */
final class ReadFlags {
  @Option(
      names = "--zone",
      paramLabel = "ID",
      order = 500,
      description = "The city's time zone, such as Europe/Oslo. Needed for times in UTC.")
  private @Nullable String zone;

  @Option(names = "--assume-utc", order = 501, description = "Times that name no zone are UTC.")
  private boolean assumeUtc;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      order = 502,
      description = "How to read dates such as 01/02/2024, if the file does not show it.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 503,
      description = "For files that are not Unicode or windows-1252, such as Shift_JIS.")
  private @Nullable String encoding;

  @Option(
      names = "--columns",
      paramLabel = "ROLE=HEADING",
      split = ",",
      order = 504,
      description = {
        "Name columns that are not recognised, by heading or by position from 1.",
        "Trips: start, start-clock, end, end-clock, seconds, minutes, from, from-name, from-lat,"
            + " from-lon, from-position, to, to-name, to-lat, to-lon, to-position, bike, trip.",
        "Stations: id, short-name, name, lat, lon, position, capacity, more-capacity,"
            + " bikes, free-docks, state, virtual, valet. For GBFS, id is the field that trips use.",
        "Status: station, station-name, time, clock, bikes, free-docks, broken-bikes,"
            + " broken-docks, renting, returning, installed."
      })
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--exclude",
      paramLabel = "HEADING=VALUE",
      order = 505,
      description =
          "Leave out the trips with this value, such as UserRole=Maintenance. Repeatable.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--min-round-trip",
      paramLabel = "SECONDS",
      order = 506,
      description = "Leave out false starts: rides that are back at their start sooner.")
  private int minRoundTrip;

  ReadOptions options(long seed) {
    TripFilter filter = new TripFilter(excluded, minRoundTrip);
    return new ReadOptions(zoneId(), assumeUtc, dateOrder, charset(), columns, filter, seed);
  }

  private @Nullable ZoneId zoneId() {
    if (zone == null) {
      return null;
    }
    String given = zone.strip().replace(' ', '_');
    Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
    try {
      return ZoneId.of(known.stream().filter(given::equalsIgnoreCase).findFirst().orElse(given));
    } catch (DateTimeException e) {
      String city = given.substring(given.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
      String example =
          known.stream()
              .filter(id -> id.toLowerCase(Locale.ROOT).endsWith("/" + city))
              .findFirst()
              .orElse("America/New_York");
      throw new BadInputException(
          "--zone: \"%s\" is not a time zone. Give one such as %s.".formatted(zone, example), e);
    }
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding: \"%s\" is not known. Give one such as windows-1250.".formatted(encoding), e);
    }
  }
}
