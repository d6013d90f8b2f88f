package org.bikesim.scenarios.internal.read.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.file.InputFile;
import org.bikesim.scenarios.internal.read.file.InputFiles;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.file.TextDecoder;
import org.bikesim.scenarios.internal.read.file.UnrecognisedFile;
import org.bikesim.scenarios.internal.read.rows.CsvRows;
import org.bikesim.scenarios.internal.read.rows.Rows;

/** Opens files as tables or GBFS, and passes over what else lies in a folder or an archive. */
public final class Sources {
  private static final int HEAD_CHARS = 2 * ReadLimits.LINE_CHARS;
  private static final Pattern JSON = Pattern.compile("\\s*+(?:\\{|\\[\\s*+[\\[{]|//|/\\*)");
  private static final Pattern WEB_PAGE =
      Pattern.compile("(?i)\\s*+(?:<\\?xml[^>]*>\\s*+)?<(?:!doctype\\s+)?html");
  private static final Pattern XML =
      Pattern.compile("\\s*+<(?:[?!]|[\\p{L}_][^,;\\t|>]*>\\s*+<|[\\p{L}_][\\w:.-]*\\s+[\\w:]+=)");
  private static final Pattern PROSE =
      Pattern.compile(
          ".*(?:readme|licen[cs]e)[^/]*|.*\\.(?:md|pdf|html?|docx?|png|jpg|log)"
              + "|.*[/\\\\]recording\\.json");

  /** Receives each file of a wanted kind. */
  public interface Visitor {
    void visit(Source source) throws IOException;
  }

  private Sources() {}

  /** Visits the files of the wanted kinds, of which each path must hold one at least. */
  public static void forEach(
      List<Path> paths, List<Kind> wanted, TableOptions options, Visitor visitor) {
    List<String> passedOver = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    int[] found = {0};
    InputFiles.forEach(
        paths,
        file -> {
          Source source;
          try {
            source = open(file, wanted, options);
          } catch (UnrecognisedFile e) {
            if (file.named()) {
              throw e;
            }
            if (!PROSE.matcher(file.name().toLowerCase(Locale.ROOT)).matches()) {
              (GbfsFeed.isFileOfFeed(file.name()) ? expected : passedOver).add(e.getMessage());
            }
            return;
          }
          try (source) {
            found[0]++;
            visitor.visit(source);
          }
        });
    if (found[0] == 0) {
      passedOver.addAll(expected);
      throw new BadInputException(
          !passedOver.isEmpty()
              ? passedOver.get(0)
              : paths.stream().map(Path::toString).collect(Collectors.joining(", "))
                  + " holds no CSV, JSON, XML or xlsx file.");
    }
    passedOver.forEach(message -> options.warn().accept("Passed over: " + message));
  }

  public static Source open(InputFile file, List<Kind> wanted, TableOptions options)
      throws IOException {
    BufferedReader text = TextDecoder.open(file, options.encoding(), options.warn());
    try {
      String head = head(text);

      if (head.isBlank()) {
        throw new UnrecognisedFile(file.name() + " is empty, or starts with nothing but blanks.");
      }
      if (WEB_PAGE.matcher(head).lookingAt()) {
        throw new UnrecognisedFile(file.name() + " is a web page. Did the download fail?");
      }
      boolean xml = XML.matcher(head).lookingAt();
      if (!xml && !JSON.matcher(head).lookingAt()) {
        return delimited(file, text, head, wanted, options);
      }
      Source source =
          !xml && GbfsFeed.recognises(file.name(), head)
              ? GbfsFeed.read(file.name(), text, wanted)
              : new RecordTables(file, xml, options).open(new Recognition(file, wanted, options));
      text.close();
      return source;
    } catch (IOException | RuntimeException e) {
      text.close();
      throw e;
    }
  }

  private static Source delimited(
      InputFile file, BufferedReader text, String head, List<Kind> wanted, TableOptions options)
      throws IOException {
    Header header;
    try {
      header = Header.find(file.name(), head, new Recognition(file, wanted, options));
    } catch (BadInputException e) {
      throw CodePages.explain(e, file, wanted, options);
    }
    for (int i = 0; i < header.linesAbove(); i++) {
      text.readLine();
    }
    Rows rows = new CsvRows(file.name(), text, head(text), header.separator(), header.linesAbove());
    return new DataTable(file, text, rows, header, options);
  }

  /** Returns the start of the text, and leaves it to be read again. */
  public static String head(BufferedReader text) throws IOException {
    char[] head = new char[HEAD_CHARS];
    text.mark(HEAD_CHARS + 1);
    int length = 0;
    for (int read = 0; read >= 0 && length < head.length; length += Math.max(0, read)) {
      read = text.read(head, length, head.length - length);
    }
    text.reset();
    return new String(head, 0, length);
  }

  static String wrongKind(String file, Kind found, List<Kind> wanted) {
    return "%s holds %s, not %s; it belongs after --%s."
        .formatted(file, found, wanted.get(0), found);
  }
}
