package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The customers who are due in the coming minutes, on a timing wheel. Each joins MASON's schedule
 * only when their minute comes, since its heap is slow with every rider of a large city on it.
 */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
final class Sleepers implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MINUTES = 64;

  private final List<List<Customer>> wheel =
      Stream.<List<Customer>>generate(ArrayList::new).limit(MINUTES).toList();

  /** Keeps a customer until a later minute, and returns false if it is now or too far ahead. */
  boolean keep(Customer customer, long until, int now) {
    return until > now && until < now + MINUTES && wheel.get((int) (until % MINUTES)).add(customer);
  }

  /** Schedules those who are due in this minute. */
  void wake(int now) {
    List<Customer> due = wheel.get(now % MINUTES);
    for (int i = 0; i < due.size(); i++) {
      due.get(i).schedule(now);
    }
    due.clear();
  }
}
