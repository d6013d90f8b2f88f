package org.bikesim.experiments.internal.feed;

import static java.lang.System.Logger.Level.DEBUG;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.bikesim.experiments.internal.Resources;
import org.bikesim.scenarios.BadInputException;

/** Fetches GBFS files over http and https, with a limit on each reply's size and time. */
public final class FeedClient {
  private static final System.Logger LOG = System.getLogger(FeedClient.class.getName());

  /** The status of 2,000 stations takes about 1 MB. */
  static final int MOST_BYTES = 16 << 20;

  private static final Duration TIME_LIMIT = Duration.ofSeconds(20);
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+://");

  // Redirects are followed here, where each link is checked and each body bounded.
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Duration timeLimit;

  public FeedClient() {
    this(TIME_LIMIT);
  }

  FeedClient(Duration timeLimit) {
    this.timeLimit = timeLimit;
  }

  /** Returns whether an argument is meant as a URL, not as a file's name. */
  public static boolean isUrl(String text) {
    return URL.matcher(text.strip()).lookingAt();
  }

  /** Reads a URL that the user gave. */
  public static URI url(String text) {
    try {
      URI url = new URI(text.strip());
      if (isHttp(url)) {
        return url;
      }
    } catch (URISyntaxException e) {
      throw new BadInputException("\"%s\" is not a URL: %s.".formatted(text, e.getReason()), e);
    }
    throw new BadInputException(
        "\"%s\" is not an http or https URL. Give the address of the system's gbfs.json."
            .formatted(text));
  }

  /** Resolves a link that a server gave. */
  static URI link(URI base, String link) throws FeedException {
    try {
      URI url = base.resolve(new URI(link.strip()));
      if (isHttp(url)) {
        return url;
      }
    } catch (URISyntaxException e) {
      throw new FeedException(base, "one of its links is no URL (" + e.getReason() + ")");
    }
    throw new FeedException(base, "it has a link that is not http or https, which is not followed");
  }

  private static boolean isHttp(URI url) {
    return String.valueOf(url.getScheme()).matches("(?i)https?")
        && url.getHost() != null
        && url.getPort() <= 0xFFFF;
  }

  /** Returns a URL without its user and query, where feeds keep their keys. */
  public static String withoutSecrets(URI url) {
    String port = url.getPort() < 0 ? "" : ":" + url.getPort();
    return url.getScheme() + "://" + url.getHost() + port + url.getRawPath();
  }

  public GbfsFile get(URI first) throws FeedException, InterruptedException {
    long deadline = System.nanoTime() + timeLimit.toNanos();
    URI url = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpResponse<byte[]> reply = send(url, deadline);
      int code = reply.statusCode();
      LOG.log(DEBUG, "{0}: HTTP {1}, {2} bytes", withoutSecrets(url), code, reply.body().length);
      Optional<String> location = reply.headers().firstValue("Location");
      if (code == 200) {
        return GbfsFile.parse(url, unpack(url, reply.body()));
      } else if (!REDIRECTS.contains(code) || location.isEmpty()) {
        boolean passing = code == 408 || code == 429 || code >= 500;
        throw new FeedException(
            url, "the server answered HTTP " + code, passing ? retryAfter(reply) : null);
      }
      url = link(url, location.get());
    }
    throw new FeedException(first, "it redirects more than " + MOST_REDIRECTS + " times");
  }

  private HttpResponse<byte[]> send(URI url, long deadline)
      throws FeedException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(url)
            .header("User-Agent", "bikesim/" + Resources.version())
            .header("Accept-Encoding", "gzip")
            .build();
    // A request's own timeout ends with the headers, and a body can trickle for ever.
    CompletableFuture<HttpResponse<byte[]>> reply =
        http.sendAsync(request, head -> new BoundedBody(MOST_BYTES));
    try {
      return reply.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new FeedException(url, "no whole reply came in " + timeLimit.toSeconds() + " seconds");
    } catch (ExecutionException e) {
      throw new FeedException(url, describe(Objects.requireNonNullElse(e.getCause(), e)));
    } finally {
      reply.cancel(true);
    }
  }

  private static String describe(Throwable fault) {
    if (fault instanceof ConnectException) {
      return "cannot connect. Check the address and the network";
    }
    return "the request failed (%s)".formatted(Objects.toString(fault.getMessage(), "" + fault));
  }

  /** Goes by the content, as some servers pack without saying so. */
  private static byte[] unpack(URI url, byte[] body) throws FeedException {
    byte[] plain = body;
    if (body.length > 1 && body.length <= MOST_BYTES && body[0] == 0x1f && body[1] == (byte) 0x8b) {
      try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(body))) {
        plain = packed.readNBytes(MOST_BYTES + 1);
      } catch (IOException e) {
        throw new FeedException(url, "the reply is damaged gzip");
      }
    }
    if (plain.length > MOST_BYTES) {
      throw new FeedException(url, "the reply is larger than " + (MOST_BYTES >> 20) + " MB");
    }
    return plain;
  }

  /** The header holds seconds or a date. */
  private static Duration retryAfter(HttpResponse<?> reply) {
    String text = reply.headers().firstValue("Retry-After").orElse("").strip();
    if (text.matches("\\d{1,18}")) {
      return Duration.ofSeconds(Long.parseLong(text));
    }
    try {
      return Duration.between(
          Instant.now(), ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME));
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
