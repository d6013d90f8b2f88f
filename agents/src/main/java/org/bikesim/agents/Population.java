package org.bikesim.agents;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.agents.internal.behaviour.BuiltInBehaviours;
import org.bikesim.optimizer.internal.PluginHandle;
import org.bikesim.scenarios.BadInputException;

/** The mix of behaviours among customers. Shares are weights: they need not sum to 1. Immutable. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Population implements Serializable {
  private static final long serialVersionUID = 1;

  private static final double MAX_SHARE = 1e9;
  private static final Population IMPATIENT = of(BuiltInBehaviours.IMPATIENT);

  private record Group(PluginHandle<Behaviour> handle, double share) implements Serializable {
    Group(Behaviour behaviour, double share) {
      this(new PluginHandle<>(behaviour), share);
      if (!(share >= 0 && share <= MAX_SHARE)) {
        throw new BadInputException(
            "The share of " + behaviour.name() + " is " + share + "; give one such as 0.3.");
      }
    }

    Behaviour behaviour() {
      return handle.get();
    }

    @Override
    public String toString() {
      return behaviour().name()
          + "="
          + BigDecimal.valueOf(share).stripTrailingZeros().toPlainString();
    }
  }

  private final List<Group> groups;
  private final double totalShare;
  private final boolean allImpatient;

  private Population(List<Group> groups) {
    this.groups = groups.stream().filter(group -> group.share() > 0).toList();
    this.totalShare = groups.stream().mapToDouble(Group::share).sum();
    this.allImpatient =
        this.groups.stream().map(Group::behaviour).allMatch(BuiltInBehaviours.IMPATIENT::equals);
    if (this.groups.isEmpty()) {
      throw new BadInputException("Some behaviour must have a share above 0.");
    }
  }

  /** Returns the paper's customers, who never wait or walk. */
  public static Population impatient() {
    return IMPATIENT;
  }

  /** Returns customers who all behave alike. */
  public static Population of(Behaviour behaviour) {
    return of(behaviour, 1);
  }

  /** Returns the first group of a mix; add the others with {@link #and}. */
  public static Population of(Behaviour behaviour, double share) {
    return new Population(List.of(new Group(behaviour, share)));
  }

  /** Returns a copy with one more group. */
  public Population and(Behaviour behaviour, double share) {
    return new Population(
        Stream.concat(groups.stream(), Stream.of(new Group(behaviour, share))).toList());
  }

  /** Returns the behaviour of the customer who drew this number from 0 up to 1. */
  public Behaviour behaviourOf(double draw) {
    double left = draw * totalShare;
    for (Group group : groups) {
      left -= group.share();
      if (left < 0) {
        return group.behaviour();
      }
    }
    return groups.get(groups.size() - 1).behaviour();
  }

  /** Returns the behaviours that have a share. */
  public List<Behaviour> behaviours() {
    return groups.stream().map(Group::behaviour).toList();
  }

  /** Returns whether every customer is the paper's impatient one. */
  public boolean isImpatient() {
    return allImpatient;
  }

  /** Returns the mix as {@code --behaviour} spells it. */
  @Override
  public String toString() {
    return groups.size() == 1
        ? groups.get(0).behaviour().name()
        : groups.stream().map(Group::toString).collect(joining(","));
  }
}
