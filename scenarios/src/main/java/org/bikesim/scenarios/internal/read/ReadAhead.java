package org.bikesim.scenarios.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Lets a second thread take in each batch of rows while this one parses the next. */
final class ReadAhead {
  private static final int BATCH_ROWS = 512;

  /** Keeps a batch of very wide rows within the heap. */
  private static final int BATCH_FIELDS = 16_384;

  private final Consumer<TripRow> receiver;
  private final ExecutorService helper = Executors.newSingleThreadExecutor();
  private CompletableFuture<Void> received = CompletableFuture.completedFuture(null);
  private List<TripRow> batch = new ArrayList<>();
  private int fields;

  private ReadAhead(Consumer<TripRow> receiver) {
    this.receiver = receiver;
  }

  /** Hands the parser's rows to the receiver, in order. Either's failure ends both. */
  static void run(Consumer<Consumer<TripRow>> parser, Consumer<TripRow> receiver) {
    ReadAhead ahead = new ReadAhead(receiver);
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
    batch.add(row);
    fields += row.fieldCount();
    if (batch.size() == BATCH_ROWS || fields >= BATCH_FIELDS) {
      List<TripRow> full = batch;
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
