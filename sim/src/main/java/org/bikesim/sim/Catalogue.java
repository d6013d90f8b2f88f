package org.bikesim.sim;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Population;
import org.bikesim.agents.internal.FaultBarrier;
import org.bikesim.agents.internal.behaviour.BuiltInBehaviours;
import org.bikesim.agents.internal.behaviour.PopulationParser;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.BuiltInPolicies;
import org.bikesim.optimizer.internal.BuiltInSolvers;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.BadInputException;

/** The policies, solvers and behaviours that can be chosen by name. Immutable. */
public final class Catalogue {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*");

  private final List<PolicyProvider> policies;
  private final List<Solver> solvers;
  private final List<Behaviour> behaviours;

  private Catalogue(
      List<PolicyProvider> policies, List<Solver> solvers, List<Behaviour> behaviours) {
    this.policies = List.copyOf(policies);
    this.solvers = List.copyOf(solvers);
    this.behaviours = List.copyOf(behaviours);
  }

  /** Returns only what ships with bikesim. */
  public static Catalogue builtIn() {
    return new Catalogue(BuiltInPolicies.all(), BuiltInSolvers.all(), BuiltInBehaviours.all());
  }

  /** Returns what ships with bikesim, then what {@link ServiceLoader} finds in the class loader. */
  public static Catalogue load(ClassLoader plugins) {
    return new Catalogue(
        extend(BuiltInPolicies.all(), PolicyProvider.class, PolicyProvider::name, plugins),
        extend(BuiltInSolvers.all(), Solver.class, Solver::name, plugins),
        extend(BuiltInBehaviours.all(), Behaviour.class, Behaviour::name, plugins));
  }

  private static <T> List<T> extend(
      List<T> builtIn, Class<T> service, Function<T, String> nameOf, ClassLoader plugins) {
    List<T> all = new ArrayList<>(builtIn);
    try {
      ServiceLoader.load(service, plugins).forEach(all::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new BadInputException("A plugin cannot be loaded: " + e.getMessage() + cause, e);
    }
    Set<String> laterNames =
        service == Behaviour.class ? BuiltInBehaviours.LATER_NAMES : BuiltInPolicies.LATER_NAMES;
    Map<String, String> owners = new HashMap<>();
    for (T item : List.copyOf(all)) {
      String owner = builtIn.contains(item) ? "bikesim" : "Plugin " + item.getClass().getName();
      String name =
          new FaultBarrier(owner, false).ask("when asked its name", () -> nameOf.apply(item));
      if (!NAME.matcher(name).matches()) {
        throw new BadInputException(
            owner + " is named \"" + name + "\"; use only letters, digits, '.', '-' and '_'.");
      }
      String earlier = owners.putIfAbsent(name, owner);
      if ("bikesim".equals(earlier) && laterNames.contains(name)) {
        owners.put(name, owner);
        all.removeIf(other -> builtIn.contains(other) && nameOf.apply(other).equals(name));
      } else if (earlier != null) {
        throw new BadInputException(
            owner + " is named \"" + name + "\", a name that " + earlier + " already uses.");
      }
    }
    return all;
  }

  /** Returns those that run on any scenario, which {@code operator} does not. */
  public List<PolicyProvider> policies() {
    return policies;
  }

  public List<Solver> solvers() {
    return solvers;
  }

  public List<Behaviour> behaviours() {
    return behaviours;
  }

  public PolicyProvider policy(String name) {
    return find(
        "policy",
        name,
        Stream.concat(policies.stream(), Stream.of(BuiltInPolicies.OPERATOR)).toList(),
        PolicyProvider::name);
  }

  public Solver solver(String name) {
    return find("solver", name, solvers, Solver::name);
  }

  /** Reads a behaviour or a mix, such as {@code impatient=0.5,walk:300+dock-wait=0.5}. */
  public Population population(String spelling) {
    return PopulationParser.parse(
        spelling, name -> find("behaviour", name, behaviours, Behaviour::name));
  }

  private static <T> T find(String what, String name, List<T> items, Function<T, String> nameOf) {
    for (T item : items) {
      if (nameOf.apply(item).equals(name)) {
        return item;
      }
    }
    throw new BadInputException(
        "There is no %s \"%s\"; choose from %s."
            .formatted(what, name, items.stream().map(nameOf).collect(joining(", "))));
  }
}
