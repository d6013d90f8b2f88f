package org.bikesim.experiments.internal.sweep;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.bikesim.experiments.internal.Spelling;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.scenarios.BadInputException;

/** The keys of a study file with their values as written, before they mean anything. */
final class StudyEntries {
  private static final long MAX_BYTES = 1 << 20;

  /** A key's values, and where to point at when they are wrong. */
  record Entry(String place, List<String> values) {
    /** Returns each value's meaning, having checked that no two mean the same. */
    <T> List<T> each(Function<String, T> meaning) {
      Set<T> meanings = new LinkedHashSet<>();
      for (String value : values) {
        if (!meanings.add(Flags.naming(place, () -> meaning.apply(value)))) {
          throw new BadInputException(place + ": " + value + " is listed twice.");
        }
      }
      return List.copyOf(meanings);
    }

    <T> T only(Function<String, T> meaning) {
      if (values.size() > 1) {
        throw new BadInputException(place + ": give one value, not a list.");
      }
      return each(meaning).get(0);
    }
  }

  private StudyEntries() {}

  static Map<String, Entry> read(Path file, List<String> knownKeys) throws IOException {
    if (Files.isDirectory(file) || Files.size(file) > MAX_BYTES) {
      throw new BadInputException(file + " is not a study. Give a YAML file of at most 1 MB.");
    }
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    try (JsonParser yaml = new YAMLFactory().createParser(text)) {
      if (yaml.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException(
            file + " is not a study. Write one key a line, as in \"trucks: [1, 2, 3]\".");
      }
      Map<String, Entry> entries = new LinkedHashMap<>();
      while (yaml.nextToken() == JsonToken.FIELD_NAME) {
        String key = yaml.currentName();
        String line = file + ":" + yaml.currentTokenLocation().getLineNr();
        if (!knownKeys.contains(key)) {
          throw new BadInputException(
              "%s: there is no key \"%s\". %s"
                  .formatted(line, key, Spelling.advice(key, knownKeys)));
        }
        String place = line + ": " + key;
        if (entries.put(key, new Entry(place, values(yaml, place))) != null) {
          throw new BadInputException(place + " is given twice. Put its values in one list.");
        }
      }
      if (yaml.nextToken() != null) {
        throw new BadInputException(file + " holds several YAML documents. Keep one.");
      }
      return entries;
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file + " is not valid UTF-8 YAML: " + e.getOriginalMessage().strip(), e);
    }
  }

  private static List<String> values(JsonParser yaml, String place) throws IOException {
    if (yaml.nextToken() != JsonToken.START_ARRAY) {
      return List.of(scalar(yaml, place));
    }
    List<String> values = new ArrayList<>();
    while (yaml.nextToken() != JsonToken.END_ARRAY) {
      values.add(scalar(yaml, place));
    }
    if (values.isEmpty()) {
      throw new BadInputException(place + ": the list is empty. Give a value, or drop the key.");
    }
    return values;
  }

  private static String scalar(JsonParser yaml, String place) throws IOException {
    JsonToken token = yaml.currentToken();
    if (!token.isScalarValue() || token == JsonToken.VALUE_NULL || yaml.getText().isBlank()) {
      throw new BadInputException(place + ": give one value, or a list such as [1, 2, 3].");
    }
    return yaml.getText().strip();
  }
}
