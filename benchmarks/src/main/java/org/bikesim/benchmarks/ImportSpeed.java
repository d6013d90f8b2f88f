package org.bikesim.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import org.bikesim.benchmarks.internal.censoring.ScratchFolder;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.importing.Account;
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
 * more. An argument gives another number of rows. The file takes about 2 GB of the temporary
 * folder.
 */
public final class ImportSpeed {
  private static final String HEAP = "-Xmx512m";
  private static final int TARGET_ROWS_A_SECOND = 300_000;
  private static final int STATIONS = 2000;
  private static final int BIKES = 30_000;
  private static final int DAYS = 90;

  private interface Job {
    long soundRows() throws IOException;
  }

  private ImportSpeed() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    long rows = args.length > 0 ? Long.parseLong(args[0]) : 10_000_000;
    if (Runtime.getRuntime().maxMemory() > 512L << 20) {
      System.exit(runInSmallHeap(rows));
    }
    boolean met;
    try (ScratchFolder folder = ScratchFolder.create()) {
      met = measure(folder.path(), rows);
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

    // Over whole days every row ends up in the scenario, which is the worst case for memory.
    Period always = new Period(null, null, Set.of(), DaysOfWeek.ALL, Window.parse("00:00-24:00"));
    boolean met =
        time("inspect", rows, () -> Inspector.inspect(List.of(trips), ReadOptions.NONE).usable());
    met &=
        time(
            "import weekday mornings",
            rows,
            () -> importInto(folder.resolve("mornings"), trips, Period.WEEKDAY_MORNINGS));
    met &=
        time("import every row", rows, () -> importInto(folder.resolve("always"), trips, always));
    return met;
  }

  private static long importInto(Path folder, Path trips, Period period) throws IOException {
    ImportRequest request =
        new ImportRequest(
            "benchmark",
            List.of(trips),
            List.of(),
            new StationOptions(null, 30, false, null),
            false,
            RoadOptions.NONE,
            period,
            Split.INTERLEAVED,
            false,
            ReadOptions.NONE);
    Account account = Importer.into(folder, request).trips();
    return account.used() + account.outsideWindow();
  }

  private static boolean time(String name, long rows, Job job) throws IOException {
    long began = System.nanoTime();
    double cpuBefore = cpuSeconds();
    long sound = job.soundRows();
    double seconds = (System.nanoTime() - began) / 1e9;
    boolean met = rows / seconds >= TARGET_ROWS_A_SECOND && sound == rows;
    System.out.printf(
        Locale.ROOT,
        "%-24s %,d sound rows in %.1f s (%.1f s of CPU): %,.0f rows a second, %s%n",
        name,
        sound,
        seconds,
        cpuSeconds() - cpuBefore,
        rows / seconds,
        met ? "met" : "MISSED");
    return met;
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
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
