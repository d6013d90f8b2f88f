package org.bikesim.experiments.internal.feed;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A feed could not be fetched, or is not what GBFS says. The message names the address. */
public final class FeedException extends IOException {
  private static final long serialVersionUID = 1;

  private final @Nullable Duration retryAfter;

  public FeedException(URI url, String why) {
    this(url, why, null);
  }

  FeedException(URI url, String why, @Nullable Duration retryAfter) {
    super(FeedClient.withoutSecrets(url) + ": " + why.replaceAll("\\p{Cc}", " ") + ".");
    this.retryAfter = retryAfter;
  }

  /** If the server said that it is busy or down for now, returns the wait it asked for, or 0. */
  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }
}
