package org.bikesim.scenarios.internal.read.column;

import static org.bikesim.scenarios.internal.read.column.Meaning.AVAILABLE;
import static org.bikesim.scenarios.internal.read.column.Meaning.BIKE;
import static org.bikesim.scenarios.internal.read.column.Meaning.CLOSED;
import static org.bikesim.scenarios.internal.read.column.Meaning.DOCK;
import static org.bikesim.scenarios.internal.read.column.Meaning.DURATION;
import static org.bikesim.scenarios.internal.read.column.Meaning.ELECTRIC;
import static org.bikesim.scenarios.internal.read.column.Meaning.END;
import static org.bikesim.scenarios.internal.read.column.Meaning.ID;
import static org.bikesim.scenarios.internal.read.column.Meaning.INSTALLED;
import static org.bikesim.scenarios.internal.read.column.Meaning.LAT;
import static org.bikesim.scenarios.internal.read.column.Meaning.LON;
import static org.bikesim.scenarios.internal.read.column.Meaning.MILLIS;
import static org.bikesim.scenarios.internal.read.column.Meaning.MINUTES;
import static org.bikesim.scenarios.internal.read.column.Meaning.NAME;
import static org.bikesim.scenarios.internal.read.column.Meaning.OTHER;
import static org.bikesim.scenarios.internal.read.column.Meaning.POSITION;
import static org.bikesim.scenarios.internal.read.column.Meaning.RENTING;
import static org.bikesim.scenarios.internal.read.column.Meaning.REPORTED;
import static org.bikesim.scenarios.internal.read.column.Meaning.RETURNING;
import static org.bikesim.scenarios.internal.read.column.Meaning.SECONDS;
import static org.bikesim.scenarios.internal.read.column.Meaning.SHORT;
import static org.bikesim.scenarios.internal.read.column.Meaning.START;
import static org.bikesim.scenarios.internal.read.column.Meaning.STATE;
import static org.bikesim.scenarios.internal.read.column.Meaning.STATION;
import static org.bikesim.scenarios.internal.read.column.Meaning.TIME;
import static org.bikesim.scenarios.internal.read.column.Meaning.TRIP;
import static org.bikesim.scenarios.internal.read.column.Meaning.TYPE;
import static org.bikesim.scenarios.internal.read.column.Meaning.UTC;
import static org.bikesim.scenarios.internal.read.column.Meaning.VALET;
import static org.bikesim.scenarios.internal.read.column.Meaning.VIRTUAL;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.cell.BikeType;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.bikesim.scenarios.internal.read.cell.SpeltDuration;

/** Recognises columns by what their headings mean and their values look like. */
public final class ColumnRules {
  private final Layout layout;

  private ColumnRules(Layout layout) {
    this.layout = layout;
  }

  /** Reads the columns as a table of this kind. Those that the user mapped come first. */
  public static Layout apply(Kind kind, List<Column> columns, Map<Role, String> mapped) {
    Layout layout = new Layout(kind, columns);
    mapped.forEach(
        (role, name) ->
            find(columns, name)
                .filter(column -> role.appliesTo(kind))
                .ifPresent(column -> layout.assign(role, column)));
    ColumnRules rules = new ColumnRules(layout);
    switch (kind) {
      case TRIPS -> rules.trips();
      case STATUS -> rules.status();
      case STATIONS -> rules.stations();
    }
    return layout;
  }

  /** Finds a column by its heading, or by its position from 1. */
  public static Optional<Column> find(List<Column> columns, String name) {
    if (Cells.isWhole(name)) {
      return columns.stream().filter(c -> c.index() + 1 == Cells.count(name)).findFirst();
    }
    return columns.stream()
        .filter(c -> c.heading().text().equals(name))
        .findFirst()
        .or(
            () ->
                columns.stream()
                    .filter(c -> Cells.fold(c.heading().text()).equals(Cells.fold(name)))
                    .findFirst());
  }

  private void trips() {
    Predicate<Column> start = c -> c.says(START) && !c.says(END, OTHER);
    Predicate<Column> end = c -> c.says(END) && !c.says(START, OTHER);
    time(Role.START, Role.START_CLOCK, start);
    time(Role.END, Role.END_CLOCK, end);
    if (!layout.has(Role.START)) {
      time(Role.START, Role.START_CLOCK, c -> c.says(TIME) && c.saysOnly(TIME, TRIP, UTC));
    }
    duration();
    durationUnit();
    tripEnd(start, TripEndRoles.FROM);
    tripEnd(end, TripEndRoles.TO);
    layout.pick(
        Role.BIKE,
        c -> c.says(BIKE) && namesBike(c) && (c.says(ID) || !c.holdsNames()),
        c -> c.says(ID) ? 1 : 0);
    layout.pick(
        Role.TRIP,
        c ->
            c.says(ID) && c.saysOnly(ID, TRIP) && (c.says(TRIP) || c.heading().unknownWords() == 0),
        c -> c.says(TRIP) ? 5 : 0);
    layout.pick(Role.BIKE_TYPE, ColumnRules::givesBikeType, c -> c.says(BIKE) ? 1 : 0);

    layout.require(
        hasTime(Role.START, Role.START_CLOCK),
        "start date with a time of day (start)" + firstStart());
    layout.require(
        hasEndTime()
            || layout.has(Role.SECONDS)
            || layout.has(Role.MINUTES)
            || durationExplainsItself(),
        "end time (end) or duration with a known unit (seconds or minutes)");
    layout.require(layout.has(Role.FROM) || layout.has(Role.FROM_NAME), "start station (from)");
    layout.require(layout.has(Role.TO) || layout.has(Role.TO_NAME), "end station (to)");
  }

  /** Shows what stands in place of a start, which a spreadsheet may have cut to 09:09.7. */
  private String firstStart() {
    return Stream.of(Role.START, Role.START_CLOCK)
        .map(layout::column)
        .filter(Objects::nonNull)
        .flatMap(column -> column.sample().stream())
        .findFirst()
        .map(cell -> " but \"" + Cells.shortened(cell) + "\"")
        .orElse("");
  }

  /** A bare "model" or "type" may be the customer's, so its values must name a kind of bike. */
  private static boolean givesBikeType(Column column) {
    if (!column.saysOnly(BIKE, TYPE, ELECTRIC, OTHER, ID, NAME)) {
      return false;
    }
    if (column.says(ELECTRIC)) {
      return column.sample().stream().anyMatch(cell -> Cells.isYes(cell) || Cells.isNo(cell));
    }
    return column.says(TYPE)
        && (column.says(BIKE)
            || (Heading.words(column.heading().text()).count() == 1
                && column.sample().stream().anyMatch(BikeType::namesOnlyABike)));
  }

  private static boolean namesBike(Column column) {
    Heading ending = column.heading().ending();
    return column.saysOnly(BIKE, ID)
        || (column.saysOnly(BIKE, ID, TRIP) && ending.says(BIKE) && ending.saysOnly(BIKE, ID));
  }

  private void time(Role date, Role clock, Predicate<Column> side) {
    Predicate<Column> timely =
        side.and(c -> !c.says(STATION, ID, NAME, LAT, LON, DURATION, DOCK, BIKE));
    layout.pick(
        date,
        timely.and(Column::holdsDates),
        c ->
            (c.hasClockFrom(1) ? 20 : 0)
                + (c.says(TIME) ? 5 : 0)
                - (c.says(UTC, REPORTED) ? 1 : 0));
    Column picked = layout.column(date);
    if (picked == null || !picked.hasClockFrom(1)) {
      // An hour whose minutes stand apart is not the whole time of day.
      boolean minutesApart =
          layout.columns().stream()
              .anyMatch(
                  c ->
                      side.test(c)
                          && c.says(MINUTES)
                          && !c.says(DURATION, TRIP)
                          && Cells.fold(c.heading().text()).matches(".*minut[eo]"));
      layout.pick(
          clock,
          timely.and(Column::holdsClocksAlone).and(c -> !minutesApart || !c.holdsCounts()),
          c -> c.holdsCounts() ? -10 : 0);
    }
    if (!layout.has(clock)) {
      // With no readable values the heading decides, and the rows then say what is wrong.
      layout.pick(date, timely.and(c -> c.says(TIME)));
    }
  }

  private boolean hasTime(Role date, Role clock) {
    Column column = layout.column(date);
    return column != null && (layout.has(clock) || !column.holdsDates() || column.hasClockFrom(0));
  }

  private void duration() {
    if (layout.has(Role.SECONDS) || layout.has(Role.MINUTES) || layout.has(Role.DURATION)) {
      return;
    }
    Predicate<Column> length =
        c ->
            (c.says(DURATION, TRIP) || isBareUnit(c))
                && c.saysOnly(DURATION, TRIP, TIME, SECONDS, MINUTES, MILLIS);
    layout.pick(Role.SECONDS, length.and(c -> c.says(SECONDS)));
    layout.pick(Role.MINUTES, length.and(c -> c.says(MINUTES)));
    layout.pick(
        Role.DURATION,
        length.and(c -> c.says(DURATION, TIME) && !c.holdsDates()),
        c -> c.says(MILLIS) ? 1 : 0);
    if (hasEndTime() && !layout.has(Role.SECONDS) && !layout.has(Role.MINUTES)) {
      layout.pick(Role.DURATION, c -> c.saysOnly(START, TRIP) && DurationUnit.holdsSpeltRides(c));
    }
  }

  /** A size tells the unit less surely than an end time does, so it is the last resort. */
  private void durationUnit() {
    Column duration = layout.column(Role.DURATION);
    if (duration != null && duration.says(MILLIS)) {
      layout.setDurationUnit(DurationUnit.MILLISECONDS);
    } else if (duration != null && !hasEndTime()) {
      layout.setDurationUnit(DurationUnit.bySize(duration));
    }
  }

  private boolean hasEndTime() {
    return hasTime(Role.END, Role.END_CLOCK) || layout.has(Role.END_CLOCK);
  }

  /** "Minutes" is a duration; "minute" may be a part of the start time. */
  private static boolean isBareUnit(Column column) {
    return column.heading().unknownWords() == 0
        && column.saysOnly(SECONDS, MINUTES)
        && Cells.fold(column.heading().text()).matches(".{3,}[sn]");
  }

  private boolean durationExplainsItself() {
    Column duration = layout.column(Role.DURATION);
    return duration != null
        && (layout.durationUnit() != null
            || duration.sample().stream().anyMatch(cell -> SpeltDuration.seconds(cell) >= 0));
  }

  private void tripEnd(Predicate<Column> side, TripEndRoles end) {
    coordinates(side, end.lat, end.lon, end.position);
    station(
        end.id,
        end.name,
        side.and(c -> c.saysOnly(START, END, STATION, ID, NAME, SHORT, TRIP, DOCK, POSITION, BIKE))
            .and(c -> c.says(STATION) || !c.says(BIKE))
            .and(c -> c.says(STATION, ID, NAME) || !(c.holdsClocksAlone() || c.holdsDates()))
            .and(c -> c.says(STATION, ID, NAME) || c.heading().unknownWords() == 0)
            .and(c -> c.says(STATION, ID, NAME) || !c.says(POSITION) || !holdsPositions(c)));
  }

  private void coordinates(Predicate<Column> about, Role lat, Role lon, Role position) {
    // X and Y may be in metres, so a spelt-out heading comes first.
    ToIntFunction<Column> speltOut = c -> c.heading().text().length() > 2 ? 1 : 0;
    if (!layout.has(position)) {
      layout.pick(lat, about.and(c -> c.says(LAT) && !holdsPositions(c)), speltOut);
      layout.pick(lon, about.and(c -> c.says(LON) && !holdsPositions(c)), speltOut);
    }
    if (!layout.has(lat) || !layout.has(lon)) {
      layout.pick(position, about.and(c -> c.says(POSITION, LAT) && holdsPositions(c)));
    }
  }

  private static boolean holdsPositions(Column column) {
    return column.sample().stream().anyMatch(cell -> Place.parse(cell) != null);
  }

  /** A heading such as "Start station" may stand over ids or names; its values tell which. */
  private void station(Role id, Role name, Predicate<Column> about) {
    Predicate<Column> proper = about.and(c -> c.says(STATION) || !c.says(DOCK));
    layout.pick(id, proper.and(c -> c.says(ID) && !c.says(NAME)), ColumnRules::stationMerit);
    layout.pick(
        name,
        proper.and(c -> c.says(NAME) && !c.says(SHORT)),
        c -> stationMerit(c) + (c.holdsNames() ? 10 : 0));
    layout.pick(id, proper.and(c -> !c.holdsNames()), ColumnRules::stationMerit);
    layout.pick(name, proper.and(Column::holdsNames), ColumnRules::stationMerit);
    if (!layout.has(id) && !layout.has(name)) {
      layout.pick(name, about.and(c -> c.says(NAME) || (!c.says(ID) && c.holdsNames())));
      layout.pick(id, about.and(c -> c.says(ID, START, END)));
    }
  }

  private static int stationMerit(Column column) {
    return (column.says(STATION) ? 5 : 0) - (column.says(SHORT) ? 6 : 0);
  }

  private static boolean namesStation(Column column) {
    return namesDock(column)
        || (column.says(STATION, ID, NAME)
            && column.saysOnly(STATION, ID, NAME, SHORT, column.says(STATION) ? BIKE : STATION));
  }

  /** Some operators call a station a dock. "Dock id" names one; "number of docks" counts them. */
  private static boolean namesDock(Column column) {
    return column.says(DOCK)
        && column.saysOnly(DOCK, STATION, ID, NAME)
        && (column.says(NAME) || Cells.fold(column.heading().text()).matches(".*(id|code)"));
  }

  private void stations() {
    Predicate<Column> plain = c -> !c.says(START, END, OTHER);
    coordinates(plain, Role.LAT, Role.LON, Role.POSITION);
    StockRules.counts(layout);
    StockRules.capacity(layout, plain.and(c -> !namesDock(c)));
    station(Role.ID, Role.NAME, ColumnRules::namesStation);
    Predicate<Column> code = c -> !c.holdsNames() && c.heading().unknownWords() < 2;
    layout.pick(Role.SHORT_NAME, c -> namesStation(c) && (c.says(SHORT) || code.test(c)));
    layout.keepOtherIds(code.and(c -> namesStation(c) && c.says(ID)));
    layout.pick(Role.VALET, c -> c.says(VALET));
    layout.pick(Role.STATE, c -> c.says(STATE, INSTALLED, CLOSED) && !c.holdsDates());
    layout.pick(Role.VIRTUAL, c -> c.says(VIRTUAL));
    layout.pick(
        Role.VIRTUAL, c -> c.says(OTHER) && c.sample().stream().anyMatch(Cells::meansVirtual));
    layout.require(layout.has(Role.ID) || layout.has(Role.NAME), "station id or name (id, name)");
    layout.require(
        layout.has(Role.LAT) == layout.has(Role.LON) || layout.has(Role.POSITION),
        layout.has(Role.LAT) ? "longitude (lon)" : "latitude (lat)");
    layout.requireUnless(
        Stream.of(Role.LAT, Role.LON, Role.POSITION, Role.CAPACITY).anyMatch(layout::has),
        "coordinates (lat, lon)",
        layout.has(Role.ID) && layout.has(Role.NAME));
  }

  private void status() {
    time(Role.TIME, Role.CLOCK, c -> !c.says(OTHER, INSTALLED, START, END));
    StockRules.counts(layout);
    layout.pick(Role.EBIKES, StockRules::countsEbikes, c -> c.says(AVAILABLE) ? 1 : 0);
    station(Role.STATION, Role.STATION_NAME, ColumnRules::namesStation);
    layout.pick(Role.RETURNING, c -> c.says(RETURNING));
    layout.pick(Role.RENTING, c -> c.says(RENTING));
    layout.pick(Role.RENTING, c -> c.says(STATE) && c.saysOnly(STATE, STATION));
    layout.pick(Role.INSTALLED, c -> c.says(INSTALLED) && !c.holdsDates());
    layout.require(layout.has(Role.STATION) || layout.has(Role.STATION_NAME), "station (station)");
    layout.requireUnless(
        hasTime(Role.TIME, Role.CLOCK),
        "date with a time of day (time)",
        !layout.has(Role.TIME) && !layout.has(Role.CLOCK));
    layout.require(layout.has(Role.BIKES), "count of bikes (bikes)");
  }
}
