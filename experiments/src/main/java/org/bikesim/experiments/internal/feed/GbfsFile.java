package org.bikesim.experiments.internal.feed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One file of a GBFS feed, of version 1.0 to 3.0.
 *
 * @param url where it came from, after redirects
 */
public record GbfsFile(URI url, JsonNode root) {
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(32)
                      .maxTokenCount(2_000_000)
                      .build())
              .build());

  /** Feeds without a clock write 0 or their uptime. */
  private static final Instant EARLIEST = Instant.parse("2001-01-01T00:00:00Z");

  static GbfsFile parse(URI url, byte[] body) throws FeedException {
    JsonNode root;
    try {
      root = JSON.readTree(body);
    } catch (IOException e) {
      throw new FeedException(url, "the reply is not JSON, or is cut short or nested too deeply");
    }
    if (!root.path("data").isObject()) {
      throw new FeedException(url, "the reply is not GBFS: it has no \"data\"");
    }
    return new GbfsFile(url, root);
  }

  public JsonNode data() {
    return root.path("data");
  }

  /** Returns the entries that have an id, of which there must be one at least. */
  public List<ObjectNode> stations() throws FeedException {
    List<ObjectNode> stations = new ArrayList<>();
    for (JsonNode entry : data().path("stations")) {
      if (entry instanceof ObjectNode station && !id(station).isEmpty()) {
        stations.add(station);
      }
    }
    if (stations.isEmpty()) {
      throw new FeedException(url, "it lists no station");
    }
    return stations;
  }

  /** Returns a station's id, on one line. */
  public static String id(JsonNode station) {
    return station.path("station_id").asText("").replaceAll("[\\p{Cc}\\v]", " ").strip();
  }

  /** Returns how long the file stays current. */
  public Duration ttl() {
    return Duration.ofSeconds(Math.max(0, (long) root.path("ttl").asDouble()));
  }

  /** Returns last_updated: epoch seconds or, against the standard, milliseconds; from 3.0, text. */
  public Optional<Instant> updated() {
    JsonNode written = root.path("last_updated");
    double epoch = written.asDouble();
    try {
      Instant time =
          epoch > 0
              ? Instant.ofEpochSecond((long) (epoch > 1e11 ? epoch / 1000 : epoch))
              : OffsetDateTime.parse(written.asText()).toInstant().truncatedTo(ChronoUnit.SECONDS);
      return Optional.of(time).filter(EARLIEST::isBefore);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
