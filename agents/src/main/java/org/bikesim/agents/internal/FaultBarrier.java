package org.bikesim.agents.internal;

import java.util.function.Supplier;
import org.bikesim.agents.Behaviour;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.NamedPolicy;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Code that the engine calls and that may go wrong. Its faults become errors that name it.
 *
 * @param title what messages call it
 * @param builtIn whether its faults are bikesim's own, and so are not bad input
 */
public record FaultBarrier(String title, boolean builtIn) {
  public static FaultBarrier policy(PolicyProvider provider) {
    return new FaultBarrier("Policy " + provider.name(), provider instanceof NamedPolicy);
  }

  public static FaultBarrier behaviour(Behaviour behaviour) {
    return new FaultBarrier("Behaviour " + behaviour.name(), false);
  }

  /** Returns the call's answer. {@code when} follows the verb in a message, after a space. */
  public <T> T ask(Object when, Supplier<@Nullable T> call) {
    T answer;
    try {
      answer = call.get();
    } catch (BadInputException refusal) {
      String reason = String.valueOf(refusal.getMessage());
      throw reason.startsWith("Behaviour ") || reason.startsWith(title)
          ? refusal
          : new BadInputException(title + " stopped" + spaced(when) + ": " + reason, refusal);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      StackTraceElement[] frames = fault.getStackTrace();
      String where = frames.length == 0 ? "" : " (at " + frames[0] + ")";
      throw error("failed" + spaced(when) + ": " + fault + where, fault);
    }
    if (answer == null) {
      throw error("returned null" + spaced(when) + ".", null);
    }
    return answer;
  }

  private static String spaced(Object when) {
    return (" " + when).stripTrailing();
  }

  public RuntimeException error(String what, @Nullable Throwable cause) {
    String message = title + " " + what;
    if (builtIn) {
      return new IllegalStateException(message, cause);
    }
    return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
  }
}
