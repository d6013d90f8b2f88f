package org.bikesim.experiments.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyEntriesTest {
  @TempDir Path dir;

  private Map<String, StudyEntries.Entry> read(String text) throws IOException {
    Path file = Files.writeString(dir.resolve("study.yaml"), text);
    return StudyEntries.read(file, List.of("trucks", "seeds", "stops", "shifts"));
  }

  @Test
  void anAliasStandsForItsAnchorsValue() throws IOException {
    var entries = read("trucks: &5 [&7 1, 2]\nseeds: *5\nstops: [*7, 3]");
    assertThat(entries.get("seeds").values()).containsExactly("1", "2");
    assertThat(entries.get("seeds").place()).endsWith("study.yaml:2: seeds");
    assertThat(entries.get("stops").values()).containsExactly("1", "3");
  }

  @Test
  void valuesKeepTheirSpelling() throws IOException {
    assertThat(read("\uFEFFshifts: [6:30, 010, no, 1.50]").get("shifts").values())
        .containsExactly("6:30", "010", "no", "1.50");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          trucks: *few                  | undefined alias few
          trucks: &loop [*loop]         | give one value
          trucks: !!java.io.File [x]    | not valid
          trucks: 1\\n---\\ntrucks: 2 | several YAML documents
          """)
  void whatIsNoPlainValueIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text.translateEscapes()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("trucks: " + "[".repeat(50_000)))
        .isInstanceOf(BadInputException.class);
  }
}
