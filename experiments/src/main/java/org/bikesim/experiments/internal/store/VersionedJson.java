package org.bikesim.experiments.internal.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bikesim.experiments.internal.Json;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.AtomicOutput;

/**
 * A record stored as JSON, headed by the name and version of its format.
 *
 * @param format the name in the file
 * @param version the newest version that this release reads, and the one that it writes
 * @param type the record
 */
public record VersionedJson<T>(String format, int version, Class<T> type) {
  private static final long MAX_BYTES = 16 << 20;

  public void write(Path file, T value) {
    ObjectNode root = Json.object().put("format", format).put("version", version);
    root.setAll(Json.MAPPER.<ObjectNode>valueToTree(value));
    AtomicOutput.file(file, writer -> writer.write(Json.pretty(root) + "\n"));
  }

  public T read(Path file) throws IOException {
    try {
      JsonNode root =
          Files.size(file) > MAX_BYTES ? Json.object() : Json.MAPPER.readTree(file.toFile());
      if (!root.path("format").asText().equals(format)) {
        throw new BadInputException(file + " is not a " + format + " file.");
      }
      checkVersion(file.toString(), root.path("version"), version);
      return Json.MAPPER
          .readerFor(type)
          .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .readValue(root);
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          "%s is damaged: %s. Restore it from a copy.".formatted(file, fault(e)), e);
    }
  }

  private static String fault(JsonProcessingException e) {
    if (e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
      return "\"" + mapping.getPath().get(0).getFieldName() + "\" is missing or of the wrong kind";
    }
    return "it is not valid JSON"
        + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr());
  }

  /** Refuses anything but a whole number from 1 to {@code newest}. */
  public static void checkVersion(String file, JsonNode version, int newest) {
    if (!version.isIntegralNumber() || version.doubleValue() < 1) {
      throw new BadInputException(file + ": \"version\" must be a whole number, such as 1.");
    }
    if (version.doubleValue() > newest) {
      throw new BadInputException(
          "%s has format version %s, but this bikesim reads up to %d. Use a newer bikesim."
              .formatted(file, version, newest));
    }
  }
}
