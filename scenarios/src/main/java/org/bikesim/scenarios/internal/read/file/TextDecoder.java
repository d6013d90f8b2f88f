package org.bikesim.scenarios.internal.read.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text: by its byte-order mark, by --encoding, or as UTF-8. */
public final class TextDecoder {
  private static final int SNIFFED_BYTES = 512;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<Map.Entry<String, Charset>> BYTE_ORDER_MARKS =
      List.of(
          Map.entry("\357\273\277", UTF_8),
          Map.entry("\377\376\0\0", Charset.forName("UTF-32LE")),
          Map.entry("\0\0\376\377", Charset.forName("UTF-32BE")),
          Map.entry("\377\376", UTF_16LE),
          Map.entry("\376\377", UTF_16BE));

  private static final Pattern XML_ENCODING =
      Pattern.compile("(?i)<\\?xml[^>]*encoding=[\"'](?!utf)([a-z][\\w.-]*)");

  private TextDecoder() {}

  public static BufferedReader open(InputFile file, @Nullable Charset given, Consumer<String> warn)
      throws IOException {
    InputStream in = new BufferedInputStream(file.bytes().open(), BUFFER_BYTES);
    try {
      return new BufferedReader(decode(in, file.name(), given, warn));
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static Reader decode(
      InputStream in, String name, @Nullable Charset given, Consumer<String> warn)
      throws IOException {
    in.mark(BUFFER_BYTES);
    byte[] start = in.readNBytes(BUFFER_BYTES);
    in.reset();
    String head = new String(start, 0, Math.min(start.length, SNIFFED_BYTES), ISO_8859_1);
    refuseBinary(head, name);

    Charset named = given == null ? declared(head) : given;
    Charset charset = named == null || isSurelyUtf8(start) ? UTF_8 : named;
    Charset wide = unmarkedUtf16(head);
    charset = wide != null ? wide : charset;
    for (Map.Entry<String, Charset> mark : BYTE_ORDER_MARKS) {
      if (head.startsWith(mark.getKey())) {
        in.skipNBytes(mark.getKey().length());
        charset = mark.getValue();
        break;
      }
    }
    if (!charset.equals(UTF_8)) {
      return new InputStreamReader(in, charset);
    }
    String warning =
        name + " is not UTF-8 and was read as windows-1252. If names look wrong, pass --encoding.";
    return new InputStreamReader(in, new Utf8OrWestern(() -> warn.accept(warning)));
  }

  /** Returns the one-byte or multi-byte encoding that XML names for itself. */
  private static @Nullable Charset declared(String head) {
    Matcher name = XML_ENCODING.matcher(head);
    boolean usable = name.lookingAt() && Charset.isSupported(name.group(1));
    return usable ? Charset.forName(name.group(1)) : null;
  }

  /** One --encoding serves all files, though legacy trips may come with a GBFS list in UTF-8. */
  private static boolean isSurelyUtf8(byte[] start) {
    CharBuffer text = CharBuffer.allocate(start.length);
    return !UTF_8.newDecoder().decode(ByteBuffer.wrap(start), text, false).isError()
        && text.flip().chars().anyMatch(c -> c > 127);
  }

  private static void refuseBinary(String head, String name) {
    if (head.startsWith("PK\3\4") || head.startsWith("\320\317\021\340")) {
      throw new UnrecognisedFile(
          name + " is an office file, but no xlsx workbook. Save it as CSV or xlsx.");
    }
    if (Stream.of("BZh9", "\3757zXZ", "7z\274\257", "Rar!", "\050\265\057\375")
        .anyMatch(head::startsWith)) {
      throw new UnrecognisedFile(
          name + " is an archive, but not zip, gzip or tar. Unpack it first.");
    }
    if (Stream.of("PAR1", "%PDF", "\211PNG", "SQLite format").anyMatch(head::startsWith)) {
      throw new UnrecognisedFile(name + " is a binary file, not CSV or JSON. Export it as CSV.");
    }
  }

  /** Digits and separators leave every other byte of UTF-16 zero. */
  private static @Nullable Charset unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    IntStream.range(0, head.length()).filter(i -> head.charAt(i) == 0).forEach(i -> zeros[i % 2]++);
    if (Math.abs(zeros[0] - zeros[1]) <= head.length() / 5) {
      return null;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  /** Decides byte by byte, since the first legacy letter may come a million rows in. */
  private static final class Utf8OrWestern extends CharsetDecoder {
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final Runnable onFirstLegacyByte;
    private boolean reported;

    Utf8OrWestern(Runnable onFirstLegacyByte) {
      super(UTF_8, 1, 1);
      this.onFirstLegacyByte = onFirstLegacyByte;
      onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      while (true) {
        CoderResult result = utf8.decode(in, out, false);
        if (!result.isError()) {
          return result;
        }
        if (!out.hasRemaining()) {
          return CoderResult.OVERFLOW;
        }
        out.put(new String(new byte[] {in.get()}, WESTERN));
        if (!reported) {
          reported = true;
          onFirstLegacyByte.run();
        }
      }
    }
  }
}
