package org.bikesim.experiments.internal.sweep;

import java.io.IOException;
import java.io.StringReader;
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
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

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
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (NodeTuple pair : mapping(file, text).getValue()) {
      String line = file + ":" + (pair.getKeyNode().getStartMark().getLine() + 1);
      String key = pair.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
      if (!knownKeys.contains(key)) {
        throw new BadInputException(
            "%s: there is no key \"%s\". %s".formatted(line, key, Spelling.advice(key, knownKeys)));
      }
      String place = line + ": " + key;
      if (entries.put(key, new Entry(place, values(pair.getValueNode(), place))) != null) {
        throw new BadInputException(place + " is given twice. Put its values in one list.");
      }
    }
    return entries;
  }

  /** Composing resolves aliases, keeps each value's text as written and constructs no object. */
  private static MappingNode mapping(Path file, String text) {
    List<Node> documents = new ArrayList<>();
    try {
      new Yaml().composeAll(new StringReader(text)).forEach(documents::add);
    } catch (YAMLException e) {
      throw new BadInputException(
          file + " is not valid UTF-8 YAML: " + String.valueOf(e.getMessage()).strip(), e);
    }
    if (documents.isEmpty() || !(documents.get(0) instanceof MappingNode mapping)) {
      throw new BadInputException(
          file + " is not a study. Write one key a line, as in \"trucks: [1, 2, 3]\".");
    }
    if (documents.size() > 1) {
      throw new BadInputException(file + " holds several YAML documents. Keep one.");
    }
    return mapping;
  }

  private static List<String> values(Node node, String place) {
    List<Node> items = node instanceof SequenceNode list ? list.getValue() : List.of(node);
    if (items.isEmpty()) {
      throw new BadInputException(place + ": the list is empty. Give a value, or drop the key.");
    }
    return items.stream().map(item -> scalar(item, place)).toList();
  }

  private static String scalar(Node node, String place) {
    if (!(node instanceof ScalarNode scalar)
        || node.getTag().equals(Tag.NULL)
        || scalar.getValue().isBlank()) {
      throw new BadInputException(place + ": give one value, or a list such as [1, 2, 3].");
    }
    return scalar.getValue().strip();
  }
}
