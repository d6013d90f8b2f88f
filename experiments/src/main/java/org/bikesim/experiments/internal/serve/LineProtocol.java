package org.bikesim.experiments.internal.serve;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.store.VersionedJson;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;

/** A greeting, and then one line of JSON in reply to each line that is read. */
public final class LineProtocol {
  private static final int VERSION = 1;
  private static final int MAX_LINE_CHARS = 1 << 20;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** ASCII reads the same whatever the encoding of the stream. */
  private static final ObjectWriter WRITER =
      Json.MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);

  private LineProtocol() {}

  /** Serves until the input ends or no one reads the output. */
  public static void serve(Session session, Reader in, PrintWriter out)
      throws IOException, InterruptedException {
    ObjectNode reply = session.greeting();
    while (send(reply, out)) {
      String line = readLine(in);
      if (line == null) {
        return;
      }
      reply = answer(session, line);
    }
  }

  private static boolean send(ObjectNode reply, PrintWriter out) throws IOException {
    out.print(
        WRITER.writeValueAsString(Json.object().put("version", VERSION).setAll(reply)) + "\n");
    // This flushes too.
    return !out.checkError();
  }

  private static ObjectNode answer(Session session, String line) throws InterruptedException {
    try {
      if (line.length() > MAX_LINE_CHARS) {
        throw new BadInputException("The line is longer than " + MAX_LINE_CHARS + " characters.");
      }
      Request request = Request.parse(line);
      if (request.has("version")) {
        VersionedJson.checkVersion("The request", request.get("version").node(), VERSION);
      }
      return session.answer(request);
    } catch (BadInputException | InvalidPathException refusal) {
      return Json.object().put("error", refusal.getMessage());
    } catch (IOException | UncheckedIOException fault) {
      return Json.object().put("error", "A file cannot be used: " + fault.getMessage());
    }
  }

  /** Returns null at the end. Of a line that is too long, it keeps just enough to show that. */
  private static @Nullable String readLine(Reader in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      if (line.length() <= MAX_LINE_CHARS && !(line.isEmpty() && next == BYTE_ORDER_MARK)) {
        line.append((char) next);
      }
    }
    return line.toString();
  }
}
