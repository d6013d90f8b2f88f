package org.bikesim.scenarios.internal.read.table;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.bikesim.scenarios.internal.read.file.InputFile;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.file.TextDecoder;
import org.bikesim.scenarios.internal.read.file.Tokens;
import org.bikesim.scenarios.internal.read.rows.RecordPaths;
import org.bikesim.scenarios.internal.read.rows.RecordRows;
import org.jspecify.annotations.Nullable;

/** Chooses the objects of a JSON or XML file that make a table of a wanted kind. */
final class RecordTables {
  private final InputFile file;
  private final boolean xml;
  private final TableOptions options;

  RecordTables(InputFile file, boolean xml, TableOptions options) {
    this.file = file;
    this.xml = xml;
    this.options = options;
  }

  /** Opens the most numerous objects that are recognised: a city's stations, not its districts. */
  DataTable open(Recognition recognition) throws IOException {
    List<RecordPaths.Candidate> candidates;
    try (Tokens tokens = tokens()) {
      candidates = RecordPaths.survey(tokens);
    }
    Header best = null;
    RecordPaths.Candidate chosen = null;
    for (RecordPaths.Candidate candidate : candidates) {
      boolean settled = (best != null && best.layout().isWhole()) || recognition.foundOtherKind();
      if (settled && (chosen == null || candidate.objects() < chosen.objects())) {
        break;
      }
      Header header = header(candidate.path(), recognition);
      if (header != null && header.equals(Header.better(best, header))) {
        best = header;
        chosen = candidate;
      }
    }
    if (best == null || chosen == null) {
      throw recognition.refusal(" holds no list of trips, stations or readings.");
    }
    Tokens tokens = tokens();
    try {
      return new DataTable(file, tokens, new RecordRows(tokens, chosen.path()), best, options);
    } catch (RuntimeException e) {
      tokens.close();
      throw e;
    }
  }

  private @Nullable Header header(String path, Recognition recognition) throws IOException {
    try (Tokens tokens = tokens()) {
      List<List<String>> rows =
          new RecordRows(tokens, path).peekFields(1 + Recognition.SAMPLE_ROWS);
      return rows.get(0).size() < 2
          ? null
          : Header.of(0, 1, DataTable.NO_SEPARATOR, rows, recognition);
    }
  }

  private Tokens tokens() throws IOException {
    Reader text = TextDecoder.open(file, options.encoding(), options.warn());
    return xml
        ? Tokens.ofXml(file.name(), text, ReadLimits.DOCUMENT_CHARS)
        : Tokens.ofJson(file.name(), text);
  }
}
