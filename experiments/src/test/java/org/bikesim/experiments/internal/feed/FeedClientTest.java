package org.bikesim.experiments.internal.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedClientTest {
  private final MockFeed feed = new MockFeed();

  @AfterEach
  void stop() {
    feed.close();
  }

  private void refused(String name, String message) {
    assertThatThrownBy(() -> new FeedClient().get(feed.url(name)))
        .isInstanceOf(FeedException.class)
        .hasMessageContaining(message);
  }

  private void redirect(String name, String location) {
    feed.handle(
        name,
        exchange -> {
          exchange.getResponseHeaders().add("Location", location);
          MockFeed.reply(exchange, 302, "");
        });
  }

  private void serveGzip(String name, String body) {
    feed.handle(
        name,
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
            out.write(body.getBytes(UTF_8));
          }
        });
  }

  @Test
  void followsARedirectAndUnpacksTheReply() throws Exception {
    redirect("old", "new");
    serveGzip("new", MockFeed.status(MockFeed.EIGHT, 30, 5));
    assertThat(new FeedClient().get(feed.url("old")).ttl()).hasSeconds(30);
  }

  @Test
  void followsOnlyHttpLinks(@TempDir Path dir) throws IOException {
    URI file = Files.writeString(dir.resolve("status.json"), MockFeed.status(1, 0, 5)).toUri();
    redirect("away", file.toString());
    refused("away", "not http or https");
    feed.serve(
        "gbfs",
        MockFeed.file("{\"feeds\": [{\"name\": \"station_status\", \"url\": \"" + file + "\"}]}"));
    assertThatThrownBy(() -> FeedLinks.status(feed.url("gbfs")))
        .hasMessageContaining("not http or https");
  }

  @Test
  void aRedirectLoopEnds() {
    redirect("loop", "loop");
    refused("loop", "redirects more than 5 times");
  }

  @Test
  void aReplyIsBoundedInSizePackedOrNot() {
    feed.handle(
        "long",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          for (int megabytes = 0; megabytes < 100; megabytes++) {
            exchange.getResponseBody().write(new byte[1 << 20]);
          }
        });
    refused("long", "larger than 16 MB");
    serveGzip("bomb", " ".repeat(FeedClient.MOST_BYTES) + MockFeed.file("{}"));
    refused("bomb", "larger than 16 MB");
  }

  @Test
  void aReplyThatTricklesIsBoundedInTime() {
    feed.handle(
        "slow",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          for (int beat = 0; beat < 300; beat++) {
            exchange.getResponseBody().write(' ');
            exchange.getResponseBody().flush();
            LockSupport.parkNanos(100_000_000);
          }
        });
    assertThatThrownBy(() -> new FeedClient(Duration.ofSeconds(1)).get(feed.url("slow")))
        .hasMessageContaining("no whole reply");
  }

  @Test
  void whatIsNotGbfsIsNamed() {
    feed.serve("page", "<html>Sign in</html>");
    refused("page", "not JSON");
    feed.serve("deep", "[".repeat(100_000));
    refused("deep", "nested too deeply");
    feed.serve("empty", "");
    refused("empty", "not GBFS");
  }

  @Test
  void aKeyInTheAddressStaysOutOfMessages() {
    refused("absent?key=secret", feed.url("absent") + ": the server answered HTTP 404.");
  }

  @Test
  void retryAfterMayBeADate() {
    ZonedDateTime later = ZonedDateTime.now(ZoneOffset.UTC).plusHours(2);
    feed.handle(
        "busy",
        exchange -> {
          exchange
              .getResponseHeaders()
              .add("Retry-After", DateTimeFormatter.RFC_1123_DATE_TIME.format(later));
          MockFeed.reply(exchange, 503, "");
        });
    assertThatThrownBy(() -> new FeedClient().get(feed.url("busy")))
        .isInstanceOfSatisfying(
            FeedException.class,
            fault ->
                assertThat(fault.retryAfter().orElseThrow())
                    .isBetween(Duration.ofMinutes(110), Duration.ofHours(2)));
  }
}
