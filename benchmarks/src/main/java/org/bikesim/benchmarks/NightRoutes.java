package org.bikesim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bikesim.benchmarks.internal.RealData;
import org.bikesim.experiments.internal.Json;
import org.bikesim.optimizer.internal.night.NightProblem;
import org.bikesim.optimizer.internal.night.NightSolution;
import org.bikesim.optimizer.internal.night.RuinAndRecreate;

/**
 * Runs {@code night} on Dell'Amico's instances with the work of {@code --time-limit 10}. The clock
 * does not cut it short, so a busy machine changes no route; the time shown is the processor time
 * of the busier of its two threads. Arguments are the beginnings of instances' names (default:
 * all).
 */
public final class NightRoutes {
  private static final Duration LIMIT = Duration.ofSeconds(10);

  private NightRoutes() {}

  private record Result(boolean published, long metres, long reference, double seconds) {
    double gap() {
      return 100.0 * (metres - reference) / reference;
    }
  }

  public static void main(String[] args) throws IOException {
    Path folder = RealData.folder("night");
    List<Result> results = new ArrayList<>();
    for (Map.Entry<String, JsonNode> instance :
        Json.MAPPER.readTree(folder.resolve("expected.json").toFile()).properties()) {
      if (args.length == 0 || Stream.of(args).anyMatch(instance.getKey()::startsWith)) {
        results.add(solve(folder, instance.getKey(), instance.getValue()));
      }
    }
    summarise(
        "Published (target: within 0.5%, and 26 of 28 equal)",
        results.stream().filter(Result::published).toList());
    summarise(
        "Best known (target: none longer)",
        results.stream().filter(result -> !result.published()).toList());
  }

  private static Result solve(Path folder, String name, JsonNode expected) {
    NightProblem problem = NightProblem.read(folder.resolve(name + ".json"));
    Map<Long, Long> before = nanosByThread();
    NightSolution solution = RuinAndRecreate.solve(problem, LIMIT, Duration.ofDays(1), 1);
    long nanos =
        nanosByThread().entrySet().stream()
            .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L))
            .max()
            .orElse(0);
    boolean published = expected.has("published");
    long reference = expected.get(published ? "published" : "bestKnown").asLong();
    Result result = new Result(published, solution.metres(), reference, nanos / 1e9);
    System.out.printf(
        Locale.ROOT,
        "%-22s %7d m against %7d: %+6.2f%% in %.1f s%n",
        name,
        result.metres(),
        reference,
        result.gap(),
        result.seconds());
    return result;
  }

  private static Map<Long, Long> nanosByThread() {
    return Arrays.stream(ManagementFactory.getThreadMXBean().getAllThreadIds())
        .boxed()
        .collect(Collectors.toMap(id -> id, ManagementFactory.getThreadMXBean()::getThreadCpuTime));
  }

  private static void summarise(String title, List<Result> results) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d shorter, %d equal, %d longer; mean %+.2f%%, worst %+.3f%%; at most %.1f s%n",
        title,
        results.stream().filter(result -> result.gap() < 0).count(),
        results.stream().filter(result -> result.gap() == 0).count(),
        results.stream().filter(result -> result.gap() > 0).count(),
        results.stream().mapToDouble(Result::gap).average().orElse(0),
        results.stream().mapToDouble(Result::gap).max().orElse(0),
        results.stream().mapToDouble(Result::seconds).max().orElse(0));
  }
}
