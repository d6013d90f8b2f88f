package org.bikesim.sim.internal.checkpoint;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.Sha256;
import org.bikesim.scenarios.internal.output.AtomicOutput;

/** Two lines of JSON: a header with the format's version and a checksum, then the saved day. */
public final class CheckpointFile {
  private static final String FORMAT = "bikesim-checkpoint";
  private static final int VERSION = 2;
  private static final int MAX_HEADER_BYTES = 4096;
  private static final int MAX_BYTES = 256 << 20;
  private static final ObjectMapper JSON = new ObjectMapper();

  private CheckpointFile() {}

  public static void write(SavedDay saved, Path file) {
    if (Files.isRegularFile(file) && !isCheckpoint(file)) {
      throw new BadInputException(file + " exists and is not a checkpoint; choose another name.");
    }
    AtomicOutput.file(
        file,
        out -> {
          String body = JSON.writeValueAsString(saved);
          JsonNode header =
              JSON.createObjectNode()
                  .put("format", FORMAT)
                  .put("version", VERSION)
                  .put("sha256", Sha256.ofText(body));
          out.write(header + "\n" + body + "\n");
        });
  }

  public static SavedDay read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("There is no checkpoint file " + file + ".");
    }
    if (!isCheckpoint(file)) {
      throw new BadInputException(file + " is not a bikesim checkpoint.");
    }
    String[] lines = head(file, MAX_BYTES).split("\n", 2);
    try {
      JsonNode header = JSON.readTree(lines[0]);
      int version = header.path("version").asInt();
      if (version > VERSION) {
        throw new BadInputException(
            "%s is a checkpoint of version %d, and this release reads up to %d. Upgrade bikesim."
                .formatted(file, version, VERSION));
      }
      String body = lines.length < 2 ? "" : lines[1].strip();
      if (version < 1 || !Sha256.ofText(body).equals(header.path("sha256").asText())) {
        throw new BadInputException(file + " is damaged: it was cut short or changed.");
      }
      if (!(JSON.readTree(body) instanceof ObjectNode day)) {
        throw new BadInputException(file + " is damaged: it holds no day.");
      }
      if (version == 1) {
        FirstVersion.migrate(day);
      }
      return JSON.treeToValue(day, SavedDay.class);
    } catch (BadInputException named) {
      throw named;
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw new BadInputException(file + " is damaged: it is not laid out as a checkpoint.", e);
    }
  }

  /** An empty file counts, so that a temporary file may be written over. */
  private static boolean isCheckpoint(Path file) {
    String head = head(file, MAX_HEADER_BYTES);
    return head.isEmpty() || head.lines().limit(1).anyMatch(l -> l.contains('"' + FORMAT + '"'));
  }

  private static String head(Path file, int bytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.UTF_8).replace("\uFEFF", "");
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }
}
