package org.bikesim.experiments.internal.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.internal.allocation.DockLimits;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.DayResult;

/** Staff who take the bikes that find a station full. */
final class Valets implements Lever {
  private static final int SHOWN = 3;
  private static final int FEWEST_CANDIDATES = 5;
  private static final int STATIONS_A_CANDIDATE = 20;

  /** A valet is rostered for the hours in which the docks overflow on this share of days. */
  private static final double ROSTERED_SHARE = 0.25;

  private final Trials trials;
  private final DockLimits limits;
  private final Map<String, List<Post>> postsByBase = new HashMap<>();

  /** A station, its rostered hours of the window, and what staffing it is worth a day. */
  private record Post(int station, BitSet roster, double netValue) {}

  Valets(Trials trials, DockLimits limits) {
    this.trials = trials;
    this.limits = limits;
  }

  /** Returns the hours of the window in which a station holds more bikes than it has docks. */
  private static BitSet overflow(DayResult day, int station, DockLayout layout) {
    int[] stock = day.stock(station);
    BitSet hours = new BitSet();
    IntStream.range(1, stock.length)
        .filter(minute -> stock[minute] > layout.docks().get(station))
        .forEach(minute -> hours.set((minute - 1) / 60));
    return hours;
  }

  /** Overflow outside the roster is paid as overtime. */
  private double wages(DayResult day, int station, BitSet roster, DockLayout layout) {
    BitSet hours = overflow(day, station, layout);
    hours.or(roster);
    return hours.cardinality() * trials.request.prices().get(Price.CREW_HOUR);
  }

  /** Staffs the stations that lose most on training days, and returns them best first. */
  private List<Post> posts(Proposal base) throws InterruptedException {
    List<Post> known = postsByBase.get(base.name());
    if (known != null) {
      return known;
    }
    DockLayout layout = base.layout();
    List<DayResult> without = trials.trainingResults(base);
    double[] lostReturns =
        IntStream.range(0, layout.docks().size())
            .mapToDouble(s -> without.stream().mapToInt(day -> day.lossesAt(s).returns()).sum())
            .toArray();
    List<Integer> candidates =
        IntStream.range(0, lostReturns.length)
            .filter(s -> lostReturns[s] > 0 && !limits.isFixed(s))
            .boxed()
            .sorted(Comparator.comparingDouble(s -> -lostReturns[s]))
            .limit(Math.max(FEWEST_CANDIDATES, lostReturns.length / STATIONS_A_CANDIDATE))
            .toList();
    List<DayResult> staffed = trials.trainingResults(base.with(layout.withValets(candidates)));
    List<Post> posts = new ArrayList<>();
    for (int station : candidates) {
      List<BitSet> needed = staffed.stream().map(day -> overflow(day, station, layout)).toList();
      BitSet roster = new BitSet();
      IntStream.range(0, 24)
          .filter(
              hour ->
                  needed.stream().filter(day -> day.get(hour)).count()
                      >= ROSTERED_SHARE * needed.size())
          .forEach(roster::set);
      double saved =
          without.stream().mapToInt(day -> day.lossesAt(station).total()).sum()
              - staffed.stream().mapToInt(day -> day.lossesAt(station).total()).sum();
      double cost = staffed.stream().mapToDouble(day -> wages(day, station, roster, layout)).sum();
      double worth = saved * trials.request.prices().get(Price.LOST_RIDE);
      posts.add(new Post(station, roster, (worth - cost) / staffed.size()));
    }
    posts.sort(Comparator.comparingDouble(post -> -post.netValue()));
    postsByBase.put(base.name(), posts);
    return posts;
  }

  private Proposal with(Proposal base, List<Post> posts) {
    if (posts.isEmpty()) {
      return base;
    }
    DockLayout layout = base.layout();
    String label =
        posts.size() > 1
            ? "staff " + posts.size() + " valets"
            : "staff a valet at " + describe(posts.get(0));
    return base.plus(
            label,
            day ->
                posts.stream()
                    .mapToDouble(post -> wages(day, post.station(), post.roster(), layout))
                    .sum())
        .with(layout.withValets(posts.stream().map(Post::station).toList()));
  }

  private String describe(Post post) {
    Scenario city = trials.request.scenario();
    String name = Words.name(city.network().station(post.station()));
    return post.roster().isEmpty()
        ? name + " (on call)"
        : "%s (%s-%s)"
            .formatted(
                name,
                city.window().clock(60 * post.roster().nextSetBit(0)),
                city.window()
                    .clock(Math.min(city.window().minutes(), 60 * post.roster().length())));
  }

  private static int paying(List<Post> posts) {
    return (int) posts.stream().filter(post -> post.netValue() > 0).count();
  }

  @Override
  public Optional<Proposal> choose(Proposal base) throws InterruptedException {
    List<Post> posts = posts(base.withAdvisedStock());
    return posts.isEmpty()
        ? Optional.empty()
        : Optional.of(with(base.withAdvisedStock(), posts.subList(0, Math.max(1, paying(posts)))));
  }

  @Override
  public Curve<Proposal> curve() throws InterruptedException {
    Proposal base = trials.today.withAdvisedStock();
    List<Post> posts = posts(base);
    int most = Math.max(paying(posts), Math.min(SHOWN, posts.size()));
    NavigableMap<Integer, Proposal> steps = new TreeMap<>();
    Curve.doses(0, most, SHOWN + 1)
        .forEach(count -> steps.put(count, with(base, posts.subList(0, count))));
    return new Curve<>(
        "Valets",
        "A valet takes the bikes that find no dock, and is paid for each hour that overflows that day or on a quarter of training days. The best places are, in order: %s. On the training days, the number that pay is %d."
            .formatted(
                posts.stream().limit(most).map(this::describe).collect(Collectors.joining("; ")),
                paying(posts)),
        "valets",
        base,
        steps);
  }
}
