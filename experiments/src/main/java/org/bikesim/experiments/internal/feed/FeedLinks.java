package org.bikesim.experiments.internal.feed;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;

/** A system's gbfs.json, which links to its other files. */
public final class FeedLinks {
  public static final String STATUS = "station_status";
  public static final String STATIONS = "station_information";

  private final URI base;
  private final Map<String, String> links = new HashMap<>();

  public FeedLinks(GbfsFile discovery) throws FeedException {
    base = discovery.url();
    // Before 3.0 there is a list for each language. English wins, else the first with the link.
    add(discovery.data());
    add(discovery.data().path("en"));
    discovery.data().forEach(this::add);
    if (links.isEmpty()) {
      throw new FeedException(
          base, "it lists no feeds. Give the address of the system's gbfs.json");
    }
  }

  private void add(JsonNode language) {
    for (JsonNode feed : language.path("feeds")) {
      if (feed.path("url").isTextual()) {
        String name = feed.path("name").asText().replaceFirst("\\.json$", "");
        links.putIfAbsent(name, feed.path("url").asText());
      }
    }
  }

  /** Fetches the status from its own address, or from that of gbfs.json. */
  public static GbfsFile status(URI url) throws FeedException, InterruptedException {
    FeedClient client = new FeedClient();
    GbfsFile file = client.get(url);
    return file.data().has("stations") ? file : client.get(new FeedLinks(file).url(STATUS));
  }

  public boolean has(String name) {
    return links.containsKey(name);
  }

  public URI url(String name) throws FeedException {
    String link = links.get(name);
    if (link == null) {
      throw new FeedException(base, "it has no " + name + ". Only systems with docks publish one");
    }
    return FeedClient.link(base, link);
  }
}
