package org.bikesim.scenarios.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Travel;

/** The folder {@code streets}: two matrices for each way of travel, and the backdrop. */
final class StreetFiles {
  private static final String FOLDER = "streets";
  private static final String BACKDROP = "backdrop";

  /** What the index may list. */
  static final List<String> PARTS =
      Stream.concat(Stream.of(Travel.values()).map(StreetFiles::part), Stream.of(BACKDROP))
          .toList();

  private StreetFiles() {}

  private static String part(Travel by) {
    return by.name().toLowerCase(Locale.ROOT);
  }

  private static Path matrix(Path folder, Travel by, String unit) {
    return folder.resolve(FOLDER).resolve(part(by) + "-" + unit + ".csv");
  }

  private static Path backdrop(Path folder) {
    return folder.resolve(FOLDER).resolve(BACKDROP + ".geojson");
  }

  /** Writes what the network has of streets, and returns those parts' names. */
  static List<String> write(Network network, Path folder) throws IOException {
    List<String> parts = new ArrayList<>();
    for (Travel by : Travel.values()) {
      if (network.hasStreets(by)) {
        NetworkFiles.writeMatrix(
            matrix(folder, by, "metres"),
            network,
            (from, to) -> Math.round(1000 * network.distanceKm(by, from, to)));
        NetworkFiles.writeMatrix(
            matrix(folder, by, "seconds"),
            network,
            (from, to) -> Math.round(60 * network.travelMinutes(by, from, to, by.usualKmh())));
        parts.add(part(by));
      }
    }
    if (network.backdrop().isPresent()) {
      Files.createDirectories(folder.resolve(FOLDER));
      Files.writeString(backdrop(folder), network.backdrop().orElseThrow());
      parts.add(BACKDROP);
    }
    return parts;
  }

  /** Returns the network with these parts. */
  static Network read(Path folder, List<String> parts, Network bare) {
    Network network = bare;
    for (Travel by : Travel.values()) {
      if (parts.contains(part(by))) {
        network =
            network.withStreets(
                by,
                readMatrix(matrix(folder, by, "metres"), bare),
                readMatrix(matrix(folder, by, "seconds"), bare));
      }
    }
    try {
      return parts.contains(BACKDROP)
          ? network.withBackdrop(Files.readString(backdrop(folder)).replace("\uFEFF", ""))
          : network;
    } catch (IOException e) {
      throw CsvInput.cannotRead(backdrop(folder), e);
    } catch (BadInputException e) {
      throw new BadInputException(
          backdrop(folder) + ": " + e.getMessage() + " Restore it, or make the scenario again.", e);
    }
  }

  private static int[][] readMatrix(Path file, Network network) {
    int[][] matrix = new int[network.size()][network.size()];
    NetworkFiles.readMatrix(
        file,
        network,
        (row, from, to) -> matrix[from][to] = row.whole(to + 1, 0, Integer.MAX_VALUE));
    return matrix;
  }
}
