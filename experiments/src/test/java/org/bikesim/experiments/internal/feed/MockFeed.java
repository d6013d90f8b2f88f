package org.bikesim.experiments.internal.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A GBFS server on loopback, whose files a test can replace. */
public final class MockFeed implements AutoCloseable {
  /** 2024-04-02, 08:00 in Oslo. */
  public static final long EIGHT = 1_712_037_600;

  public static final String STATIONS =
      """
      {"station_id": "A", "name": "Park", "lat": 59.91, "lon": 10.75, "capacity": 20},
      {"station_id": "007", "name": "Harbour", "lat": 59.915, "lon": 10.75, "capacity": 20}""";

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, HttpHandler> files = new ConcurrentHashMap<>();

  /** Serves a version 2.3 system of two stations, without a status. */
  public MockFeed() {
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(1);
            files.getOrDefault(name, absent -> reply(absent, 404, "")).handle(exchange);
          }
        });
    server.start();
    serve(
        "gbfs",
        file(
            "{\"nb\": "
                + links("station_information", "station_status", "system_information")
                + "}"));
    serve("system_information", file("{\"system_id\": \"town\", \"timezone\": \"Europe/Oslo\"}"));
    serve("station_information", stations(EIGHT, 0, STATIONS));
  }

  public URI url(String name) {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + name);
  }

  public String links(String... names) {
    return Stream.of(names)
        .map(name -> "{\"name\": \"%s\", \"url\": \"%s\"}".formatted(name, url(name)))
        .collect(Collectors.joining(",", "{\"feeds\": [", "]}"));
  }

  public static String file(String data) {
    return "{\"last_updated\": " + EIGHT + ", \"ttl\": 0, \"data\": " + data + "}";
  }

  public static String stations(Object updated, int ttl, String entries) {
    return "{\"last_updated\": %s, \"ttl\": %d, \"data\": {\"stations\": [%s]}}"
        .formatted(updated, ttl, entries);
  }

  /** Returns a status with this many bikes at the park, and the rest of 20 at the harbour. */
  public static String status(long updated, int ttl, int bikes) {
    String entry =
        """
        {"station_id": "%s", "num_bikes_available": %d, "num_docks_available": %d,
         "is_installed": 1, "is_renting": 1, "is_returning": 1}""";
    return stations(
        updated,
        ttl,
        entry.formatted("A", bikes, 20 - bikes) + "," + entry.formatted("007", 20 - bikes, bikes));
  }

  public void serve(String name, String body) {
    serveEach(name, request -> body);
  }

  /** Serves a body for each request, counted from 0. */
  public void serveEach(String name, IntFunction<String> body) {
    AtomicInteger requests = new AtomicInteger();
    handle(name, exchange -> reply(exchange, 200, body.apply(requests.getAndIncrement())));
  }

  public void handle(String name, HttpHandler handler) {
    files.put(name, handler);
  }

  public static void reply(HttpExchange exchange, int code, String body) throws IOException {
    // On a connection that is kept, each small reply would wait 40 ms for an acknowledgement.
    exchange.getResponseHeaders().add("Connection", "close");
    exchange.sendResponseHeaders(code, 0);
    exchange.getResponseBody().write(body.getBytes(UTF_8));
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
