package org.bikesim.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.importing.ImportRequest;
import org.bikesim.scenarios.internal.importing.ImportRequest.Split;
import org.bikesim.scenarios.internal.importing.Importer;
import org.bikesim.scenarios.internal.importing.Inspector;
import org.bikesim.scenarios.internal.importing.Period;
import org.bikesim.scenarios.internal.importing.Period.DaysOfWeek;
import org.bikesim.scenarios.internal.importing.RoadOptions;
import org.bikesim.scenarios.internal.importing.StationOptions;
import org.bikesim.scenarios.internal.read.ReadOptions;

/**
 * Inspects and imports ten million made-up trips in a 512 MB heap, at 300,000 rows a second or
 * more. An argument gives another number of rows. The file takes about 1.5 GB of the temporary
 * folder.
 */
public final class ImportSpeed {
  private static final String HEAP = "-Xmx512m";
  private static final int TARGET_ROWS_A_SECOND = 300_000;
  private static final int STATIONS = 2000;
  private static final int BIKES = 30_000;
  private static final int DAYS = 90;

  private ImportSpeed() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    long rows = args.length > 0 ? Long.parseLong(args[0]) : 10_000_000;
    if (Runtime.getRuntime().maxMemory() > 512L << 20) {
      System.exit(runInSmallHeap(rows));
    }
    Path folder = Files.createTempDirectory("bikesim-import");
    boolean met;
    try {
      met = measure(folder, rows);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.exit(met ? 0 : 1);
  }

  private static int runInSmallHeap(long rows) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    return new ProcessBuilder(java, HEAP, "-cp", classes, ImportSpeed.class.getName(), "" + rows)
        .inheritIO()
        .start()
        .waitFor();
  }

  private static boolean measure(Path folder, long rows) throws IOException {
    Path trips = folder.resolve("trips.csv");
    writeTrips(trips, rows);
    System.out.printf(
        Locale.ROOT,
        "%,d rows, %,d MB; heap %d MB; target %,d rows a second%n",
        rows,
        Files.size(trips) >> 20,
        Runtime.getRuntime().maxMemory() >> 20,
        TARGET_ROWS_A_SECOND);

    long began = System.nanoTime();
    long usable = Inspector.inspect(List.of(trips), ReadOptions.NONE).usable();
    boolean met = report("inspect", rows, usable, began);

    // Whole days, so that every row ends up in the scenario: the worst case for memory.
    Period always = new Period(null, null, Set.of(), DaysOfWeek.ALL, Window.parse("00:00-24:00"));
    ImportRequest request =
        new ImportRequest(
            "benchmark",
            List.of(trips),
            List.of(),
            new StationOptions(null, 30, false, null),
            RoadOptions.NONE,
            always,
            Split.INTERLEAVED,
            ReadOptions.NONE);
    began = System.nanoTime();
    long used = Importer.into(folder.resolve("scenario"), request).trips().used();
    return report("import", rows, used, began) && met;
  }

  private static boolean report(String job, long rows, long kept, long began) {
    double seconds = (System.nanoTime() - began) / 1e9;
    boolean met = rows / seconds >= TARGET_ROWS_A_SECOND && kept == rows;
    System.out.printf(
        Locale.ROOT,
        "%-8s %,d rows kept in %.1f s: %,.0f rows a second, %s%n",
        job,
        kept,
        seconds,
        rows / seconds,
        met ? "met" : "MISSED");
    return met;
  }

  /** Rows are in no order of time, as in the largest operators' files. */
  private static void writeTrips(Path file, long rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    String[] stations = new String[STATIONS];
    Arrays.setAll(
        stations,
        s ->
            String.format(
                Locale.ROOT,
                "%d.%02d,Avenue %d & Street %d,%.6f,%.6f",
                5000 + s,
                s % 20,
                s / 50,
                s % 50,
                40.6 + 0.004 * Math.floor(s / 50.0),
                -74 + 0.004 * (s % 50)));
    int[] whereabouts = random.ints(BIKES, 0, STATIONS).toArray();
    DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");
    LocalDateTime first = LocalDateTime.of(2024, 6, 1, 0, 0);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("ride_id,started_at,ended_at,start_station_id,start_station_name,start_lat,");
      out.write("start_lng,end_station_id,end_station_name,end_lat,end_lng,bike_id\n");
      for (long row = 0; row < rows; row++) {
        // Each bike's rides follow one another, and the operator moves it before one in ten.
        int bike = (int) (row * BIKES / rows);
        long slot = DAYS * 86_400L / (rows / BIKES + 1);
        long ride = row - (bike * rows + BIKES - 1) / BIKES;
        LocalDateTime start = first.plusSeconds(ride * slot + random.nextLong(slot));
        int from = random.nextInt(10) == 0 ? random.nextInt(STATIONS) : whereabouts[bike];
        whereabouts[bike] = random.nextInt(STATIONS);
        out.write(
            String.join(
                ",",
                HexFormat.of().withUpperCase().toHexDigits(random.nextLong()),
                format.format(start),
                format.format(start.plusSeconds(60 + random.nextInt(1800))),
                stations[from],
                stations[whereabouts[bike]],
                bike + "\n"));
      }
    }
  }
}
