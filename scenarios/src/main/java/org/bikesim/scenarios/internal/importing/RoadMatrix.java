package org.bikesim.scenarios.internal.importing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.read.MatrixReader;
import org.bikesim.scenarios.internal.read.MatrixReader.Measure;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.cell.Line;

/** Road distances or driving times between the network's stations, from the user's file. */
final class RoadMatrix {
  private final Path file;
  private final Network network;
  private final Reading reading;
  private final double[][] values;

  private RoadMatrix(Path file, Measure measure, City city, Network network, Reading reading) {
    this.file = file;
    this.network = network;
    this.reading = reading;
    values = new double[network.size()][network.size()];
    Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
    Mentions mentions = new Mentions();
    MatrixReader.read(
        file,
        measure,
        reading,
        (from, to, value, line) -> {
          mentions.of(from, "", line).count(true, () -> null);
          mentions.of(to, "", line).count(true, () -> null);
        });
    StationJoin join = city.join(mentions.all());
    MatrixReader.read(
        file,
        measure,
        reading,
        (from, to, value, line) ->
            set(
                city.stationOf(mentions.of(from, "", line), join),
                city.stationOf(mentions.of(to, "", line), join),
                value,
                line));
  }

  /** Returns the city's network with the detour factor and the matrices that were given. */
  static Network apply(City city, RoadOptions options, Reading reading) {
    Double detour = options.detourFactor();
    Network network = city.network().withDetourFactor(detour == null ? 1 : detour);
    Path distances = options.distances();
    if (distances != null) {
      RoadMatrix km = new RoadMatrix(distances, Measure.DISTANCE, city, network, reading);
      km.checkUnit(0.8, 10, "km", "km, metres or miles");
      km.fillGaps(detour != null, ", or pass --detour-factor to estimate them");
      network = network.withRoadKm(km.values);
    }
    Path travelTimes = options.travelTimes();
    if (travelTimes != null) {
      RoadMatrix minutes = new RoadMatrix(travelTimes, Measure.TIME, city, network, reading);
      minutes.checkUnit(0.4, 40, "minutes", "minutes, seconds or hours");
      minutes.fillGaps(false, "");
      network = network.withRoadMinutes(minutes.values);
    }
    return network;
  }

  private void set(int from, int to, double value, Supplier<Line> line) {
    if (from < 0 || to < 0 || from == to) {
      return;
    }
    if (!Double.isNaN(values[from][to]) && Math.abs(values[from][to] - value) > 1e-9) {
      throw new BadInputException(
          line.get().where() + ": " + pair(from, to) + " is given twice, with different values.");
    }
    values[from][to] = value;
  }

  /** Metres taken for kilometres would idle every truck without a word. */
  private void checkUnit(double least, double most, String unit, String units) {
    Network straight = Network.of(network.stations());
    int size = network.size();
    double[] perKm =
        IntStream.iterate(0, i -> i < size * size, i -> i + 1 + size * size / 100_000)
            .mapToDouble(i -> values[i / size][i % size] / straight.distanceKm(i / size, i % size))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (perKm.length == 0 && size > 1) {
      throw new BadInputException(file + " has no value for any two of the scenario's stations.");
    }
    double median = perKm.length == 0 ? least : perKm[perKm.length / 2];
    if (median < least || median > most) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s gives about %.3g %s for each straight kilometre, which cannot be right. Name the"
                  + " unit (%s) in the value column's heading, or in the corner of a square matrix.",
              file,
              median,
              unit,
              units));
    }
  }

  private void fillGaps(boolean estimate, String otherRemedy) {
    long mirrored = 0;
    long estimated = 0;
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        if (from == to || !Double.isNaN(values[from][to])) {
          continue;
        }
        if (!Double.isNaN(values[to][from])) {
          values[from][to] = values[to][from];
          mirrored++;
        } else if (estimate) {
          values[from][to] = network.distanceKm(from, to);
          values[to][from] = values[from][to];
          estimated++;
        } else {
          throw new BadInputException(
              "%s lacks %s. Add the missing pairs%s.".formatted(file, pair(from, to), otherRemedy));
        }
      }
    }
    if (mirrored > 0) {
      reading.warn(
          "%s gives %d pairs one way only; the way back is taken to be the same."
              .formatted(file, mirrored));
    }
    if (estimated > 0) {
      reading.warn(
          "%s lacks %d pairs; the detour factor stands in for them.".formatted(file, estimated));
    }
  }

  private String pair(int from, int to) {
    return "the way from station " + network.station(from).id() + " to " + network.station(to).id();
  }
}
