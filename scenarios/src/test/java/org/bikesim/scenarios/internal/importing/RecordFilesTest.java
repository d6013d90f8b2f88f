package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.importing.Town.CLEAN;
import static org.bikesim.scenarios.internal.importing.Town.STATIONS;
import static org.bikesim.scenarios.internal.importing.Town.TRIPS;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.Days;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * JSON and XML that is not GBFS, laid out as operators and aggregators do, with invented values.
 */
class RecordFilesTest extends TownFixture {
  /** Each is a document around %s, and a station: id, name, latitude, longitude, docks, free. */
  static Stream<List<String>> lists() {
    return Stream.of(
        List.of(
            "<?xml version='1.0'?><stations lastUpdate='1710738000000'>%s</stations>",
            """
            <station><id>%s</id><name>%s</name><terminalName>0010%1$s</terminalName><lat>%s</lat>
            <long>%s</long><installed>true</installed><locked>false</locked><removalDate/>
            <installDate>1278947280000</installDate><nbBikes>4</nbBikes><nbEBikes>1</nbEBikes>
            <nbEmptyDocks>%6$s</nbEmptyDocks><nbDocks>%5$s</nbDocks></station>"""),
        List.of(
            "[%s]",
            """
            {'$type': 'Place', 'id': 'BikePoints_%s', 'url': '/Place/%1$s', 'commonName': '%s',
             'placeType': 'BikePoint', 'additionalProperties': [
              {'category': 'Description', 'key': 'TerminalName', 'value': '0010%1$s'},
              {'key': 'Installed', 'value': 'true'}, {'key': 'InstallDate', 'value': '1278947280000'},
              {'key': 'NbBikes', 'value': '4'}, {'key': 'NbEmptyDocks', 'value': '%6$s'},
              {'key': 'NbDocks', 'value': '%5$s'}, {'key': 'NbStandardBikes', 'value': '3'}],
             'children': [], 'lat': %s, 'lon': %s}"""),
        List.of(
            "[%s]",
            """
            {'number': %s, 'contract_name': 'town', 'name': '%s', 'address': '1 High St',
             'position': {'lat': %s, 'lng': %s}, 'banking': true, 'bike_stands': %s,
             'available_bike_stands': %s, 'available_bikes': 4, 'status': 'OPEN',
             'last_update': 1710738000000}"""),
        List.of(
            "[%s]",
            """
            {'number': %s, 'contractName': 'town', 'name': '%s', 'position': {'latitude': %s,
             'longitude': %s}, 'status': 'OPEN', 'lastUpdate': '2024-03-18T05:00:00Z', 'shape': null,
             'totalStands': {'availabilities': {'bikes': 4, 'stands': %6$s, 'mechanicalBikes': 3},
              'capacity': %5$s},
             'mainStands': {'availabilities': {'bikes': 2, 'stands': 1}, 'capacity': 3}}"""),
        List.of(
            """
            {'countries': [{'lat': 52.2, 'lng': 4.4, 'name': 'Firm', 'cities': [{'uid': 1, 'lat': 52.2,
             'lng': 4.4, 'name': 'Town', 'num_places': 3, 'places': [%s]}]}]}""",
            """
            {'uid': 900%s, 'lat': %3$s, 'lng': %4$s, 'bike': false, 'name': '%s', 'spot': true,
             'number': %1$s, 'booked_bikes': 0, 'bikes': 4, 'bikes_available_to_rent': 4,
             'active_place': 1, 'bike_racks': %5$s, 'free_racks': %6$s, 'special_racks': 0,
             'terminal_type': 'sign', 'bike_list': [{'number': '1', 'state': 'ok'}, {'number': '2'}],
             'bike_numbers': ['1', '2'], 'bike_types': {'150': 2}, 'rack_locks': false}"""),
        List.of(
            "<markers><country name='Firm' lat='52.2' lng='4.4'><city uid='1' name='Town' lat='52.2' lng='4.4'>%s</city></country></markers>",
            """
            <place uid='900%s' name='%s' lat='%s' lng='%s' spot='1' number='%1$s' bikes='4'
             bike_racks='%s' free_racks='%s'><bike number='1'/><bike number='2'/></place>"""),
        List.of(
            "{'network': {'id': 'town', 'name': 'Town', 'location': {'latitude': 52.2, 'longitude': 4.4}, 'stations': [%s]}}",
            """
            {'empty_slots': %6$s, 'extra': {'uid': '%s', 'renting': 1}, 'free_bikes': 4,
             'id': 'f3a%1$sc', 'name': '%s', 'latitude': %s, 'longitude': %s,
             'timestamp': '2024-03-18T05:00:00.4Z'}"""),
        List.of(
            "[%s]",
            """
            {'sno': '%s', 'sna': '%s', 'sarea': 'East', 'mday': '2024-03-18 06:00:00', 'act': '1',
             'latitude': %s, 'longitude': %s, 'Quantity': %s, 'available_rent_bikes': 4,
             'available_return_bikes': %s}"""),
        List.of(
            "{'retCode': 1, 'retVal': {%s}}",
            "'%s': {'sna': '%s', 'lat': '%s', 'lng': '%s', 'tot': '%s', 'sbi': '4', 'bemp': '%s'}"),
        List.of(
            "{'type': 'FeatureCollection', 'features': [%s]}",
            """
            {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [%4$s, %3$s]},
             'properties': {'id': %s, 'name': '%s', 'totalDocks': %5$s, 'bikesAvailable': 4}}"""));
  }

  static String list(List<String> form) {
    String stations =
        STATIONS
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .map(
                s ->
                    form.get(1).formatted(s[0], s[1], s[2], s[3], s[4], Integer.parseInt(s[4]) - 4))
            .collect(Collectors.joining(form.get(0).startsWith("<") ? "\n" : ",\n"));
    return form.get(0).formatted(stations).replace('\'', '"');
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("lists")
  void aListGivesTheStationsAndTheirStock(List<String> form) {
    Path file = town.write("list", list(form));
    Scenario scenario =
        town.withZone("Europe/Amsterdam").withStations(file).withStatus(file).read().scenario();
    assertThat(scenario.network().stations())
        .extracting(s -> "%s,%s,%s,%s".formatted(s.name(), s.lat(), s.lon(), s.capacity()))
        .isEqualTo(STATIONS.lines().skip(1).map(line -> line.substring(3)).toList());
    assertThat(Days.of(scenario)).extracting(day -> day.trips().size()).containsExactly(2, 1, 1);
    assertThat(Days.of(scenario).get(0).startingBikes(scenario.network())).containsExactly(4, 4, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [%s]                            | ,   | {'started_at': '%s', 'ended_at': '%s', 'start_station_id': '%s', 'end_station_id': %s}
          %s                              | ` ` | {'started_at': '%s', 'ended_at': '%s', 'start_station_id': %s, 'end_station_id': %s}
          {'page': {'n': 1}, 'data': [%s]}| ,   | {'start': {'time': '%s', 'station': {'id': %3$s}}, 'end': {'time': '%s', 'station': {'id': %4$s}}}
          <trips>%s</trips>               | ` ` | <trip start='%s' end='%s'><from>%s</from><to>%s</to></trip>
          """)
  void tripsMayBeRecords(String document, String between, String trip) {
    String trips =
        TRIPS
            .lines()
            .skip(1)
            .map(line -> trip.formatted((Object[]) line.split(",")))
            .collect(Collectors.joining(between + "\n"));
    town.withTrips(document.formatted(trips).replace('\'', '"'));
    assertThat(town.trips()).isEqualTo(CLEAN);
  }

  @Test
  void xmlIsReadInTheEncodingThatItDeclares() {
    String xml =
        "<?xml version='1.0' encoding='ISO-8859-2'?>"
            + list(
                List.of(
                    "<a>%s</a>", "<s id='%s' name='Łódź %s' lat='%s' lon='%s' capacity='%s'/>"));
    town.withStations(town.write("s.xml", xml.getBytes(Charset.forName("ISO-8859-2"))));
    assertThat(town.network().station(0).name()).isEqualTo("Łódź Mill Lane");
  }

  @Test
  void xmlResolvesNoEntities() {
    Path other = town.write("other.txt", "Elsewhere");
    for (String entity : List.of("'Within'", "SYSTEM '" + other.toUri() + "'")) {
      town.withStations(
          "<!DOCTYPE a [<!ENTITY e %s>]>".formatted(entity)
              + list(
                  List.of(
                      "<a>%s</a>",
                      "<s id='%s' lat='%3$s' lon='%4$s' docks='%5$s'><name>&e;</name></s>")));
      town.isRefused("stations.csv", "entity");
    }
  }

  static Stream<List<String>> beyondTheLimits() {
    String wide =
        IntStream.range(0, 9)
            .mapToObj(i -> "\"f" + i + "\":\"" + "x".repeat(20_000) + '"')
            .collect(Collectors.joining(",", "[{", "}]"));
    return Stream.of(
        List.of("[".repeat(5000), "nesting 64"),
        List.of("<a>".repeat(5000), "nesting 64"),
        List.of("[{\"name\": \"" + "x".repeat(300_000) + "\"}]", "100000 characters in a value"),
        List.of("<a><b>" + "x".repeat(300_000) + "</b></a>", "100000 characters in a value"),
        List.of("<a><" + "b".repeat(300_000) + "/></a>", "100000 characters in a value"),
        List.of(wide, "100000 characters in a record"),
        List.of("[{\"a\": [" + "0,".repeat(4_000_001) + "0]}]", "4000000 tokens"),
        List.of(
            "<a><s id='1'/>" + ("<b>" + "x".repeat(90_000) + "</b>").repeat(800) + "</a>",
            "64 MB"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void beyondTheLimits(List<String> textAndCause) {
    town.withStations(textAndCause.get(0)).isRefused("stations.csv", textAndCause.get(1));
  }

  @Test
  void recordsThatAreCutShortAreRefusedEvenInAFolder() {
    town.write("year/early.csv", TRIPS);
    town.write("year/late.json", "[{\"started_at\": \"2024-03-21 08:00\", \"ended_at\": \"2024-");
    town.withTrips(folder.resolve("year")).isRefused("late.json", "cut short");
  }
}
