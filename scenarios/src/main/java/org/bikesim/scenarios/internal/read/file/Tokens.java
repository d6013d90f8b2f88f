package org.bikesim.scenarios.internal.read.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.jspecify.annotations.Nullable;

/**
 * JSON or XML as one stream of tokens, within the limits on size and nesting. In XML, attributes
 * and child elements are fields, a list is a field that repeats, and no entity is resolved.
 */
public final class Tokens implements Closeable {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();

  private final String file;
  private final String format;
  private final long mostChars;
  private final Reader text;
  private @Nullable JsonParser parser;
  private long chars;
  private long charsAtToken;
  private int depth;

  private Tokens(String file, String format, Reader text, long mostChars) {
    this.file = file;
    this.format = format;
    this.mostChars = mostChars;
    this.text = metered(text);
  }

  /** Starts on any number of JSON values, one after the other. */
  public static Tokens ofJson(String file, Reader text) {
    return new Tokens(file, "JSON", text, Long.MAX_VALUE);
  }

  public static Tokens ofXml(String file, Reader text, long mostChars) {
    return new Tokens(file, "XML", text, mostChars);
  }

  private Reader metered(Reader plain) {
    return new FilterReader(plain) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        chars += Math.max(0, read);
        if (chars > mostChars) {
          throw beyond((mostChars >> 20) + " MB");
        }
        if (chars - charsAtToken > 2L * ReadLimits.LINE_CHARS) {
          throw beyond(ReadLimits.LINE_CHARS + " characters in a value");
        }
        return read;
      }
    };
  }

  /** Returns the next token, or null at the end. */
  public @Nullable JsonToken next() throws IOException {
    try {
      if (parser == null) {
        parser = (format.equals("XML") ? Xml.FACTORY : JSON).createParser(text);
      }
      charsAtToken = chars;
      JsonToken token = parser.nextToken();
      parser.finishToken();
      depth += token == null ? 0 : token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (depth > ReadLimits.NESTING_DEPTH) {
        throw beyond("nesting " + ReadLimits.NESTING_DEPTH + " deep");
      }
      return token;
    } catch (JsonProcessingException e) {
      throw damaged(file, format, e);
    }
  }

  /** Returns the current field's name or the current value, which is empty for null. */
  public String text() throws IOException {
    JsonParser started = Objects.requireNonNull(parser);
    return started.hasToken(JsonToken.VALUE_NULL) ? "" : Objects.toString(started.getText(), "");
  }

  public long line() {
    return Objects.requireNonNull(parser).currentTokenLocation().getLineNr();
  }

  /** Returns the refusal of a file that passes a limit. */
  public BadInputException beyond(String limit) {
    return new BadInputException(
        "%s is beyond the limit for %s of %s.".formatted(file, format, limit));
  }

  /**
   * Returns the refusal of a file that does not parse, which may be a month of trips in a folder.
   */
  public static BadInputException damaged(String file, String format, JsonProcessingException e) {
    JsonLocation at = e.getLocation();
    boolean located = at != null && at.getLineNr() > 0;
    String where = located ? file + ":" + at.getLineNr() + ":" + at.getColumnNr() : file;
    String why = Cells.clean(e.getOriginalMessage().replaceFirst("(?s)\\s*[(:\n].*", ""));
    return new BadInputException(
        "%s: the %s is damaged, cut short or in need of --encoding (%s)."
            .formatted(where, format, Cells.shortened(why)));
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** Loaded only when there is XML to read. */
  private static final class Xml {
    static final JsonFactory FACTORY = create();

    private static JsonFactory create() {
      // Named in text, since the class has annotations that javac cannot find and warns of.
      XMLInputFactory input;
      try {
        input =
            Class.forName("com.ctc.wstx.stax.WstxInputFactory")
                .asSubclass(XMLInputFactory.class)
                .getConstructor()
                .newInstance();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Woodstox is not on the class path.", e);
      }
      input.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      input.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      input.setProperty("com.ctc.wstx.lazyParsing", false);
      return XmlFactory.builder().xmlInputFactory(input).build();
    }
  }
}
