package org.bikesim.scenarios.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;

/**
 * Writes a file or a folder under a hidden name and renames it into place, so that a failure leaves
 * nothing half-written. Missing parent folders are made. A failure to write is bad input.
 */
public final class AtomicOutput {
  private AtomicOutput() {}

  /** Produces the content of an output. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T target) throws IOException;
  }

  /** Writes UTF-8 text, replacing the file if it exists. */
  public static void file(Path file, Content<Writer> content) {
    bytes(
        file,
        stream -> {
          try (Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
            content.writeTo(writer);
          }
        });
  }

  /** Writes bytes, replacing the file if it exists. */
  public static void bytes(Path file, Content<OutputStream> content) {
    checkFile(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device such as /dev/stdout must be written to, not replaced.
        stream(file, content);
        return;
      }
      Path target = resolved(file);
      try (Staging staging = Staging.in(nearestExisting(parent(target)))) {
        stream(staging.path(), content);
        staging.sync();
        Files.createDirectories(target.getParent());
        Files.move(staging.path(), target, ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    } catch (UncheckedIOException e) {
      throw cannotWrite(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Fills a folder that is new or empty. The content is given the folder to write into. */
  public static void folder(Path folder, Content<Path> content) {
    checkFolder(folder);
    try {
      Path target = resolved(folder);
      try (Staging staging = Staging.in(nearestExisting(target))) {
        content.writeTo(Files.createDirectory(staging.path()));
        staging.sync();
        checkFolder(folder);
        if (Files.exists(target)) {
          // It may be a mount point or a shell's working directory, so it has to stay.
          moveEntries(staging.path(), target);
        } else {
          Files.createDirectories(target.getParent());
          Files.move(staging.path(), target, ATOMIC_MOVE);
        }
      }
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    } catch (UncheckedIOException e) {
      throw cannotWrite(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Refuses now what {@link #file} would refuse after the work is done. */
  public static void checkFile(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("Cannot write " + file + ": it is a folder. Name a file.");
    }
    if (!Files.exists(file) || Files.isRegularFile(file)) {
      checkWritable(file, nearestExisting(parent(file)));
    }
  }

  /** Refuses now what {@link #folder} would refuse after the work is done. */
  public static void checkFolder(Path folder) {
    if (Files.isDirectory(folder)) {
      try {
        if (!entries(folder).stream().allMatch(Staging::isStaging)) {
          throw new BadInputException(
              folder + " already exists and is not empty. Name a new folder, or remove it first.");
        }
      } catch (IOException e) {
        throw cannotWrite(folder, e);
      }
    } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(folder + " already exists and is not a folder. Name a new one.");
    }
    checkWritable(folder, nearestExisting(folder.toAbsolutePath()));
  }

  private static void checkWritable(Path output, Path ancestor) {
    if (!Files.isDirectory(ancestor)) {
      throw new BadInputException("Cannot write " + output + ": " + ancestor + " is not a folder.");
    }
    if (!Files.isWritable(ancestor)) {
      throw new BadInputException("Cannot write " + output + ": " + ancestor + " is read-only.");
    }
  }

  private static void stream(Path file, Content<OutputStream> content) throws IOException {
    try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(stream);
    }
  }

  /** Folders go first, so that an index file never points to what has yet to arrive. */
  private static void moveEntries(Path from, Path to) throws IOException {
    for (Path entry :
        entries(from).stream().sorted(Comparator.comparing(Files::isRegularFile)).toList()) {
      Files.move(entry, to.resolve(entry.getFileName()));
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  private static Path resolved(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path existing = nearestExisting(absolute);
    int known = existing.getNameCount();
    return known == absolute.getNameCount()
        ? existing.toRealPath()
        : existing
            .toRealPath()
            .resolve(absolute.subpath(known, absolute.getNameCount()))
            .normalize();
  }

  private static Path parent(Path file) {
    return file.toAbsolutePath().resolveSibling("");
  }

  private static Path nearestExisting(Path absolute) {
    Path path = absolute;
    while (!Files.exists(path) && path.getParent() != null) {
      path = path.getParent();
    }
    return path;
  }

  private static BadInputException cannotWrite(Path output, IOException cause) {
    return new BadInputException(
        "Cannot write " + output + ": " + FileFaults.reason(cause) + ".", cause);
  }
}
