package org.bikesim.experiments.internal.serve;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.Resources;
import org.bikesim.experiments.internal.report.ResultsJson;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.sim.BikeSim;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.AgentDay;
import org.bikesim.sim.internal.ModelRun;
import org.bikesim.sim.internal.Planner;
import org.bikesim.sim.internal.settings.Cautions;
import org.jspecify.annotations.Nullable;

/** Carries out a client's requests. */
public final class Session {
  /** What the command does for a session, as it would for {@code run} and {@code compare}. */
  public interface Host {
    Catalogue catalogue();

    /** Checks all that a comparison needs, before the client plays its days. */
    Judge judge(String clientName, List<String> policies, @Nullable Path out);

    /** Returns what writes a day's files by running it from its opening, if any are wanted. */
    Optional<Consumer<ModelRun>> dayWriter();
  }

  /** Compares the client's results with other policies', and writes any report. */
  public interface Judge {
    Comparison compare(PolicyResults client) throws IOException, InterruptedException;
  }

  private record Trial(PlayedDays played, Judge judge) {}

  /** The world that {@code reset} opens. Its copies are numbered from 1. */
  private static final int ORIGINAL = 0;

  private static final Map<String, List<String>> FIELDS =
      Map.of(
          "reset",
          fields("day", "seed"),
          "observe",
          fields("world"),
          "act",
          fields("world", "stops", "routes"),
          "ask",
          fields("world", "policy"),
          "copy",
          fields("world"),
          "discard",
          fields("world"),
          "drives",
          fields("station"),
          "trips",
          fields("day"),
          "begin-comparison",
          fields("name", "policies", "out"),
          "compare",
          fields("learningMillis"));

  private final Episodes episodes;
  private final Cautions cautions;
  private final Host host;
  private final Map<Integer, Episode> worlds = new HashMap<>();
  private int copies;
  private @Nullable Trial trial;
  private Consumer<DayResult> afterFirstDay = day -> {};

  /** Takes the day that the flags name, as it opens or as a checkpoint left it. */
  public Session(RunningDay first, boolean resumed, Cautions cautions, Host host) {
    this.episodes = new Episodes(first, resumed);
    this.cautions = cautions;
    this.host = host;
  }

  private static List<String> fields(String... own) {
    return Stream.concat(Stream.of("op", "version"), Stream.of(own)).toList();
  }

  ObjectNode greeting() {
    Simulation simulation = episodes.simulation();
    Settings settings = simulation.settings();
    ObjectNode root = Json.object().put("format", "bikesim-serve");
    root.put("bikesim", Resources.version()).setAll(ResultsJson.about(simulation.scenario()));
    root.put("dispatch", episodes.onArrival() ? "arrival" : "tick");
    root.put("carryOver", settings.carryOver()).put("seed", settings.seed());
    return root.setAll(WorldJson.city(simulation.scenario(), settings.fleet()));
  }

  ObjectNode answer(Request request) throws IOException, InterruptedException {
    String op = request.get("op").text();
    List<String> fields = FIELDS.get(op);
    if (fields == null) {
      throw new BadInputException(
          "There is no op \"%s\". Choose from %s."
              .formatted(op, String.join(", ", new TreeSet<>(FIELDS.keySet()))));
    }
    request.allow(fields);
    int id = request.integerOr("world", ORIGINAL);
    return switch (op) {
      case "reset" -> reset(request);
      case "observe" -> state(id);
      case "act" -> act(id, request);
      case "ask" -> ask(world(id), request);
      case "copy" -> copy(id);
      case "discard" -> discard(id);
      case "drives" -> drives(request);
      case "trips" -> WorldJson.trips(trainingDay(request));
      case "begin-comparison" -> beginComparison(request);
      case "compare" -> compare(request);
      default -> throw new IllegalStateException(op + " has fields but no answer");
    };
  }

  private Episode world(int id) {
    Episode episode = worlds.get(id);
    if (episode == null) {
      throw new BadInputException(
          id == ORIGINAL ? "No day is open. Reset first." : "There is no world " + id + ".");
    }
    return episode;
  }

  private ObjectNode reset(Request request) {
    BikeSim model = episodes.open(request);
    host.dayWriter().ifPresent(writer -> afterFirstDay = replayer(model.copy(), writer));
    if (trial != null) {
      trial.played().begin(model.today());
    }
    worlds.put(ORIGINAL, new Episode(model));
    return advance(ORIGINAL);
  }

  /** A checkpoint lies between minutes, where a client never stops, so the day is run again. */
  private static Consumer<DayResult> replayer(BikeSim spare, Consumer<ModelRun> writer) {
    return day -> {
      ModelRun run = ((AgentDay) spare.today()).run();
      run.rewind();
      run.repeat(day.decisions().stream().map(Planner.Recorded::of).toList());
      writer.accept(run);
    };
  }

  private ObjectNode act(int id, Request request) {
    Episode episode = world(id);
    episode.apply(PlanJson.read(request, episode.decision()));
    return advance(id);
  }

  private ObjectNode advance(int id) {
    Episode episode = world(id);
    try {
      episode.advance();
    } catch (BadInputException pluginFault) {
      // It stopped in the middle of a step, and cannot go on from there.
      worlds.remove(id);
      throw pluginFault;
    }
    if (id == ORIGINAL) {
      for (DayResult day : episode.justClosed()) {
        if (trial != null) {
          trial.played().add(day);
        }
        afterFirstDay.accept(day);
        afterFirstDay = later -> {};
      }
    }
    return state(id);
  }

  private ObjectNode state(int id) {
    Episode episode = world(id);
    Simulation simulation = episode.today().simulation();
    ObjectNode root = Json.object().put("world", id).put("done", episode.pending().isEmpty());
    root.set(
        "observation",
        episode
            .pending()
            .map(WorldJson::observation)
            .orElseGet(() -> WorldJson.closing(episode.today())));
    root.set("totals", episode.totals().json(simulation.settings().policyOptions()));
    ArrayNode closed = root.putArray("closed");
    for (DayResult day : episode.justClosed()) {
      ObjectNode figures = ResultsJson.of(simulation, DayFigures.of(day), cautions);
      closed.add(figures.<ObjectNode>without("policy"));
    }
    return root;
  }

  private ObjectNode ask(Episode episode, Request request) {
    Simulation simulation = episode.today().simulation();
    boolean hasOwn = !simulation.policyName().equals(ClientPolicy.NAME);
    String name =
        hasOwn && !request.has("policy") ? simulation.policyName() : request.get("policy").text();
    Snapshot now = episode.decision();
    Plan plan =
        episode.ask(
            name,
            () -> episodes.adviser(host.catalogue().policy(name), simulation.settings(), now));
    return PlanJson.write(plan, now);
  }

  private ObjectNode copy(int id) {
    Episode copy = world(id).copy();
    copies++;
    worlds.put(copies, copy);
    return state(copies);
  }

  private ObjectNode discard(int id) {
    world(id);
    worlds.remove(id);
    return Json.object();
  }

  private ObjectNode drives(Request request) {
    Simulation simulation = episodes.simulation();
    return WorldJson.drives(
        simulation.scenario().network(),
        simulation.settings().fleet(),
        request.get("station").integer());
  }

  private Day trainingDay(Request request) {
    return episodes
        .trainingDay(request.get("day").date())
        .orElseThrow(
            () ->
                new BadInputException(
                    "\"day\" is not a training day. No other's trips are shown."));
  }

  private ObjectNode beginComparison(Request request) {
    String name = request.get("name").text();
    List<String> others = request.get("policies").items().stream().map(Request::text).toList();
    Path out = request.has("out") ? Path.of(request.get("out").text()) : null;
    trial = new Trial(new PlayedDays(name, episodes.simulation()), host.judge(name, others, out));
    return Json.object();
  }

  private ObjectNode compare(Request request) throws IOException, InterruptedException {
    if (trial == null) {
      throw new BadInputException("Send begin-comparison first, and then play the test days.");
    }
    int learningMillis = Math.max(0, request.integerOr("learningMillis", 0));
    Comparison comparison = trial.judge().compare(trial.played().results(learningMillis));
    trial = null;
    return ResultsJson.of(comparison);
  }
}
