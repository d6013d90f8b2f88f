package org.bikesim.experiments.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;

/** Talks to a {@code serve} that runs on a thread of this process. */
final class ServeClient implements AutoCloseable {
  final JsonNode greeting;

  private final InputStream realInput = System.in;
  private final StringWriter err = new StringWriter();
  private final CompletableFuture<Integer> exitCode;
  private final Writer requests;
  private final BufferedReader replies;

  ServeClient(List<Object> flags) throws IOException {
    Pipe in = Pipe.open();
    Pipe out = Pipe.open();
    System.setIn(Channels.newInputStream(in.source()));
    requests = Channels.newWriter(in.sink(), UTF_8);
    replies = new BufferedReader(Channels.newReader(out.source(), UTF_8));
    String[] words =
        Stream.concat(Stream.of("serve"), flags.stream().map(String::valueOf))
            .toArray(String[]::new);
    exitCode =
        CompletableFuture.supplyAsync(
            () -> {
              try (PrintWriter results = new PrintWriter(Channels.newWriter(out.sink(), UTF_8))) {
                return Main.execute(results, new PrintWriter(err), words);
              }
            },
            task -> new Thread(task).start());
    greeting = read();
  }

  private ObjectNode read() throws IOException {
    String line = replies.readLine();
    assertThat(line).as(err::toString).isNotNull();
    return (ObjectNode) Json.MAPPER.readTree(line);
  }

  /** Sends a line, in which single quotes stand for double ones. */
  ObjectNode send(String line) throws IOException {
    requests.write(line.replace('\'', '"') + "\n");
    requests.flush();
    return read();
  }

  ObjectNode succeed(String line) throws IOException {
    ObjectNode reply = send(line);
    assertThat(reply.get("error")).isNull();
    return reply;
  }

  /** Does what a policy would at the next decision. */
  JsonNode follow(String policy, int world) throws IOException {
    ObjectNode plan = succeed("{'op':'ask','policy':'%s','world':%d}".formatted(policy, world));
    return succeed(plan.put("op", "act").put("world", world).toString());
  }

  /** Follows a policy to the end, and returns the days that closed on the way. */
  List<JsonNode> finish(String policy, int world) throws IOException {
    List<JsonNode> days = new ArrayList<>();
    JsonNode state;
    do {
      state = follow(policy, world);
      state.get("closed").forEach(days::add);
    } while (!state.get("done").asBoolean());
    return days;
  }

  @Override
  public void close() throws IOException {
    requests.close();
    System.setIn(realInput);
    assertThat(exitCode.join()).as(err::toString).isZero();
    replies.close();
  }
}
