package org.bikesim.experiments.internal.plan;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.bikesim.experiments.internal.feed.FeedClient;
import org.bikesim.experiments.internal.feed.FeedLinks;
import org.bikesim.experiments.internal.feed.GbfsFile;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.importing.CurrentStock;

/** Where the present status comes from: a file, or a live feed. */
final class StatusSource {
  private static final Duration STALE = Duration.ofMinutes(15);

  private StatusSource() {}

  /** Returns the file that the argument of --status names, unless it is a URL. */
  static Optional<Path> file(String status) {
    if (status.isBlank()) {
      throw new BadInputException("--status is empty. Give a file or a URL.");
    }
    return FeedClient.isUrl(status) ? Optional.empty() : Optional.of(Path.of(status));
  }

  /** Reads the status, and hands over a line for each warning or note. */
  static CurrentStock read(String status, Network network, Consumer<String> messages)
      throws IOException, InterruptedException {
    Consumer<String> warnings = warning -> messages.accept("warning: " + warning);
    Optional<Path> file = file(status);
    CurrentStock stock =
        file.isPresent()
            ? CurrentStock.read(file.get(), network)
            : fetch(FeedClient.url(status), network, warnings);
    // An earlier day's file may be a slip, or a moment that the user means to study.
    LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);
    stock
        .date()
        .filter(date -> file.isPresent() && date.isBefore(yesterday))
        .ifPresent(date -> messages.accept("note: The status is from " + date + "."));
    stock.warnings().forEach(warnings);
    return stock;
  }

  private static CurrentStock fetch(URI url, Network network, Consumer<String> warnings)
      throws IOException, InterruptedException {
    GbfsFile status = FeedLinks.status(url);
    status
        .updated()
        .filter(time -> time.plus(STALE).isBefore(Instant.now()))
        .ifPresent(
            time ->
                warnings.accept("The status is stale: the feed last updated it at " + time + "."));
    String name = FeedClient.withoutSecrets(status.url());
    Path copy = Files.createTempFile("bikesim-status", ".json");
    try {
      Files.writeString(copy, status.root().toString());
      return CurrentStock.read(copy, network);
    } catch (BadInputException e) {
      throw new BadInputException(Objects.toString(e.getMessage()).replace("" + copy, name), e);
    } finally {
      Files.delete(copy);
    }
  }
}
