package org.bikesim.scenarios;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks that bad input is refused in the right words. */
public final class Refusals {
  private Refusals() {}

  public static void assertRefused(ThrowingCallable action, String... words) {
    assertThatThrownBy(action).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
  }
}
