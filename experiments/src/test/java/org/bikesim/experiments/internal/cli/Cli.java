package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.bikesim.experiments.internal.Json;

/** A command line run in this process, and what came of it. */
public record Cli(int exitCode, String out, String err) {
  /** Runs it; paths, numbers and dates are passed as their text. */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(code, out.toString(), err.toString());
  }

  /** Asserts exit code 0. */
  public Cli succeeded() {
    assertThat(exitCode).as(err).isZero();
    return this;
  }

  /** Asserts success and returns the one JSON document printed. */
  public JsonNode json() {
    try {
      return Json.MAPPER.readTree(succeeded().out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not one JSON document: " + out, e);
    }
  }

  /** Asserts exit code 2, no results, no stack trace, and a message with all these words. */
  public void refused(String... words) {
    assertThat(exitCode).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(words).doesNotContain("\tat ");
  }
}
