package org.bikesim.scenarios.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.internal.Days;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What import keeps of e-bikes and broken bikes. */
class BikeTypesTest extends TownFixture {
  private static final String TYPES =
      """
      {"ttl": 0, "data": {"vehicle_types": [
        {"vehicle_type_id": "a", "form_factor": "bicycle", "propulsion_type": "human"},
        {"vehicle_type_id": "b", "form_factor": "bicycle", "propulsion_type": "electric_assist"},
        {"vehicle_type_id": "c", "form_factor": "scooter", "propulsion_type": "electric"}]}}
      """;
  private static final String BY_TYPE =
      """
      'num_vehicles_available': 6, 'num_vehicles_disabled': 2, 'vehicle_types_available': [
        {'vehicle_type_id': 'a', 'count': 3}, {'vehicle_type_id': 'b', 'count': 1},
        {'vehicle_type_id': 'c', 'count': 2}]
      """;

  /** Monday's later trip, which is written first, is the electric one. */
  private Town riding(String heading, String classic, String electric) {
    return town.withTrips(
        """
        started_at,ended_at,start_station_id,end_station_id,%s
        2024-03-18 09:00,2024-03-18 09:10,11,12,%3$s
        2024-03-18 08:00,2024-03-18 08:10,11,13,%2$s
        2024-03-19 08:00,2024-03-19 08:10,13,11,%2$s
        """
            .formatted(heading, classic, electric));
  }

  private Town riding() {
    return riding("rideable_type", "classic_bike", "electric_bike");
  }

  private Day monday() {
    return Days.of(town.read().scenario()).get(0);
  }

  private Path snapshot(String name, String counts) {
    return town.write(
        name,
        "{'last_updated': 1710738000, 'ttl': 0, 'data': {'stations': [{'station_id': '11', %s}]}}"
            .formatted(counts)
            .replace('\'', '"'));
  }

  private void assertOpensWithOneEbikeAndTwoBroken() {
    BikeKinds kinds = monday().kinds().orElseThrow();
    assertThat(kinds.startingEbikes()[0]).isEqualTo(1);
    assertThat(kinds.startingBroken()).containsExactly(2, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "rideable_type, docked_bike, electric_bike",
    "bike_type, standard, electric",
    "Bike model, CLASSIC, PBSC_EBIKE",
    "Model, ICONIC, EFIT G5",
    "Electric bike, FALSE, TRUE",
    "is_ebike, 0, 1",
    "BikeType, Non-electric, E-Bike",
    "type_velo, mécanique, électrique",
    "Tipo de bicicleta, Mecánica, Eléctrica"
  })
  void eachTripKeepsItsKind(String heading, String classic, String electric) {
    riding(heading, classic, electric);

    BikeKinds kinds = monday().kinds().orElseThrow();

    assertThat(kinds.electricTrips()).isEqualTo(1);
    assertThat(kinds.isElectric(1)).isTrue();
    assertThat(kinds.startingEbikes()).as("half of 5, 10 and 3").containsExactly(3, 5, 1);
    assertThat(town.warnings()).doesNotContain("--ebikes");
  }

  @ParameterizedTest
  @CsvSource({
    "user_type, Classic, Electric Co staff",
    "type, Standard, Annual",
    "bike_type, single_bike, 1",
    "rideable_type, classic_bike, electric_scooter"
  })
  void otherWordsMakeNoEbike(String heading, String one, String other) {
    riding(heading, one, other);
    assertThat(monday().kinds()).isEmpty();
  }

  @Test
  void typesThatCannotBeToldAreNamed() {
    assertThat(riding("bike_type", "Mark 2", "electric").warnings()).contains("\"Mark 2\"");
    assertThat(riding("bike_type", "", "electric").warnings()).contains("no type of bike (2)");
  }

  @Test
  void theUserMayNameTheColumn() {
    riding("x7", "no", "yes").withColumns(Map.of("bike-type", "x7"));
    assertThat(monday().kinds().orElseThrow().isElectric(1)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "num_ebikes_available",
        "num_bikes_available_types.ebike",
        "Vélos électriques disponibles",
        "stands.availabilities.electricalBikes"
      })
  void aStatusTableSetsTheOpening(String heading) {
    String table =
        "station_id,time,has_ebikes,%s,num_bikes_available,num_bikes_disabled\n".formatted(heading)
            + "11,2024-03-18 05:59,0,1,6,2\n";
    riding().withStatus(town.write("status.csv", table));
    assertOpensWithOneEbikeAndTwoBroken();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'num_ebikes_available': 1",
        "'num_bikes_available_types': [{'mechanical': 5}, {'ebike': 1}]",
        "'num_bikes_available_types': {'classic': 5, 'electric': 1}"
      })
  void anOperatorsOwnFieldSetsTheOpening(String field) {
    String counts = "'num_bikes_available': 6, 'num_bikes_disabled': 2, " + field;
    riding().withZone("Europe/Amsterdam").withStatus(snapshot("status.json", counts));
    assertOpensWithOneEbikeAndTwoBroken();
  }

  @Test
  void vehicleTypesAreFoundWhereverTheyAreGiven() {
    Path status = snapshot("feed/station_status.json", BY_TYPE);
    riding().withZone("Europe/Amsterdam").withStatus(status);
    assertThat(town.warnings()).contains("vehicle_types.json");

    town.withStatus(status, town.write("elsewhere/vehicle_types.json", TYPES));
    assertOpensWithOneEbikeAndTwoBroken();

    town.write("feed/vehicle_types.json", TYPES.substring(0, 60));
    assertThat(town.withStatus(status).warnings()).contains("cut short");

    town.write("feed/vehicle_types.json", TYPES);
    assertOpensWithOneEbikeAndTwoBroken();
    town.withStatus(status.getParent());
    assertOpensWithOneEbikeAndTwoBroken();
  }

  @Test
  void brokenBikesNeedNoKindsOfTrip() {
    String table = "station_id,time,bikes,num_bikes_disabled\n11,2024-03-18 05:59,7,9\n";
    town.withStatus(town.write("status.csv", table));
    assertThat(monday().kinds().orElseThrow().startingBroken())
        .as("cut to the 10 docks")
        .containsExactly(3, 0, 0);
  }

  /** At 07:00 three classic bikes give way to three e-bikes, which the total does not show. */
  @Test
  void theOperatorsMovesOfEachKindAreStored() throws IOException {
    StringBuilder table = new StringBuilder("station_id,time,bikes,ebikes\n");
    table.append("13,2024-03-18 05:59,4,0\n");
    for (int minute = 0; minute < 120; minute++) {
      table.append(
          "13,2024-03-18 0%s:%s%s,4,%s\n"
              .formatted(6 + minute / 60, minute % 60 / 10, minute % 10, minute <= 60 ? 0 : 3));
    }
    riding().withStatus(town.write("status.csv", table.toString()));
    Scenario imported = Importer.into(folder.resolve("out"), town.request()).scenario();

    Scenario stored = Scenarios.load(folder.resolve("out"));

    Day monday = Days.of(stored).get(0);
    assertThat(monday.moves()).isEmpty();
    assertThat(monday.kinds().orElseThrow().moves(true)).containsExactly(new Move(60, 2, 3));
    assertThat(monday.kinds().orElseThrow().moves(false)).containsExactly(new Move(60, 2, -3));
    assertThat(Scenarios.checksum(stored)).isEqualTo(Scenarios.checksum(imported));
  }

  @Test
  void theChecksumCoversTheKinds() {
    assertThat(Scenarios.checksum(riding().read().scenario()))
        .isNotEqualTo(Scenarios.checksum(riding("bike_type", "ebike", "ebike").read().scenario()));
  }
}
