package org.bikesim.scenarios.internal.read.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.file.InputFile;
import org.bikesim.scenarios.internal.read.file.TextDecoder;
import org.bikesim.scenarios.internal.read.file.UnrecognisedFile;

/** Explains a header that is garbled because its file is in a legacy code page. */
final class CodePages {
  private static final List<String> COMMON =
      List.of("x-windows-949", "GBK", "Big5", "windows-31j", "windows-1251", "windows-1250");

  private CodePages() {}

  /** Returns the refusal, or one that names --encoding if the file is not in Unicode. */
  static BadInputException explain(
      BadInputException refusal, InputFile file, List<Kind> wanted, TableOptions options)
      throws IOException {
    boolean[] legacy = {false};
    String head;
    try (BufferedReader text = TextDecoder.open(file, null, warning -> legacy[0] = true)) {
      head = Sources.head(text);
    }
    if (!legacy[0] || head.lines().limit(5).flatMapToInt(String::chars).allMatch(c -> c < 128)) {
      return refusal;
    }
    for (String name : COMMON) {
      if (Charset.isSupported(name) && reads(file, Charset.forName(name), wanted, options)) {
        // Unlike a file of another kind, this one must not be passed over in a folder.
        return new BadInputException(
            "%s is not in UTF-8, and its header reads in %2$s. Pass --encoding %2$s."
                .formatted(file.name(), name));
      }
    }
    String message =
        refusal.getMessage()
            + " The file is not in UTF-8: if that looks garbled, pass its --encoding.";
    return refusal instanceof UnrecognisedFile
        ? new UnrecognisedFile(message)
        : new BadInputException(message);
  }

  private static boolean reads(
      InputFile file, Charset charset, List<Kind> wanted, TableOptions options) throws IOException {
    try (BufferedReader text = TextDecoder.open(file, charset, warning -> {})) {
      Recognition recognition = new Recognition(file, wanted, options);
      return !Header.find(file.name(), Sources.head(text), recognition).layout().isInferred();
    } catch (BadInputException e) {
      return false;
    }
  }
}
