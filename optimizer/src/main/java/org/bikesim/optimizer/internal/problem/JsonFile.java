package org.bikesim.optimizer.internal.problem;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.bikesim.scenarios.BadInputException;

/** Reads a user's JSON file strictly, and puts the file's name on every fault. */
public final class JsonFile {
  private static final int MAX_MEGABYTES = 32;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private JsonFile() {}

  /** {@code kind} is what to call the file in a message, such as "GeoJSON file". */
  public static <T> T read(Path file, String kind, Function<Fields, T> reader) {
    try {
      return reader.apply(new Fields(parse(file, kind), ""));
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String cause =
          e.getOriginalMessage().replaceFirst("(?s)\\s*\\((for \\w+ |start|bound).*", "");
      throw new BadInputException(
          file + (at == null ? "" : ":" + at.getLineNr()) + ": Not valid JSON: " + cause, e);
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static JsonNode parse(Path file, String kind) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new BadInputException("There is no such file; give a " + kind + ".");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw new BadInputException("A " + kind + " is at most " + MAX_MEGABYTES + " MB.");
      }
      JsonNode root = JSON.readTree(bytes);
      if (root.isMissingNode()) {
        throw new BadInputException("The file is empty; give a " + kind + ".");
      }
      return root;
    }
  }
}
