package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Objects;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.scenarios.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into one message and an exit code. */
final class Failures {
  static final int INTERNAL_FAULT = 1;
  static final int BAD_INPUT = 2;

  private Failures() {}

  static int usage(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    StringBuilder text = new StringBuilder(Flags.explain(fault));
    if (fault instanceof UnmatchedArgumentException unmatched) {
      List<String> guesses = unmatched.getSuggestions().stream().limit(3).toList();
      if (!guesses.isEmpty()) {
        text.append(" Did you mean ").append(String.join(" or ", guesses)).append('?');
      }
    }
    text.append(" See '").append(command.getCommandSpec().qualifiedName()).append(" --help'.");
    return refuse(text.toString(), command.getErr());
  }

  static int report(Throwable fault, PrintWriter err, boolean verbose) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        int code = refuse(Objects.toString(cause.getMessage()), err);
        if (verbose) {
          cause.printStackTrace(err);
        }
        return code;
      }
      if (cause instanceof InvalidPathException invalid) {
        return refuse(describe(invalid) + ".", err);
      }
      if (cause instanceof OutOfMemoryError) {
        return refuse(
            "Java ran out of its %d MB of memory. Allow more, as in JAVA_OPTS=-Xmx8g, or use fewer"
                    .formatted(Runtime.getRuntime().maxMemory() >> 20)
                + " threads or a smaller scenario.",
            err);
      }
    }
    Throwable unwrapped = fault instanceof UncheckedIOException ? fault.getCause() : fault;
    if (unwrapped instanceof IOException io) {
      return refuse(describe(io), err);
    }
    err.println("bikesim: internal fault. Please report it, with the command and what follows.");
    fault.printStackTrace(err);
    return INTERNAL_FAULT;
  }

  /** Java fixes the encoding of file names when it starts, so only the caller can mend this. */
  static String describe(InvalidPathException fault) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    return Charset.forName(encoding).newEncoder().canEncode(fault.getInput())
        ? "'%s' is not a file name: %s".formatted(fault.getInput(), fault.getReason())
        : "the file name '%s' is beyond this locale's encoding, %s. Set LC_ALL=C.UTF-8"
            .formatted(fault.getInput(), encoding);
  }

  /** These exceptions' messages hold the path alone. */
  private static String describe(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return fault.getMessage() + ": no such file or folder.";
    }
    if (fault instanceof AccessDeniedException) {
      return fault.getMessage() + ": permission denied.";
    }
    if (fault instanceof FileAlreadyExistsException || fault instanceof NotDirectoryException) {
      return fault.getMessage() + ": a file of this name is in the way. Choose another path.";
    }
    return Objects.requireNonNullElse(fault.getMessage(), fault.toString());
  }

  private static int refuse(String message, PrintWriter err) {
    err.println("bikesim: " + message);
    return BAD_INPUT;
  }
}
