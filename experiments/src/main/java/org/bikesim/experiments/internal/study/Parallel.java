package org.bikesim.experiments.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Work on several threads whose outcome, even a failure, does not depend on their number. */
public final class Parallel {
  private Parallel() {}

  /** Work on one item, which may itself wait for other threads. */
  @FunctionalInterface
  public interface Work<T, R> {
    R apply(T item) throws InterruptedException;
  }

  /** Returns the results in the items' order, or throws what the first failing item threw. */
  public static <T, R> List<R> map(List<T> items, int threads, Work<T, R> work)
      throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<R>> futures = new ArrayList<>();
      items.forEach(item -> futures.add(pool.submit(() -> work.apply(item))));
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
