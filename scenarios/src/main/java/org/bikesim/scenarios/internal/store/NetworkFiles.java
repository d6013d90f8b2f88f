package org.bikesim.scenarios.internal.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.internal.output.CsvOutput;

/** The station list and the road matrices. */
final class NetworkFiles {
  private static final String STATIONS = "stations.csv";
  private static final String ROAD_KM = "road-km.csv";
  private static final String ROAD_MINUTES = "road-minutes.csv";
  private static final List<String> COLUMNS = List.of("id", "name", "lat", "lon", "capacity");

  private NetworkFiles() {}

  /** Distances along streets have a file of their own. */
  static boolean hasKmFile(Network network) {
    return network.hasRoadKm() && !network.hasStreets(Travel.TRUCK);
  }

  static void write(Network network, Path folder) throws IOException {
    CsvOutput.writeStaged(
        folder.resolve(STATIONS),
        COLUMNS,
        csv ->
            network
                .stations()
                .forEach(s -> csv.row(s.id(), s.name(), s.lat(), s.lon(), s.capacity())));
    if (hasKmFile(network)) {
      writeMatrix(folder.resolve(ROAD_KM), network, network::distanceKm);
    }
    if (network.hasRoadMinutes()) {
      writeMatrix(folder.resolve(ROAD_MINUTES), network, (a, b) -> roadMinutes(network, a, b));
    }
  }

  /** Returns the shortest-looking minutes that give exactly the network's driving seconds. */
  private static double roadMinutes(Network network, int from, int to) {
    double seconds = network.driveSeconds(from, to, 1);
    double minutes = seconds / 60;
    double rounded = Math.rint(minutes * 1e6) / 1e6;
    for (double candidate : new double[] {rounded, minutes, Math.nextUp(minutes)}) {
      if (60 * candidate == seconds) {
        return candidate;
      }
    }
    return Math.nextDown(minutes);
  }

  static void writeMatrix(Path file, Network network, BiFunction<Integer, Integer, Number> cell)
      throws IOException {
    CsvOutput.writeStaged(
        file,
        matrixColumns(network),
        csv -> {
          Object[] row = new Object[network.size() + 1];
          for (int from = 0; from < network.size(); from++) {
            row[0] = network.station(from).id();
            for (int to = 0; to < network.size(); to++) {
              row[to + 1] = cell.apply(from, to);
            }
            csv.row(row);
          }
        });
  }

  /** The corner is blank, which no station id can be. */
  private static List<String> matrixColumns(Network network) {
    List<String> columns = new ArrayList<>(List.of(""));
    network.stations().forEach(station -> columns.add(station.id()));
    return columns;
  }

  static Network read(Path folder, ScenarioIndex manifest) {
    Path file = folder.resolve(STATIONS);
    List<Station> stations = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    CsvInput.read(
        file,
        COLUMNS,
        row -> {
          if (!ids.add(row.text(0))) {
            throw row.fault(0, "an earlier row has the same one");
          }
          int capacity = row.whole(4, 0, Integer.MAX_VALUE);
          stations.add(
              new Station(row.text(0), row.text(1), row.decimal(2), row.decimal(3), capacity));
        });
    ScenarioIndex.checkRows(file, stations.size(), manifest.stations(), "stations");
    Network network;
    try {
      network = Network.of(stations).withDetourFactor(manifest.detourFactor());
    } catch (BadInputException e) {
      throw new BadInputException(folder.resolve(ScenarioIndex.FILE) + ": " + e.getMessage(), e);
    }
    if (manifest.roadKm()) {
      network = network.withRoadKm(readMatrix(folder.resolve(ROAD_KM), network));
    }
    if (manifest.roadMinutes()) {
      network = network.withRoadMinutes(readMatrix(folder.resolve(ROAD_MINUTES), network));
    }
    return StreetFiles.read(folder, manifest.streets(), network);
  }

  private static double[][] readMatrix(Path file, Network network) {
    double[][] matrix = new double[network.size()][network.size()];
    readMatrix(
        file,
        network,
        (row, from, to) -> {
          matrix[from][to] = row.decimal(to + 1);
          if (!(matrix[from][to] >= 0 && Double.isFinite(matrix[from][to]))) {
            throw row.fault(to + 1, "give a number of 0 or more");
          }
        });
    return matrix;
  }

  /** Takes one cell of a matrix, which is the row's field {@code to + 1}. */
  interface CellReader {
    void read(CsvInput row, int from, int to);
  }

  static void readMatrix(Path file, Network network, CellReader cells) {
    boolean[] seen = new boolean[network.size()];
    CsvInput.read(
        file,
        matrixColumns(network),
        row -> {
          int from = row.station(0, network);
          if (seen[from]) {
            throw row.fault(0, "an earlier row has the same one");
          }
          seen[from] = true;
          for (int to = 0; to < network.size(); to++) {
            cells.read(row, from, to);
          }
        });
    for (int from = 0; from < seen.length; from++) {
      if (!seen[from]) {
        throw new BadInputException(
            file + " has no row for station " + network.station(from).id() + ". Restore the file.");
      }
    }
  }
}
