package org.bikesim.scenarios.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Lets a second thread take in each batch of rows while this one parses the next. */
final class ReadAhead<T> {
  private static final int BATCH_ROWS = 512;

  /** Keeps a batch of very wide rows within the heap. */
  private static final int BATCH_FIELDS = 16_384;

  private final Function<TripRow, T> prepare;
  private final Consumer<T> receiver;
  private final ExecutorService helper = Executors.newSingleThreadExecutor();
  private CompletableFuture<Void> received = CompletableFuture.completedFuture(null);
  private List<T> batch = new ArrayList<>();
  private int fields;

  private ReadAhead(Function<TripRow, T> prepare, Consumer<T> receiver) {
    this.prepare = prepare;
    this.receiver = receiver;
  }

  /**
   * Hands the parser's rows, prepared on this thread, to the receiver in order. Either's failure
   * ends both.
   */
  static <T> void run(
      Consumer<Consumer<TripRow>> parser, Function<TripRow, T> prepare, Consumer<T> receiver) {
    ReadAhead<T> ahead = new ReadAhead<>(prepare, receiver);
    try {
      parser.accept(ahead::add);
      ahead.awaitReceiver();
      ahead.batch.forEach(receiver);
    } finally {
      ahead.helper.shutdown();
      ahead.awaitReceiver();
    }
  }

  private void add(TripRow row) {
    batch.add(prepare.apply(row));
    fields += row.fieldCount();
    if (batch.size() == BATCH_ROWS || fields >= BATCH_FIELDS) {
      List<T> full = batch;
      awaitReceiver();
      received = CompletableFuture.runAsync(() -> full.forEach(receiver), helper);
      batch = new ArrayList<>();
      fields = 0;
    }
  }

  private void awaitReceiver() {
    try {
      received.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
