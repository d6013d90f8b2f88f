package org.bikesim.agents.internal.behaviour;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Choice;
import org.bikesim.agents.Population;
import org.bikesim.agents.Situation;
import org.bikesim.agents.internal.FaultBarrier;
import org.bikesim.optimizer.internal.PluginHandle;
import org.bikesim.scenarios.BadInputException;

/** Reads a mix such as {@code impatient=0.5,walk:300+dock-wait=0.5}. */
public final class PopulationParser {
  private static final String EXAMPLE = "such as wait:10 or impatient=0.7,walk=0.3";

  private record Group(Behaviour behaviour, double share) {}

  private PopulationParser() {}

  /** Returns the mix, with each name looked up by the function. */
  public static Population parse(String text, Function<String, Behaviour> named) {
    String[] parts = text.split(",", -1);
    List<Group> groups = new ArrayList<>();
    for (String part : parts) {
      String[] sides = part.split("=", 2);
      if (sides.length == 1 && parts.length > 1) {
        throw new BadInputException(
            "\""
                + part.strip()
                + "\" in \""
                + text
                + "\" has no share; give a mix "
                + EXAMPLE
                + ".");
      }
      double share = sides.length == 1 ? 1 : number(sides[1], text);
      groups.add(new Group(behaviour(sides[0], text, named), share));
    }
    if (groups.size() == 1 && groups.get(0).share() != 1 && groups.get(0).share() != 100) {
      throw new BadInputException(
          "\"" + text + "\" leaves out the other customers; give a mix " + EXAMPLE + ".");
    }
    // A mix must open with a group that has members.
    groups.sort(Comparator.comparing(group -> group.share() == 0));
    Population population = Population.of(groups.get(0).behaviour(), groups.get(0).share());
    for (Group group : groups.subList(1, groups.size())) {
      population = population.and(group.behaviour(), group.share());
    }
    return population;
  }

  private static Behaviour behaviour(String term, String text, Function<String, Behaviour> named) {
    List<Behaviour> parts = new ArrayList<>();
    for (String part : term.split("\\+", -1)) {
      String[] sides = part.split(":", 2);
      Behaviour plain = named.apply(sides[0].strip());
      if (sides.length == 1) {
        parts.add(plain);
      } else {
        double value = number(sides[1], text);
        parts.add(FaultBarrier.behaviour(plain).ask("", () -> plain.withParameter(value)));
      }
    }
    String spelling = term.replaceAll("\\s", "");
    return parts.size() == 1 && parts.get(0).name().equals(spelling)
        ? parts.get(0)
        : new InTurn(spelling, parts.stream().map(PluginHandle::new).toList());
  }

  private static double number(String word, String text) {
    try {
      return new BigDecimal(word.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "\"" + word + "\" in \"" + text + "\" is not a number; give a mix " + EXAMPLE + ".", e);
    }
  }

  /** Follows the first part that does anything unusual. */
  private record InTurn(String name, List<PluginHandle<Behaviour>> parts)
      implements Behaviour, Serializable {
    @Override
    public Choice atEmptyStation(Situation situation) {
      return firstUnusual(part -> part.atEmptyStation(situation));
    }

    @Override
    public Choice atFullStation(Situation situation) {
      return firstUnusual(part -> part.atFullStation(situation));
    }

    @Override
    public int bikeReservationMinutes() {
      return (int) most(Behaviour::bikeReservationMinutes);
    }

    @Override
    public int dockReservationMinutes() {
      return (int) most(Behaviour::dockReservationMinutes);
    }

    @Override
    public double kmForReward(Situation situation) {
      return most(part -> part.kmForReward(situation));
    }

    private double most(ToDoubleFunction<Behaviour> question) {
      double most = 0;
      for (PluginHandle<Behaviour> part : parts) {
        most = Math.max(most, question.applyAsDouble(part.get()));
      }
      return most;
    }

    private Choice firstUnusual(Function<Behaviour, Choice> question) {
      for (PluginHandle<Behaviour> part : parts) {
        Choice choice = question.apply(part.get());
        if (!Choice.usual().equals(choice)) {
          return choice;
        }
      }
      return Choice.usual();
    }
  }
}
