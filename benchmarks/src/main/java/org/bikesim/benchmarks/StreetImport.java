package org.bikesim.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.bikesim.benchmarks.internal.TimedCommand;
import org.bikesim.benchmarks.internal.censoring.ScratchFolder;
import org.bikesim.scenarios.internal.Earth;

/**
 * Times {@code import --osm} for 2,000 stations on a grid of 200 by 200 junctions, 100 m apart.
 * Every tenth street is a main road; the others are one-way, and only main roads cross the river.
 */
public final class StreetImport {
  private static final int STATIONS = 2000;
  private static final int SIDE = 200;
  private static final int RIVER = SIDE / 2 + 4;
  private static final double BLOCK_DEGREES = 0.1 / Earth.KM_PER_DEGREE;
  private static final int TARGET_SECONDS = 120;

  private StreetImport() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path map = scratch.path().resolve("grid.osm");
      Path stations = scratch.path().resolve("stations.csv");
      Path trips = scratch.path().resolve("trips.csv");
      Path city = args.length > 0 ? Path.of(args[0]) : scratch.path().resolve("city");
      writeMap(map);
      writeCity(stations, trips);
      TimedCommand imported =
          TimedCommand.run(
              "import", "--trips", trips, "--stations", stations, "--osm", map, "--out", city);
      System.out.println("import --osm, in a heap of 2 GB: " + imported.against(TARGET_SECONDS));
      System.out.printf(
          Locale.ROOT,
          "%d stations, with a median detour of %.2f for trucks%n",
          imported.json().at("/scenario/stations").asInt(),
          imported.json().at("/detours/trucks/median").asDouble());
      TimedCommand day = TimedCommand.run("run", "--scenario", city, "--policy", "static");
      System.out.printf(
          Locale.ROOT, "Loading it and running a day: %.1f s of CPU%n", day.cpuSeconds());
    }
  }

  private static void writeMap(Path file) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println("<osm version='0.6'>");
      for (int node = 0; node < SIDE * SIDE; node++) {
        int row = node / SIDE;
        out.printf(
            Locale.ROOT,
            "<node id='%d' lat='%.7f' lon='%.7f'/>%n",
            node + 1,
            row * BLOCK_DEGREES,
            node % SIDE * BLOCK_DEGREES);
      }
      for (int line = 0; line < SIDE; line++) {
        writeStreet(out, 3 * line + 1, line, line * SIDE, 1, SIDE);
        int length = line % 10 == 0 ? RIVER + 2 : RIVER + 1;
        writeStreet(out, 3 * line + 2, line, line, SIDE, length);
        writeStreet(out, 3 * line + 3, line, (RIVER + 1) * SIDE + line, SIDE, SIDE - RIVER - 1);
      }
      out.println("</osm>");
    }
  }

  private static void writeStreet(
      PrintWriter out, int id, int line, int first, int step, int nodes) {
    out.print("<way id='" + id + "'>");
    for (int i = 0; i < nodes; i++) {
      out.print("<nd ref='" + (first + i * step + 1) + "'/>");
    }
    out.printf(
        "<tag k='highway' v='%s'/><tag k='oneway' v='%s'/></way>%n",
        line % 10 == 0 ? "secondary" : "residential",
        line % 10 == 0 ? "no" : line % 2 == 0 ? "yes" : "-1");
  }

  private static void writeCity(Path stations, Path trips) throws IOException {
    Random random = new Random(1);
    try (PrintWriter list = new PrintWriter(Files.newBufferedWriter(stations));
        PrintWriter rides = new PrintWriter(Files.newBufferedWriter(trips))) {
      list.println("id,name,lat,lon,capacity");
      rides.println("start_time,end_time,start_station_id,end_station_id");
      for (int s = 1; s <= STATIONS; s++) {
        list.printf(
            Locale.ROOT,
            "%1$d,Station %1$d,%2$.6f,%3$.6f,8%n",
            s,
            (1 + random.nextDouble(SIDE - 3)) * BLOCK_DEGREES,
            (1 + random.nextDouble(SIDE - 3)) * BLOCK_DEGREES);
        for (int trip = 0; trip < 12; trip++) {
          rides.printf(
              Locale.ROOT,
              "2024-04-0%1$d 08:%2$02d,2024-04-0%1$d 09:%2$02d,%3$d,%4$d%n",
              1 + trip % 3,
              random.nextInt(60),
              s,
              1 + random.nextInt(STATIONS));
        }
      }
    }
  }
}
